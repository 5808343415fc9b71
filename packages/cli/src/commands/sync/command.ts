import type { Command } from 'commander';
import { repeated } from '../../terminal/options';

export function addSyncCommand(program: Command): void {
  program
    .command('sync')
    .description('add to the Lexicon the events and properties that the code has gained')
    .option('--dry-run', 'say what would be added, and write nothing')
    .option('--accept <name>', 'add this name though it looks like a typo (repeatable)', repeated)
    .action(async (_options, command: Command) => {
      const { sync } = await import('./sync');
      await sync(command.optsWithGlobals());
    });
}
