import { setFlagsFromString } from 'node:v8';

/** Where memory is plentiful, V8 would let the heap grow to four times what is live before it collects again. */
const HEAP_GROWTH = '--heap-growing-percent=60';
/**
 * Node 20 has only V8's costliest optimising compiler, on which a run of seconds would spend a third of its CPU time.
 * These have it compile fewer functions, and smaller ones. Later versions have a quicker compiler in between.
 */
const COMPILER = ['--interrupt-budget=500000', '--max-inlined-bytecode-size-cumulative=100', '--no-turbo-loop-peeling'];

/** It affects the whole process, so it is for the command alone. */
export function tuneV8ForIndexing(): void {
  for (const flag of [HEAP_GROWTH, ...(process.versions.node.startsWith('20.') ? COMPILER : [])]) {
    setFlagsFromString(flag);
  }
}
