import type { Properties } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import { CliError } from '../../../exit';
import type { Plan } from '../../../exports/plan';
import { asRecord, asText } from '../../../exports/record';
import { csvLines } from '../../../files/csv';
import { checkedNumber } from '../arguments';
import { type Account, type AccountOptions, readAccount } from '../client/account';
import { type Clock, realClock } from '../client/clock';
import { asJson, parseAnswer, parseToCopy } from '../client/parse-answer';
import { type Parameters, queryRequest } from '../client/query-api';
import { requestJson } from '../client/request';
import { warnOfUnknownNames } from '../names';
import { Columns } from './columns';
import { csvPlan, type DownloadOptions } from './csv-plan';
import { type Layout, save } from './save';

export interface ProfilesOptions extends AccountOptions, DownloadOptions {
  where?: string;
  cohort?: string;
  id?: string[];
}

interface Page extends Properties {
  results: Properties[];
}

const JSON_LINES: Layout<Properties> = {
  header: '',
  lines: (profiles) => profiles.map((it) => `${asJson(it)}\n`).join(''),
};

export async function runProfiles(options: ProfilesOptions, clock = realClock): Promise<void> {
  const account = readAccount(options);
  const cohort = checkedNumber('--cohort', options.cohort);
  const filter = {
    where: options.where || undefined,
    filter_by_cohort: cohort && JSON.stringify({ id: cohort }),
    distinct_ids: options.id && JSON.stringify(options.id),
  };
  const plan = csvPlan(options);
  warnOfUnknownNames(options, { expressions: [options.where], of: ['profile'] });
  const layout = plan ? csvLayout(plan, options) : JSON_LINES;
  const pages = pagesOf(account, clock, filter, plan ? parseAnswer : parseToCopy);
  await save('profile', pages, layout, options);
}

function asPage(answer: unknown): Page | undefined {
  const { results, error } = asRecord(answer);
  return !error && Array.isArray(results) && results.every(isRecord) ? (answer as Page) : undefined;
}

/** The last page is the first short one. What `total` counts is not documented, so it is not used. */
async function* pagesOf(
  account: Account,
  clock: Clock,
  filter: Parameters,
  parse: typeof parseAnswer,
): AsyncIterable<Properties[]> {
  let first: Page | undefined;
  for (let page = 0; ; page++) {
    const paging = first && { session_id: asText(first.session_id), page };
    const call = queryRequest(account, 'POST', 'engage', { ...filter, ...paging });
    const answer = await requestJson(
      account,
      clock,
      { ...call, isPatient: page > 0 },
      asPage,
      parse,
    );
    first ??= answer;
    if (Number(answer.page ?? page) !== page) {
      throw new CliError(
        `The export broke off: Mixpanel gave another page in place of page ${page}.`,
      );
    }
    yield answer.results;
    if (!answer.results.length || answer.results.length < Number(first.page_size)) return;
    if (!asText(first.session_id)) {
      throw new CliError('The export broke off: Mixpanel gave no session for the next page.');
    }
  }
}

function csvLayout(plan: Plan, options: ProfilesOptions): Layout<Properties> {
  const columns = new Columns({
    entity: 'profile',
    leading: ['distinct_id'],
    chosen: [plan.profile],
    all: [plan.profile, ...plan.events.values()],
    includeSensitive: !!options.includeSensitive,
  });
  const rowOf = (it: Properties): unknown[] =>
    columns.row([it.$distinct_id], asRecord(it.$properties), plan.profile);
  return { header: columns.header, lines: (profiles) => csvLines(profiles.map(rowOf)) };
}
