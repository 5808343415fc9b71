import type { ParseError } from 'jsonc-parser';
import { library } from '../../files/libraries';

export const BROKEN = Symbol('not JSON');

/** The last line of a download that broke off on its way to a pipe. */
export const INCOMPLETE = 'INCOMPLETE: this export broke off here.';

/** One record's value; undefined for a line that is blank or only a comment. */
export function parseRecord(text: string): unknown {
  // Joining files leaves byte-order marks inside, which `trim` also removes.
  const json = text[0] === '{' ? text : text.trim();
  if (!json) return undefined;
  try {
    return JSON.parse(json);
  } catch {
    return parseEdited(json);
  }
}

/** A line that a person has edited may have comments and trailing commas. */
function parseEdited(text: string): unknown {
  const errors: ParseError[] = [];
  const { parse } = library('jsonc-parser');
  try {
    const options = { allowTrailingComma: true, allowEmptyContent: true };
    const value: unknown = parse(text.replace(/,\s*$/, ''), errors, options);
    // That parser lets a "__proto__" key set the prototype; a copy has only its own keys.
    return errors.length ? BROKEN : structuredClone(value);
  } catch {
    // Nested too deeply.
    return BROKEN;
  }
}
