import type { LexiconSchema } from '@trackcue/core';
import { allowNull, readType } from '../schema/type-words';
import { inside, mask, splitAt } from './split';
import { readRequirement, unquote, unquoteCode } from './words';

/** What a plan says of a property, besides its name. */
export interface Detail {
  schema: LexiconSchema;
  isRequired?: boolean;
}

const MAX_LENGTH = 2000;

/** Words for a type that are also common as values, as in `method (email)`. */
const DOUBTFUL_TYPES: [word: RegExp, name: RegExp][] = [
  [/^e-?mail$/i, /mail/i],
  [/^ur[li]$/i, /ur[li]|link|href/i],
  [/^date$/i, /date|day|_at$|_on$/i],
  [/^(currency|flag|long|map|real|record|set|hash|unknown)$/i, /^$/],
];

/** Reads what follows a property's name, such as `(string, optional): The plan that was chosen`. */
export function readDetail(name: string, text: string): Detail {
  const detail: Detail = { schema: {} };
  const notes: string[] = [];
  const apply = (piece: string): boolean => applyPiece(name, piece, detail);
  const withoutMarks = (group: string): string => {
    const pieces = apply(group) ? [] : splitAt(group, /[,;]|(?<=^\w+):\s|(?<=^\w+)\s[-–—]\s/g);
    // Among values, as in (grid, list), a word is no type.
    const rest = pieces.filter((it, at) => (at && !isMark(it) ? true : !apply(it)));
    return rest.join(', ');
  };

  let rest = text.trim();
  while (rest && rest.length <= MAX_LENGTH) {
    rest = rest.replace(/^(?:[\s:=,–—→]|-(?=\s))+/, '');
    const length = /^\(·*\)|^.*?(?=\s*(?:\(|[,:;]|\s[-–—]\s|\.\s|\.?$))/s.exec(mask(rest))![0]
      .length;
    const head = rest.slice(0, length);
    const group = inside(head, '(');
    if (group !== undefined) notes.push(withoutMarks(group));
    else if (!apply(head)) break;
    rest = rest.slice(length).replace(/^[.;](\s|$)/, '');
  }
  const [, before = '', last] = /^(.*)\(([^()]*)\)\.?$/s.exec(rest.slice(0, MAX_LENGTH)) ?? [];
  if (last && isMark(last) && apply(last)) rest = before.trim();

  const description = [...notes, unquoteCode(rest)].filter(Boolean).join('. ');
  if (description) detail.schema.description = description;
  return detail;
}

const isMark = (piece: string): boolean =>
  readRequirement(piece) !== undefined || /^nullable$/i.test(piece);

function applyPiece(name: string, piece: string, detail: Detail): boolean {
  const { schema } = detail;
  const isRequired = readRequirement(unquote(piece));
  if (isRequired !== undefined) detail.isRequired = isRequired;
  else if (/^nullable$/i.test(piece)) allowNull(schema);
  else {
    if (DOUBTFUL_TYPES.some(([word, fitting]) => word.test(piece) && !fitting.test(name)))
      return false;
    const type = readType(piece);
    // One value is as likely an example as a rule, and `text | image` are values, not types.
    if (!type || type.enum?.length === 1 || type.type === 'null') return false;
    if (schema.type && !type.enum) return false;
    if (type.enum && schema.type && schema.type !== 'string') return false;
    Object.assign(schema, type);
    if (/\?`?$|\bundefined\b/.test(piece)) detail.isRequired ??= false;
  }
  return true;
}
