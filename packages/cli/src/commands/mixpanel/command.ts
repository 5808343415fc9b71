import type { Command } from 'commander';
import { merging } from '../../plans/options';
import { formatOption, repeated } from '../../terminal/options';

export function addMixpanelCommand(program: Command): void {
  const mixpanel = program.command('mixpanel').description("Mixpanel's Lexicon and raw events");
  connected(merging(mixpanel.command('pull')))
    .description("merge Mixpanel's schemas into the Lexicon")
    .action(async (_options, command: Command) => {
      const { runPull } = await import('./schemas/pull');
      await runPull(command.optsWithGlobals());
    });
  connected(mixpanel.command('push').addOption(formatOption()))
    .description('show what the Lexicon would change in Mixpanel and, with --yes, send it')
    .option('--yes', 'send the changes')
    .action(async (_options, command: Command) => {
      const { runPush } = await import('./schemas/push');
      await runPush(command.optsWithGlobals());
    });
  connected(mixpanel.command('export'))
    .description('download raw events as JSON Lines')
    .requiredOption('--from <day>', 'the first day, as YYYY-MM-DD')
    .requiredOption('--to <day>', 'the last day, which is included')
    .option('--event <name>', 'only this event; may be repeated', repeated)
    .option('--where <expression>', "a filter, in Mixpanel's expression language")
    .option('--limit <count>', 'at most this many events')
    .option('--out <file>', 'the file, compressed if it ends in .gz (default: standard output)')
    .action(async (_options, command: Command) => {
      const { runExport } = await import('./download/export');
      await runExport(command.optsWithGlobals());
    });
}

function connected(command: Command): Command {
  return command
    .option('--project <id>', "the project's number (default: MIXPANEL_PROJECT_ID)")
    .option('--region <region>', 'us, eu or in (default: MIXPANEL_REGION, or us)')
    .option('--host <url>', "a proxy or a test server, in place of the region's host")
    .addHelpText(
      'after',
      '\nThe service account comes from MIXPANEL_SERVICE_ACCOUNT_USERNAME and MIXPANEL_SERVICE_ACCOUNT_SECRET.',
    );
}
