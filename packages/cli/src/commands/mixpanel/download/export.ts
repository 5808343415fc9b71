import { eventNameInLexicon, eventNameInMixpanel } from '../../../exports/mixpanel/wire-names';
import type { Plan } from '../../../exports/plan';
import { asText } from '../../../exports/record';
import { asTime } from '../../../exports/time';
import type { Shape } from '../../../exports/shape';
import { csvLines } from '../../../files/csv';
import { plural, printNote } from '../../../terminal/print';
import { checkedNumber, checkedPeriod, type Period } from '../arguments';
import { type AccountOptions, readAccount } from '../client/account';
import { realClock } from '../client/clock';
import { encodeParameters } from '../client/query-api';
import { request } from '../client/request';
import { warnOfUnknownNames } from '../names';
import { Columns } from './columns';
import { csvPlan, type DownloadOptions } from './csv-plan';
import { type ExportedEvent, exportedEvents, lineInSeconds } from './export-lines';
import { KeySet } from './key-set';
import { type Layout, save } from './save';

const MAX_LIMIT = 100_000;

export interface ExportOptions extends AccountOptions, DownloadOptions, Period {
  event?: string[];
  where?: string;
  limit?: string;
  dedupe?: boolean;
}

const JSON_LINES: Layout<ExportedEvent> = {
  header: '',
  lines: (events) => `${events.map(lineInSeconds).join('\n')}\n`,
};

export async function runExport(options: ExportOptions): Promise<void> {
  const account = readAccount(options);
  const query = encodeParameters({
    project_id: account.projectId,
    ...checkedPeriod(options),
    event: options.event && JSON.stringify(options.event.map(eventNameInMixpanel)),
    where: options.where || undefined,
    limit: checkedNumber('--limit', options.limit, MAX_LIMIT),
    // Whole seconds would lose the order of a funnel's steps.
    time_in_ms: 'true',
  });
  const plan = csvPlan(options);
  warnOfUnknownNames(options, {
    events: options.event,
    expressions: [options.where],
    of: ['event'],
  });

  let duplicates = 0;
  async function* download(): AsyncIterable<ExportedEvent[]> {
    const seen = options.dedupe ? new KeySet() : undefined;
    try {
      const url = `${account.dataHost}/api/2.0/export?${query}`;
      for await (const events of exportedEvents(
        await request(account, realClock, { url }),
        account,
      )) {
        const kept = seen ? events.filter((it) => isFirst(it, seen)) : events;
        duplicates += events.length - kept.length;
        yield kept;
      }
    } finally {
      seen?.close();
    }
  }
  await save('event', download(), plan ? csvLayout(plan, options) : JSON_LINES, options);
  if (options.dedupe) printNote(`Left out ${plural(duplicates, 'duplicate')}.`);
}

/** By Mixpanel's own rule, which needs an `$insert_id`. */
function isFirst({ event, properties }: ExportedEvent, seen: KeySet): boolean {
  const { distinct_id, time, $insert_id } = properties;
  return (
    !$insert_id ||
    seen.add(JSON.stringify([event, asText(distinct_id) ?? distinct_id, time, $insert_id]))
  );
}

function csvLayout(plan: Plan, options: ExportOptions): Layout<ExportedEvent> {
  const shapeOf = (event: string): Shape => plan.shapeOf(eventNameInLexicon(event));
  const all = [...plan.events.values()];
  const columns = new Columns({
    entity: 'event',
    leading: ['event', 'time', 'distinct_id', '$insert_id'],
    chosen: plan.events.size ? (options.event?.map(shapeOf) ?? all) : [],
    all: [...all, plan.profile],
    includeSensitive: !!options.includeSensitive,
  });
  const rowOf = ({ event, properties }: ExportedEvent): unknown[] => {
    const { time, distinct_id, $insert_id, ...rest } = properties;
    const ms = asTime(time);
    const when = ms === undefined ? time : new Date(ms).toISOString();
    return columns.row([event, when, distinct_id, $insert_id], rest, shapeOf(event));
  };
  return { header: columns.header, lines: (events) => csvLines(events.map(rowOf)) };
}
