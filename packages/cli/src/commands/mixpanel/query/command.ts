import { type Command, Option } from 'commander';
import { formatOption } from '../../../terminal/options';
import { parseDuration } from '../../../terminal/units';
import { dated, querying, WHERE } from '../options';
import type { QUERIES } from './queries';

const MAINTENANCE = '(Mixpanel has put this endpoint in maintenance)';

export function addQueryCommand(mixpanel: Command): void {
  const query = mixpanel.command('query').description('run a report, and print its result');
  const kind = (name: keyof typeof QUERIES, description: string): Command =>
    querying(
      query.command(name).description(description).addOption(formatOption('table', 'csv')),
    ).action(async function (this: Command) {
      const { runQuery } = await import('./query');
      await runQuery(name, this.args[0], this.optsWithGlobals());
    });
  const segmented = (command: Command, units: string[]): Command =>
    command
      .option('--on <property>', 'split by a property, or by an expression')
      .option(...WHERE)
      .addOption(new Option('--unit <unit>', 'the time that a row covers').choices(units))
      .option('--limit <count>', 'at most this many segments');

  kind('insights', 'a saved Insights report').argument('<report>', 'its id, or its address');
  segmented(dated(kind('segmentation', `an event over time ${MAINTENANCE}`)), [
    'minute',
    'hour',
    'day',
    'month',
  ])
    .argument('<event>')
    .addOption(
      new Option('--type <type>', 'count events, users, or events for each user').choices([
        'general',
        'unique',
        'average',
      ]),
    );
  segmented(dated(kind('funnels', `a saved funnel ${MAINTENANCE}`), false), [
    'day',
    'week',
    'month',
  ])
    .argument('[id]', 'without it, the saved funnels are listed')
    .option(
      '--window <time>',
      'the most from the first step to the last, such as 7d',
      parseDuration,
    );
  segmented(dated(kind('retention', 'how many users come back')), ['day', 'week', 'month'])
    .option('--born-event <name>', 'what puts a user in a cohort (default: doing --event at all)')
    .option('--born-where <expression>', 'a filter for that event')
    .option('--event <name>', 'what counts as coming back (default: any event)')
    .option('--intervals <count>', 'how many units to follow each cohort for');
  kind('jql', `a JQL script ${MAINTENANCE}`)
    .argument('<file>')
    .option('--params <json>', "the script's `params`");
}
