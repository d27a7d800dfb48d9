#!/usr/bin/env node
import { SearchError } from '@freshfind/core';
import { Command, CommanderError } from 'commander';
import { checkCommand } from './commands/check.ts';
import { extractCommand } from './commands/extract.ts';
import { indexCommand } from './commands/index.ts';
import { previewCommand } from './commands/preview.ts';
import { reportCommand } from './commands/report.ts';
import { rollbackCommand } from './commands/rollback.ts';
import { searchCommand } from './commands/search.ts';
import { serveCommand } from './commands/serve.ts';
import { statusCommand } from './commands/status.ts';
import { UsageError } from './errors.ts';
import { inform, reportError, tolerateClosedPipes } from './terminal/output.ts';
import { VERSION } from './version.ts';

const COMMANDS = [
  indexCommand,
  previewCommand,
  serveCommand,
  searchCommand,
  extractCommand,
  checkCommand,
  statusCommand,
  rollbackCommand,
  reportCommand,
];

function createProgram(): Command {
  const program = new Command('freshfind')
    .description('Search for static sites that favours what is current.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: (message) => inform(message.trimEnd()) })
    .addHelpText('after', '\nExample:\n  freshfind index content --dir public/freshfind');
  for (const create of COMMANDS) program.addCommand(create().copyInheritedSettings(program));
  return program;
}

/** Shows the failure and gives its exit code: 2 for wrong usage, otherwise 1. */
function fail(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  reportError(error instanceof Error ? (process.env.FRESHFIND_DEBUG && error.stack) || error.message : String(error));
  return error instanceof UsageError || (error instanceof SearchError && error.code === 'bad_request') ? 2 : 1;
}

tolerateClosedPipes();
process.on('uncaughtException', (error) => process.exit(fail(error)));
// Not awaited at the top level: lazily loaded chunks may import from this one, and would wait for it for ever.
createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = fail(error);
  });
