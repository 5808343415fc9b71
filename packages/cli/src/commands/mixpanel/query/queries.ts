import { isRecord } from '@trackcue/core/internal';
import { CliError } from '../../../exit';
import { eventNameInMixpanel } from '../../../exports/mixpanel/wire-names';
import { decodeDataText } from '../../../files/data-text';
import { fileError } from '../../../files/file-error';
import { readBytes } from '../../../files/read-bytes';
import { checkedNumber, checkedPeriod, type Period } from '../arguments';
import { parseAnswer } from '../client/parse-answer';
import type { Parameters } from '../client/query-api';
import type { Names } from '../names';
import {
  readFunnel,
  readFunnelList,
  readInsights,
  readJql,
  readRetention,
  readSegmentation,
  type ResultReader,
} from './results';

const MAX_SEGMENTS = 10_000;
const MAX_FUNNEL_DAYS = 90;

/** The options of all kinds of query. Each kind has some of them. */
export interface QueryOptions extends Period {
  on?: string;
  where?: string;
  unit?: string;
  limit?: string;
  type?: string;
  window?: number;
  bornEvent?: string;
  bornWhere?: string;
  event?: string;
  intervals?: string;
  params?: string;
}

export interface Query {
  method?: 'POST';
  path: string;
  parameters: Parameters;
  read: ResultReader;
  events?: Names['events'];
  /** Where it has a script, which may read both events and profiles. */
  script?: string;
}

/** A property's plain name stands for its expression. */
export function breakdownOf({ on }: QueryOptions): string | undefined {
  return !on || /\w\s*\[\s*["']/.test(on) ? on : `properties[${JSON.stringify(on)}]`;
}

function report(options: QueryOptions): Parameters {
  return {
    ...checkedPeriod(options),
    on: breakdownOf(options),
    where: options.where,
    unit: options.unit,
    limit: checkedNumber('--limit', options.limit, MAX_SEGMENTS),
  };
}

function funnelWindow(ms: number | undefined): Parameters {
  if (ms === undefined) return {};
  const units = { day: 86_400_000, hour: 3_600_000, minute: 60_000, second: 1000 };
  if (ms > MAX_FUNNEL_DAYS * units.day)
    throw new CliError(`--window can be ${MAX_FUNNEL_DAYS}d at most.`);
  const [unit, size] = Object.entries(units).find(([, it]) => ms % it === 0) ?? ['second', 1000];
  return { length: Math.ceil(ms / size), length_unit: unit };
}

export const QUERIES = {
  insights: (id) => ({
    path: 'insights',
    // A report's address ends in `report-123` or `#report/123`.
    parameters: {
      bookmark_id: checkedNumber("The report's id", /report[-/](\d+)/.exec(id!)?.[1] ?? id),
    },
    read: readInsights,
  }),

  segmentation: (event, options) => ({
    path: 'segmentation',
    parameters: { event: eventNameInMixpanel(event!), ...report(options), type: options.type },
    read: readSegmentation,
    events: [event],
  }),

  funnels: (id, options) =>
    id === undefined
      ? { path: 'funnels/list', parameters: {}, read: readFunnelList }
      : {
          path: 'funnels',
          parameters: {
            funnel_id: checkedNumber("The funnel's id", id),
            ...report(options),
            ...funnelWindow(options.window),
          },
          read: readFunnel,
        },

  retention(_none, options) {
    const { bornEvent, bornWhere, event, intervals } = options;
    if (bornWhere && !bornEvent) throw new CliError('--born-where needs --born-event.');
    return {
      path: 'retention',
      parameters: {
        ...report(options),
        retention_type: bornEvent ? 'birth' : 'compounded',
        born_event: bornEvent && eventNameInMixpanel(bornEvent),
        born_where: bornWhere,
        event: event && eventNameInMixpanel(event),
        interval_count: checkedNumber('--intervals', intervals),
      },
      read: readRetention,
      events: [bornEvent, event],
    };
  },

  jql(file, { params }) {
    const script = decodeDataText(file!, readBytes(file!));
    if (!/\bmain\b/.test(script))
      throw fileError(file!, undefined, 'A JQL script needs a function main().');
    if (params !== undefined && !isRecord(parseAnswer(params))) {
      throw new CliError('--params must be a JSON object, such as {"plan":"pro"}.');
    }
    const selectors = script.matchAll(/\bevent["']?\s*:\s*(["'])(.*?)\1/g);
    const events = Array.from(selectors, ([, , name]) => name);
    return {
      method: 'POST',
      path: 'jql',
      parameters: { script, params },
      read: readJql,
      events,
      script,
    };
  },
} satisfies Record<string, (argument: string | undefined, options: QueryOptions) => Query>;
