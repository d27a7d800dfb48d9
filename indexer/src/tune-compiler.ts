import { setFlagsFromString } from 'node:v8';

const FLAGS = ['--interrupt-budget=500000', '--max-inlined-bytecode-size-cumulative=100', '--no-turbo-loop-peeling'];

/**
 * Node 20 has only V8's costliest optimising compiler, on which a run of seconds would spend a third of its CPU time.
 * This has it compile fewer functions, and smaller ones. It affects the whole process, so it is for the command alone.
 */
export function tuneCompilerForShortRun(): void {
  // Later versions have a quicker compiler in between, and other flags.
  if (process.versions.node.startsWith('20.')) for (const flag of FLAGS) setFlagsFromString(flag);
}
