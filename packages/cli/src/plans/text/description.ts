import { listRoleOf, mentionsProperties } from '../sheets/roles';
import { isIdentifier, soundsLikeEvent } from './names';
import { type PropertyList, readPropertyList } from './property-list';
import { inside, mask } from './split';
import { unquoteCode } from './words';

export interface Description {
  description: string;
  list?: PropertyList;
}

/** Where a list of properties may start: after a word, at a bracket or code, or at the very start. */
const LIST_START =
  /(?<!\p{L})(\p{L}+)(?::\s*|\s+(?=[`{]))|(?=\(·*\)|`?\{|`·*`)|^[\s:–—→-]+|^(?=\[)/gu;
const TO_END_OF_SENTENCE = /^[({]·*[)}]|^.*?(?=\.\s|\.$|\s[–—-]\s|$)/s;
const ONE_GROUP = /^(?:[({]·*[)}]|`·*`)/;
/** Names that an arrow joins, or that a sentence goes on from, are no list. */
const RUNS_ON = /→|->|`·*` (?!and |or )\p{L}/u;
const MAX_STARTS = 20;

/**
 * Takes the properties out of what is said of an event. They follow a label or stand in braces.
 * Right after the event's name, they may do without either.
 */
export function readDescription(text: string, followsName = false): Description {
  const masked = mask(text);
  for (const { 0: lead, 1: word, index } of [...masked.matchAll(LIST_START)].slice(0, MAX_STARTS)) {
    const isLabel =
      !!word &&
      (mentionsProperties(word) ||
        (followsName && /^(with|data|sends|carries|includes)$/i.test(word)));
    if (word && !isLabel) continue;
    const isFirst = followsName && !index;
    const start = index + lead.length;
    const [found = ''] =
      (isLabel || isFirst ? TO_END_OF_SENTENCE : ONE_GROUP).exec(masked.slice(start)) ?? [];
    const end = start + found.length;
    const list = propertiesIn(text.slice(start, end), isLabel || isFirst, isLabel);
    // As in "`old_name` → `name_changed`".
    const isRenamed =
      lead.includes('→') && list?.properties.some(({ name }) => soundsLikeEvent(name));
    if (list && !isRenamed)
      return {
        list,
        description: tidy(`${text.slice(0, index)} ${text.slice(end).replace(/^\./, '')}`),
      };
  }
  return { description: tidy(text) };
}

function propertiesIn(
  text: string,
  isExpected: boolean,
  isLabelled: boolean,
): PropertyList | undefined {
  const group = inside(text, '(');
  const [, label = '', value] = /^([^:`]{1,30}): (.+)$/s.exec(group ?? '') ?? [];
  if (listRoleOf(label) && /^\p{L}+( \p{L}+)*$/u.test(label))
    return readPropertyList(value!, false);
  if (group?.startsWith('with `')) return propertiesIn(group.slice(5), true, false);
  const source = group ?? text;
  const list = readPropertyList(source, false);
  if (inside(unquoteCode(source), '{') !== undefined) return list;
  const isCode =
    /^(\w+ \+ )?`/.test(source) ||
    list.properties.some(({ name }) => isIdentifier(name) && !name.includes('-'));
  const isWhole =
    list.unread.every((it) => source.startsWith(`${it} + `)) &&
    (isLabelled || !RUNS_ON.test(mask(source)));
  const isList = isLabelled ? isCode || isWhole : isExpected && isCode && isWhole;
  return isList && source ? list : undefined;
}

const tidy = (text: string): string =>
  text
    .replace(/^[\s:.,;–—→-]+/, '')
    .replace(/(?<![\s:,;–—→-])[\s:,;–—→-]+$/, '')
    .replace(/ {2,}/g, ' ');
