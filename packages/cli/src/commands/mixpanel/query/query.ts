import { asRecord } from '../../../exports/record';
import type { GlobalOptions } from '../../../project/config';
import { type AccountOptions, readAccount } from '../client/account';
import { realClock } from '../client/clock';
import { queryRequest } from '../client/query-api';
import { requestJson } from '../client/request';
import { warnOfUnknownNames } from '../names';
import { printResult, type ResultFormat } from '../print-result';
import { breakdownOf, QUERIES, type Query, type QueryOptions } from './queries';

export async function runQuery(
  kind: keyof typeof QUERIES,
  argument: string | undefined,
  options: GlobalOptions & AccountOptions & QueryOptions & { format: ResultFormat },
): Promise<void> {
  const account = readAccount(options);
  const { method, path, parameters, read, events, script }: Query = QUERIES[kind](
    argument,
    options,
  );
  warnOfUnknownNames(options, {
    events,
    expressions: [breakdownOf(options), options.where, options.bornWhere, script],
    of: script ? ['event', 'profile'] : ['event'],
  });
  const call = queryRequest(account, method ?? 'GET', path, parameters);
  const [result, answer] = await requestJson(account, realClock, call, (it) => {
    const table = asRecord(it).error ? undefined : read(it);
    return table && ([table, it] as const);
  });
  printResult(result, answer, options.format);
}
