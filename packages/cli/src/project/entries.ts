import type { Entry } from '@trackcue/scanner';

/** The config's list that an entry belongs in. */
export const listOf = (entry: Entry): string => ('tag' in entry ? 'elements' : 'calls');

/** What `ignoreCalls` needs, for an entry not to be inferred. */
export const subjectOf = (entry: Entry): string => ('tag' in entry ? entry.name : entry.callee);

/** An entry as one line of the config. */
export function lineOf(entry: Entry): string {
  const fields = Object.entries(entry).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  return `{ ${fields.join(', ')} }`;
}
