// Arguments are checked before a request, since Mixpanel allows only 60 queries an hour.
import { validateSchema } from '@trackcue/core/internal';
import { CliError } from '../../exit';
import { EMPTY_LEXICON } from '../../lexicon/merge';

export interface Period {
  from: string;
  to: string;
}

export function checkedPeriod({ from, to }: Period): { from_date: string; to_date: string } {
  for (const [option, day] of Object.entries({ from, to })) {
    if (day === undefined) throw new CliError(`Give --${option}, as a day such as 2026-01-31.`);
    if (validateSchema(EMPTY_LEXICON, { format: 'date' }, day).valid) continue;
    throw new CliError(
      `--${option} must be a day such as 2026-01-31, but is ${JSON.stringify(day)}.`,
    );
  }
  if (from > to) throw new CliError(`--from (${from}) is after --to (${to}).`);
  return { from_date: from, to_date: to };
}

export function checkedNumber(
  what: string,
  text: string | undefined,
  most = Infinity,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d{0,14}$/.test(text) && Number(text) <= most) return Number(text);
  const range = most < Infinity ? ` from 1 to ${most}` : `, but is ${JSON.stringify(text)}`;
  throw new CliError(`${what} must be a whole number${range}.`);
}
