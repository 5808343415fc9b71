import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { addAuditCommand } from './commands/audit/command';
import { addCheckCommand } from './commands/check/command';
import { addDiffCommand } from './commands/diff/command';
import { addDocsCommand } from './commands/docs/command';
import { addImportCommand } from './commands/import/command';
import { addInitCommand } from './commands/init/command';
import { addListenCommand } from './commands/listen/command';
import { addMixpanelCommand } from './commands/mixpanel/command';
import { addScanCommand } from './commands/scan/command';
import { addSyncCommand } from './commands/sync/command';
import { addTypesCommand } from './commands/types/command';
import { CliError, EXIT } from './exit';
import { accessError } from './files/file-error';
import { printNote, safeLines } from './terminal/print';

const program = new Command('trackcue')
  .description('Holds your code, your plans and your production data to one Lexicon.')
  .version(version)
  .option('--lexicon <file>', 'the Lexicon (default: from the config, or lexicon.json)')
  .option('--config <file>', "the config (default: the project's trackcue.config.json)")
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();

// Each command imports its work when it runs, so that none pays for another's parsers.
addInitCommand(program);
addScanCommand(program);
addSyncCommand(program);
addCheckCommand(program);
addDiffCommand(program);
addTypesCommand(program);
addImportCommand(program);
addMixpanelCommand(program);
addAuditCommand(program);
addDocsCommand(program);
addListenCommand(program);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, is no failure.
  if (error.code === 'EPIPE') process.exit();
  printNote(`trackcue: ${accessError('write', 'to standard output', error).message}`);
  process.exit(EXIT.couldNotRun);
});

try {
  await program.parseAsync();
} catch (error) {
  const isHelp = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = isHelp ? EXIT.fine : EXIT.couldNotRun;
  if (error instanceof CliError) printNote(`trackcue: ${safeLines(error.message)}`);
  else if (!(error instanceof CommanderError)) {
    printNote(
      `trackcue failed unexpectedly:\n${safeLines(String((error as Error).stack ?? error))}`,
    );
  }
}
