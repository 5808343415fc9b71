import { validateSchema } from '@trackcue/core/internal';
import { CliError } from '../../../exit';
import { eventNameInMixpanel } from '../../../exports/mixpanel/wire-names';
import { EMPTY_LEXICON } from '../../../lexicon/merge';
import type { Account } from '../client/account';

const MAX_LIMIT = 100_000;

export interface ExportQuery {
  from: string;
  to: string;
  event?: string[];
  where?: string;
  limit?: string;
}

/** Checks the query first, since Mixpanel allows only 60 an hour. */
export function exportUrl(
  account: Account,
  { from, to, event, where, limit }: ExportQuery,
): string {
  for (const [option, day] of Object.entries({ from, to })) {
    if (validateSchema(EMPTY_LEXICON, { format: 'date' }, day).valid) continue;
    throw new CliError(
      `--${option} must be a day such as 2026-01-31, but is ${JSON.stringify(day)}.`,
    );
  }
  if (from > to) throw new CliError(`--from (${from}) is after --to (${to}).`);
  if (limit !== undefined && !(/^[1-9]\d*$/.test(limit) && Number(limit) <= MAX_LIMIT))
    throw new CliError(`--limit must be a whole number from 1 to ${MAX_LIMIT}.`);
  const query = new URLSearchParams({
    project_id: account.projectId,
    from_date: from,
    to_date: to,
    ...(event && { event: JSON.stringify(event.map(eventNameInMixpanel)) }),
    ...(where && { where }),
    ...(limit && { limit }),
  });
  return `${account.dataHost}/api/2.0/export?${query}`;
}
