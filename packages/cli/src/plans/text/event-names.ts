import {
  hasAction,
  hasPlaceholder,
  isAscii,
  isIdentifier,
  isToken,
  soundsLikeEvent,
} from './names';
import { codeSpansIn, inside, mask, splitAt, withPlainPunctuation } from './split';
import { saysNothing, unquote } from './words';

/** The names at the start of a cell, a heading or a list item, and the text after them. */
interface LeadingNames {
  names: string[];
  /** What stands among the names but is no one name, such as `click_*`. */
  patterns: string[];
  rest: string;
}

const FIRST = /^(?:`·*`|[^\s`(,;{]+)/;
const NEXT =
  /^\s*(?:[,;/|+&\n]|\b(?:and|or)\b)*\s*`·*`|^(?:\s*[,;\n]|\s+(?:[/|+]|and|or)\s)\s*[^\s`(,;]+/;
const DETAIL = /[:=]|\s[-–—]\s/;
const MAX_NAMES = 200;

/**
 * Reads `a`, or `a` / `b`. Outside a code span only an identifier is a name or, with
 * `allowsWords`, a lower-case word that starts no sentence.
 */
export function leadingNames(source: string, allowsWords = false): LeadingNames {
  const text = withoutOrnament(withPlainPunctuation(source));
  const masked = mask(text);
  const found: LeadingNames = { names: [], patterns: [], rest: text };
  for (let at = 0; found.names.length < MAX_NAMES;) {
    const length = (at ? NEXT : FIRST).exec(masked.slice(at))?.[0].length;
    if (!length) break;
    const part = text.slice(at, (at += length));
    const rest = text.slice(at).trim();
    const [code] = codeSpansIn(part);
    const word = unquote(code ?? part.replace(/^[\s,;/|+]+((and|or)\s+)?|:$/g, ''));
    const isWord =
      allowsWords &&
      /^[a-z]+$/.test(word) &&
      (part.endsWith(':') || /^(\P{L}|$|(and|or) \w+_)/u.test(rest));
    if (
      (code === undefined && !isIdentifier(word) && !isWord) ||
      !addNames(found, withStem(word, part, found.names))
    )
      break;
    found.rest = part.endsWith(':') ? `: ${rest}`.trim() : rest;
    if (part.endsWith(':')) break;
  }
  return found;
}

/** The parts of "a / b (x, y) · c", each with its names and what it has in brackets. None unless all are such. */
export function entriesIn(cell: string): { names: string[]; bracketed: string }[] {
  const entries = splitAt(cell, /(?<=\)) ?[/,+] | · /g).map((part) => {
    const { names, patterns, rest } = leadingNames(part, true);
    const bracketed = rest && inside(rest, '(');
    return (
      names.some(isIdentifier) &&
      !patterns.length &&
      bracketed !== undefined && { names, bracketed }
    );
  });
  return entries.every((it) => !!it) ? entries : [];
}

/** `leadingNames`, or else those after a title, as in "Sign up (`sign_up`)" and "Cart: `a`, `b`". */
export function namesIn(source: string, allowsWords = false): LeadingNames {
  const leading = leadingNames(source, allowsWords);
  if (leading.names.length || leading.patterns.length) return leading;
  const text = leading.rest;
  const [lead] =
    /^(?:(?:Track|Fire|Send|Emit) |[^`:(]{1,50}?(?:\s*:\s*|\s[-–—→]\s|\s\())(?=`)/.exec(text) ?? [];
  if (!lead) return leading;
  const found = leadingNames(text.slice(lead.length));
  if (
    !found.names.some(
      (it) => soundsLikeEvent(it) || (found.rest === ')' && /^[a-z]+$/.test(it) && hasAction(it)),
    )
  )
    return leading;
  return lead.endsWith('(') ? { ...found, rest: found.rest.replace(/^\)\s*/, '') } : found;
}

function addNames({ names, patterns }: LeadingNames, word: string): boolean {
  // Braces on their own hold the event's properties.
  if (names.length && /^\{.*\}$/s.test(word)) return false;
  const alternatives = splitAt(word, /,|\s[/|]\s/g).flatMap(withoutShorthand);
  for (const name of alternatives.every(isToken) ? alternatives : [word]) {
    const stem = /^(.+)[_.]/.exec(names[0] ?? '')?.[1];
    // As in `upload_started` / `_failed`, and `visit_d1` / `d7`.
    if (stem && /^[_.][a-z]/.test(name)) names.push(stem + name);
    else if (stem && shapeOf(name) === shapeOf(names[0]!.slice(stem.length + 1)))
      names.push(`${stem}_${name}`);
    else if (isEventName(name) && (!stem || isIdentifier(name) || soundsLikeEvent(name)))
      names.push(name);
    else if (hasPlaceholder(name) || (stem && isToken(name))) patterns.push(name);
    else return false;
  }
  return true;
}

/** `banner_shown / clicked` is short for two names. */
function withStem(word: string, part: string, names: string[]): string {
  const [, stem, last = ''] = /^(.+[_.])([a-z]+)$/.exec(names.at(-1) ?? '') ?? [];
  const isShort = /^\s*\//.test(part) && /^[a-z]+$/.test(word) && !soundsLikeEvent(word);
  return stem && isShort && hasAction(last) && hasAction(word) ? stem + word : word;
}

const shapeOf = (word: string): string => word.replace(/\d+/g, '0');

/** `upload_started/failed` is two names, but `cart/add` is one. */
function withoutShorthand(name: string): string[] {
  const [first = '', ...others] = name.split('/');
  const stem = /^.+[_.]/.exec(first)?.[0];
  if (!stem || !others.length || !hasAction(first.slice(stem.length))) return [name];
  return [
    first,
    ...others.map((it) =>
      it.startsWith('_') ? stem + it.slice(1) : it.includes('_') ? it : stem + it,
    ),
  ];
}

/** A token or a few words, as against a call, a path or an expression. */
function isEventName(name: string): boolean {
  const words = name.replace(/^\[[\w ]+\] /, '').split(/:? (?:[-–/&>] )?/);
  return (
    words.length < 16 &&
    words.every((it, at) => isToken(it) || (/^\d\w*$/.test(it) && (at > 0 || /[a-z]/.test(it))))
  );
}

/** Without the number, emoji or check box that may stand before a name. */
export function withoutOrnament(text: string): string {
  return text.replace(
    /^(?:\[[ xX]\]|[A-Z]?\d[\d.]*[.)](?=\s)|\d+\.\d[\d.]*(?=\s)|\d\ufe0f?\u20e3|[\p{So}\p{Extended_Pictographic}\ufe0f\u200d\s])+/u,
    '',
  );
}

/** Each name in a text that is set as code, or cannot be a word of prose. */
export function namesAmong(text: string): string[] {
  const words = text.match(/[\w$][\w$.:/-]*/g) ?? [];
  const bare = words.map((it) => it.replace(/[.:]$/, '')).filter((it) => /[a-z](_|[A-Z])/.test(it));
  return [...new Set([...codeSpansIn(text).filter(isEventName), ...bare.filter(isIdentifier)])];
}

/** The names that stand first in the parts of a list such as "a (int), b: text", or as an object's keys. */
export function namesListedIn(source: string): string[] {
  const text = withPlainPunctuation(source)
    .replace(/`/g, '')
    .replace(/^\{|\}$/g, '');
  const names = splitAt(text, /[;\n]/g).flatMap((line) => {
    const parts = splitAt(line.replace(/^\p{Lu}[\p{L} ]*: /u, ''), /[,|+]|\s\/\s/g);
    // After `size: small`, a bare word may be another value.
    const firstDetail = parts.findIndex((it) => DETAIL.test(mask(it)));
    return parts.filter((it, at) => firstDetail < 0 || at <= firstDetail || /^\S+[=:]/.test(it));
  });
  return names
    .map((part) => /^([^\s?*(=:]+)[?*]?(?:$|[=:]|\s*\(|\s[-–—]\s)/.exec(part)?.[1] ?? '')
    .filter((name) => isToken(name) && isAscii(name) && !saysNothing(name) && !/_$|\//.test(name));
}
