import { setFlagsFromString } from 'node:v8';

/**
 * V8 compiles for a program that will run for hours, in each thread anew. A run of seconds spends a third of its CPU
 * time on that, and less inlining saves much of it. This affects the whole process, so it is for the command alone.
 */
export function tuneCompilerForShortRun(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}
