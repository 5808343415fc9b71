import type { Command } from 'commander';
import { formatOption } from '../terminal/format-option';

export function addPlanCommands(program: Command): void {
  merging(program.command('import'))
    .description("turn another tool's plan, or a spreadsheet, into a Lexicon")
    .argument('<plan>', 'a JSON, YAML, CSV, TSV or xlsx file, or a folder of them')
    .action(async (plan: string, _options, command: Command) => {
      const { runImport } = await import('./import');
      await runImport(plan, command.optsWithGlobals());
    });
  addMixpanelCommands(program.command('mixpanel').description("Mixpanel's Lexicon and raw events"));
}

function addMixpanelCommands(mixpanel: Command): void {
  connected(merging(mixpanel.command('pull')))
    .description("merge Mixpanel's schemas into the Lexicon")
    .action(async (_options, command: Command) => {
      const { runPull } = await import('../mixpanel/pull');
      await runPull(command.optsWithGlobals());
    });
  connected(reporting(mixpanel.command('push')))
    .description('show what the Lexicon would change in Mixpanel and, with --yes, send it')
    .option('--yes', 'send the changes')
    .action(async (_options, command: Command) => {
      const { runPush } = await import('../mixpanel/push');
      await runPush(command.optsWithGlobals());
    });
  connected(mixpanel.command('export'))
    .description('download raw events as JSON Lines')
    .requiredOption('--from <day>', 'the first day, as YYYY-MM-DD')
    .requiredOption('--to <day>', 'the last day, which is included')
    .option('--event <name>', 'only this event; may be repeated', collect)
    .option('--where <expression>', "a filter, in Mixpanel's expression language")
    .option('--limit <count>', 'at most this many events')
    .option('--out <file>', 'the file, compressed if it ends in .gz (default: standard output)')
    .action(async (_options, command: Command) => {
      const { runExport } = await import('../mixpanel/export');
      await runExport(command.optsWithGlobals());
    });
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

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

function merging(command: Command): Command {
  return reporting(command)
    .option('--out <file>', "the Lexicon to write or merge into (default: the project's)")
    .option('--dry-run', 'show the changes, and write nothing');
}

function reporting(command: Command): Command {
  return command.addOption(formatOption());
}
