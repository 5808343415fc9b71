import { type Command, Help } from 'commander';
import { merging } from '../../plans/options';
import { formatOption, repeated } from '../../terminal/options';
import { connected, dated, querying, saving, WHERE } from './options';
import { addQueryCommand } from './query/command';

export function addMixpanelCommand(program: Command): void {
  const mixpanel = program
    .command('mixpanel')
    .description("Mixpanel's Lexicon and raw events\n(also profiles, reports and lookup tables)");
  addSchemaCommands(mixpanel);
  addDownloadCommands(mixpanel);
  addQueryCommand(mixpanel);
  addLookupCommand(mixpanel);
  // A longer term would move every line of this list, and api/ keeps its released lines.
  mixpanel.configureHelp({
    ...mixpanel.configureHelp(),
    subcommandTerm: (it) => (it.name() === 'profiles' ? it.name() : new Help().subcommandTerm(it)),
  });
}

function addSchemaCommands(mixpanel: Command): void {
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
}

function addDownloadCommands(mixpanel: Command): void {
  saving(dated(connected(mixpanel.command('export'))))
    .description('download raw events as JSON Lines\n(or CSV, with --format)')
    .option('--event <name>', 'only this event; may be repeated', repeated)
    .option(...WHERE)
    .option('--limit <count>', 'at most this many events')
    .option('--dedupe', "drop the repeats that Mixpanel's reports do not count")
    .action(async (_options, command: Command) => {
      const { runExport } = await import('./download/export');
      await runExport(command.optsWithGlobals());
    });
  saving(querying(mixpanel.command('profiles')))
    .description("download users' profiles, as JSON Lines or CSV")
    .option(...WHERE)
    .option('--cohort <id>', 'only the members of this cohort')
    .option('--id <distinct-id>', 'only this user; may be repeated', repeated)
    .action(async (_options, command: Command) => {
      const { runProfiles } = await import('./download/profiles');
      await runProfiles(command.optsWithGlobals());
    });
}

function addLookupCommand(mixpanel: Command): void {
  const lookup = mixpanel.command('lookup').description('list lookup tables, or replace one');
  connected(lookup.command('list').addOption(formatOption('csv')))
    .description("list the project's lookup tables")
    .action(async (_options, command: Command) => {
      const { runList } = await import('./lookup/lookup');
      await runList(command.optsWithGlobals());
    });
  connected(lookup.command('replace').addOption(formatOption()))
    .description("check and show a table's new rows and, with --yes, send them")
    .argument('<table>', 'its name or id')
    .argument('<file>', 'CSV or xlsx, with a header, and the keys in the first column')
    .option('--sheet <name>', 'which sheet of a workbook')
    .option('--yes', 'send the rows')
    .action(async (table: string, file: string, _options, command: Command) => {
      const { runReplace } = await import('./lookup/lookup');
      await runReplace(table, file, command.optsWithGlobals());
    });
}
