import { parentPort, workerData } from 'node:worker_threads';
import { loadParser, type ParseJob } from './parsing/job.ts';

const parse = await loadParser(workerData);
parentPort?.on('message', (job: ParseJob) => parentPort?.postMessage(parse(job)));
parentPort?.postMessage('ready');
