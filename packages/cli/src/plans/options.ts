import type { Command } from 'commander';
import type { GlobalOptions } from '../project/config';
import { formatOption } from '../terminal/options';
import type { OutputFormat } from './report';

export interface ImportOptions extends GlobalOptions {
  out?: string;
  dryRun?: boolean;
  format: OutputFormat;
}

/** Adds the options of a command that merges a plan into the Lexicon. */
export function merging(command: Command): Command {
  return command
    .addOption(formatOption())
    .option('--out <file>', "the Lexicon to write or merge into (default: the project's)")
    .option('--dry-run', 'show the changes, and write nothing');
}
