import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { createCardBuilder } from '@freshfind/engines/embedded-writer';
import type { CardReply } from './card-thread.ts';
import { contentName } from './data-store.ts';

const port = parentPort as MessagePort;
const files: CardReply['files'] = [];
const start = createCardBuilder(workerData, async (bytes) => {
  const name = contentName(bytes);
  files.push({ name, bytes });
  return name;
});
let textsSent = 0;

for await (const [pages] of on(port, 'message')) {
  const finish = start(pages);
  const { texts, ...built } = await finish();
  const reply: CardReply = { ...built, files: files.splice(0), newTexts: JSON.stringify(texts.slice(textsSent)) };
  textsSent = texts.length;
  port.postMessage(reply, [reply.terms.buffer]);
}
