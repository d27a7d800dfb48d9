import { type Profile, parsePeriod } from '@freshfind/core';
import { InvalidArgumentError, Option } from 'commander';
import type { Config } from '../config/schema.ts';
import type { SourceKind } from '../sources/shared/reader.ts';

/** What the options below give to a command's action. */
export interface SharedFlags {
  config?: string;
  dir?: string;
  elasticsearch?: string;
  index?: string;
  base?: string;
  site?: string;
  kind?: SourceKind;
  skipInvalid?: boolean;
  profile?: Profile;
  now?: Date;
  json?: boolean;
}

/** An unset shell variable gives an empty value, which must not quietly mean another place. */
export function notEmpty(value: string): string {
  if (value.trim() === '') throw new InvalidArgumentError('It cannot be empty.');
  return value;
}

function parseMoment(value: string): Date {
  const period = parsePeriod(value);
  if (!period) throw new InvalidArgumentError('Give a date such as 2024-03-01 or 2024-03-01T12:00:00Z.');
  return new Date(period.start);
}

export const configOption = (): Option =>
  new Option('--config <file>', 'the config file (default: freshfind.config.{json,js,ts})').argParser(notEmpty);

export const jsonOption = (): Option => new Option('--json', 'print the result as JSON');

export const nowOption = (): Option =>
  new Option('--now <date>', 'rank as if it were this date').argParser(parseMoment);

export const profileOption = (): Option =>
  new Option('--profile <name>', 'how to rank').choices(['default', 'classic'] satisfies Profile[]);

export const siteOption = (): Option =>
  new Option(
    '--site <folder>',
    'check every URL against this built site (default: the one that holds the index)',
  ).argParser(notEmpty);

/** Where the index is. */
export const targetOptions = (): Option[] => [
  new Option('--dir <path>', 'the index folder (default: .freshfind/index)').argParser(notEmpty),
  new Option('--elasticsearch <url>', "the cluster's URL or Cloud ID").argParser(notEmpty),
  new Option('--index <name>', "the index's name in the cluster").argParser(notEmpty),
];

/** How the sources are read. */
export const sourceOptions = (): Option[] => [
  new Option('--base <path-or-url>', 'put this before every URL'),
  new Option('--kind <kind>', 'read the sources as this kind').choices([
    'markdown',
    'html',
    'drupal',
    'jsonl',
  ] satisfies SourceKind[]),
  new Option('--skip-invalid', 'leave out files that cannot be read, instead of failing'),
];

/** Adds options, singly or in groups, to a command. */
export function withOptions<T extends { addOption(option: Option): T }>(
  command: T,
  ...options: (Option | Option[])[]
): T {
  return options.flat().reduce((result, option) => result.addOption(option), command);
}

/** Flags that name an index replace the config's, so that `--dir /tmp/try` never also publishes to the real cluster. */
function chooseTargets(config: Config, flags: SharedFlags): Pick<Config, 'dir' | 'elasticsearch'> {
  if (!flags.elasticsearch && !flags.index) return flags.dir ? { dir: flags.dir, elasticsearch: undefined } : {};
  const { url, index, ...rest } = config.elasticsearch ?? {};
  return { dir: flags.dir, elasticsearch: { ...rest, url: flags.elasticsearch ?? url, index: flags.index ?? index } };
}

/** The config file, with the flags and the sources from the command line laid over it. */
export async function configFromFlags(flags: SharedFlags, sources: string[] = []): Promise<Config> {
  const { loadConfig } = await import('../config/load.ts');
  const config = await loadConfig(flags.config);
  return {
    ...config,
    ...chooseTargets(config, flags),
    sources: sources.length > 0 ? sources : config.sources,
    base: flags.base ?? config.base,
    site: flags.site ?? config.site,
    kind: flags.kind ?? config.kind,
    skipInvalid: flags.skipInvalid ?? config.skipInvalid,
    profile: flags.profile ?? config.profile,
  };
}
