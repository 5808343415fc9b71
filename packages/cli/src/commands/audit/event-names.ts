import { didYouMean } from '@trackcue/core/internal';
import { CliError } from '../../exit';

/** Reads an option's comma-separated event names. A known name may itself hold commas. */
export function splitEventNames(
  option: string,
  text: string,
  known: ReadonlySet<string>,
): string[] {
  const parts = text.split(',');
  const names: string[] = [];
  while (parts.length) {
    const nameOf = (count: number): string => parts.slice(0, count).join(',').trim();
    const count = parts.findLastIndex((_, at) => known.has(nameOf(at + 1))) + 1;
    if (!count) {
      const hint = didYouMean(nameOf(1), known);
      throw new CliError(`${option}: ${JSON.stringify(nameOf(1))} is not in the Lexicon.${hint}`);
    }
    names.push(nameOf(count));
    parts.splice(0, count);
  }
  return names;
}
