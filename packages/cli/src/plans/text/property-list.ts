import { readType } from '../schema/type-words';
import { namesAmong } from './event-names';
import { hasPlaceholder, isAscii, isIdentifier, isSentence, isToken } from './names';
import { type Detail, readDetail } from './property-detail';
import { inside, mask, splitAt, withoutBullet, withPlainPunctuation } from './split';
import { readRequirement, saysNothing, unquote } from './words';

export interface Property extends Detail {
  name: string;
}

export interface PropertyList {
  properties: Property[];
  /** The event whose properties these are too, for "Same as x". Empty for "Same as above". */
  sameAs?: string;
  /** The parts that name no property. */
  unread: string[];
}

const SAME =
  /^\(?(?:(?:the |l[oa]s |[oa]s |les )?(?:same|identi(?:cal|que|sch)|[ií]dem|ditto|as above|igual|iguais|m[ie]sm[oa]s?|mêmes?|wie|то же|те же|как)(?![\p{L}\d_]))|相同|^同|と同じ|동일/iu;
/** What is left of "Same properties as above" once its first word is gone. */
const ONLY_WORDS_FOR_SAME =
  /^\(?\S+(?: same)?(?: (?:required |optional )?(?:props|properties|params|parameters|fields|payload|shape))?(?: (?:as|to))?(?: (?:above|previous))?/i;
const PROSE =
  /^(tb[ad]|todo|etc\.?|various|varies|default|automatic|(see|no|not|none|all|any|only|the|an?|and|or|if|when|with|without|plus|same|e\.g\.?|includes?|depends|standard|default|common) .*)$/i;
const TYPED =
  /^(.+?):((?:string|number|int(?:eger)?|float|bool(?:ean)?|array|object|enum)(?:\[\])?\??|true|false|\d+|[^:|]+\|.+)$/;
/** As `país`. In a script with no spaces, one run of letters may be a whole sentence. */
const LATIN_WORD = /^(?=\p{Ll})[\p{sc=Latin}\p{M}]+$/u;
const NO_VALUE = /^`?(null|undefined|void)`?$/;
const JOINER =
  /^(?:[+&]|(?:and|plus|also)(?: \w+(?= `\w+`$))?\b|or\b|with\b|[\p{sc=Han}]{1,2}(?= `?\w+_\w+`?$))\s*/iu;

/**
 * A cell such as `plan, seats (int, required), coupon?: string`. Unless `allowsSpaces`, lower-case
 * words with spaces between them are taken for prose.
 */
export function readPropertyList(cell: string, allowsSpaces = true): PropertyList {
  const list: PropertyList = { properties: [], unread: [] };
  const text = withPlainPunctuation(cell).trim();
  if (!saysNothing(text)) addItems(list, text, allowsSpaces && !text.includes('`'));
  return list;
}

export function notAProperty(text: string): string {
  return `${JSON.stringify(text)}, which is not a property's name`;
}

function addItems(list: PropertyList, source: string, allowsSpaces: boolean, depth = 0): void {
  let mark: boolean | undefined;
  for (const part of itemsOf(inside(source, '[{') ?? source)) {
    const [, label = '', labelled] = /^([\p{L} ]+):\s+(.+)$/su.exec(part) ?? [];
    const isLabel =
      readRequirement(label) !== undefined && (labelled!.startsWith('`') || !readType(labelled!));
    if (isLabel) mark = readRequirement(label);
    const item = (isLabel ? labelled! : part).replace(JOINER, (it) =>
      /`|^\W/.test(part) ? '' : it,
    );
    // A remark may follow an object, as in "`{ title }` (of the page)".
    const code = /^`(\{[^`]*\})`/.exec(item)?.[1] ?? inside(item, '`') ?? item;
    if (SAME.test(mask(item).split(/: | [-–—] /)[0]!) || /^\(same\b/i.test(item))
      list.sameAs = modelIn(item);
    else if (
      depth < 2 &&
      (inside(code, '{') !== undefined || (code !== item && /,/.test(mask(code))))
    )
      addItems(list, code, false, depth + 1);
    else if (!saysNothing(item) && !NO_VALUE.test(item)) {
      // As in "baseline + `plan`".
      const isProse =
        /^[a-z]+$/.test(item) && [`${item} + \``, `\` + ${item}`].some((it) => source.includes(it));
      const property = isProse ? undefined : readProperty(item, allowsSpaces);
      if (!property) list.unread.push(item);
      else list.properties.push(mark === undefined ? property : { isRequired: mark, ...property });
    }
  }
}

/** The event in "Same as `paid`". Empty for "Same as above". */
function modelIn(text: string): string {
  return (
    namesAmong(text)[0] ??
    unquote(
      text
        .replace(ONLY_WORDS_FOR_SAME, '')
        .replace(/\)?\.?$/, '')
        .trim(),
    )
  );
}

/** Which separators part the properties, and which a property's values, depends on the rest. */
function itemsOf(text: string): string[] {
  const lines = splitAt(text, /[;\n]|\.\s+(?=[A-Z`])|\s[+·]\s/g)
    .map(withoutBullet)
    .map(withoutLabel);
  return lines.flatMap((line) =>
    joinDetails(splitAt(line, /,/g), lines.length > 1).flatMap((item) => {
      // In `plan: free | pro`, the bar parts values and not properties.
      if (hasDetail(item)) return splitAt(item, /\|(?=[^|:=]+[:=])/g);
      // `value/currency` and `list_id/list_name` are two names each.
      if (/^([a-z]+(\/[a-z]+)+|\w+(\/[a-z]+_\w+)+)$/.test(item)) return item.split('/');
      if (/^\w+_\w+ (or|and) \w+_\w+$/.test(item)) return item.split(/ \w+ /);
      return splitAt(item, /\||(?<=[`)]) ?(?:[/&+]|\b(?:and|or)\b| ) ?(?=`)| \/ /g);
    }),
  );
}

/** As in "For members: `plan_id`, `seats`", where the names are code and the label is not. */
function withoutLabel(line: string): string {
  const [label, words = ''] = /^(\p{Lu}[\p{L} ]{0,40}): (?=`(\w+_\w+`|\w+` \())/u.exec(line) ?? [];
  return label && readRequirement(words) === undefined ? line.slice(label.length) : line;
}

const hasDetail = (item: string): boolean => /[:=]|\s[-–—]\s/.test(mask(item));

/** In `plan: free, pro; seats`, a comma goes on with what is said of the plan. */
function joinDetails(parts: string[], isOneOfSeveral: boolean): string[] {
  const items: string[] = [];
  for (const part of parts) {
    const last = items.at(-1) ?? '';
    const isLabelled = readRequirement(last.split(':')[0]!) !== undefined;
    const isValue = /^`?["'\d]/.test(part) || (isOneOfSeveral && !isIdentifier(unquote(part)));
    const goesOn = hasDetail(last) && !isLabelled && !hasDetail(part) && isValue;
    items.push(goesOn && last.length < 2000 ? `${items.pop()}, ${part}` : part);
  }
  return items;
}

/** One property with what is said of it, or undefined if the text does not start with a name. */
export function readProperty(item: string, allowsSpaces = false): Property | undefined {
  const [, word = '', marked] = /^\(?([\p{L}.]+)\)?\s+(`.+)$/su.exec(item) ?? [];
  const leadingMark = readRequirement(word.replace(/ly$/, ''));
  const [head, text] = splitDetail(leadingMark === undefined ? item : marked!);
  const name = unquote(head.replace(/(?<![_.])[?*]$/, ''));
  const isCodeWords = item.startsWith(`\`${head}\``) && /^[\p{L}\d $_]+$/u.test(name);
  // As in "Experiment name (string)".
  const isTyped = /^\s*\((string|number|integer|boolean)[,)]/.test(text) && /^\p{Lu}/u.test(name);
  if (!isPropertyName(name, allowsSpaces || isCodeWords || isTyped)) return undefined;
  const isRequired = /[?*]$/.test(head) ? head.endsWith('*') : leadingMark;
  return { name, ...(isRequired !== undefined && { isRequired }), ...readDetail(name, text) };
}

function isPropertyName(name: string, allowsSpaces: boolean): boolean {
  const plain = name.replace(/\[[*\dni]?\d*\]|\.\$(?=\.)/g, '');
  // `list_id/name` is short for two names, and only its author knows which.
  if (PROSE.test(name) || hasPlaceholder(plain) || (name.includes('/') && !allowsSpaces))
    return false;
  if (isToken(plain) && (isAscii(plain) || isIdentifier(plain) || LATIN_WORD.test(plain)))
    return true;
  const isTitle = /^[\p{Lu}[$]\S*( [\p{Lu}\d]\S*)+$/u.test(name);
  const isPhrase = /^[\p{L}$[][^`"=]*$/u.test(name) && name.split(' ').length <= 5;
  return (allowsSpaces || isTitle) && isPhrase && !isSentence(name);
}

function splitDetail(item: string): [name: string, detail: string] {
  const [, code, mark = '', after] = /^`([^`]+)`([?*]?)(.*)$/s.exec(item) ?? [];
  if (code) {
    const [name, detail] = splitDetail(code);
    return [name + mark, `${detail} ${after}`];
  }
  const at = mask(item).search(/\s*(?:\(|:\s|:$|\s[-–—→]\s|=)|:(?=["'(])/);
  if (at > 0) return [item.slice(0, at), item.slice(at)];
  // With no space after it, a colon is part of the name (og:title) unless a type or a choice follows.
  const [, name = item, detail = ''] = (item.length < 200 && TYPED.exec(item)) || [];
  return [name, detail];
}
