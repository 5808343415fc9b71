// What a key or a parameter holds, by what it is called and by the texts that it is given.
import { anyOf, isGeneric } from './vocabulary';

/** The weight of a key or a parameter that says outright that it is the event's name. */
export const EXPLICIT = 8;
/** The weight of one that is often the name. */
export const LIKELY = 4;
export const UNLABELLED = 3;

const LABELS: [RegExp, number][] = [
  [/\b(event|evt|ev)( ?(name|type|action|key|id|identifier|message|str(ing)?|title))?$/, EXPLICIT],
  [/^(action|interact(ion)?|metric|goal|activity)( (name|(sub ?)?type))?$/, 5],
  [/^name$/, LIKELY],
  [/^((sub )?type|kind|key|id|identifier)$/, UNLABELLED],
  [
    anyOf('category|label|value|source|page|screen|location|url|path|namespace|schema|context'),
    0.2,
  ],
  [anyOf('message|msg|text|title|description|error|level|status|user|token|component'), 0.2],
  [/\b(name|action)$/, 2],
];

/** How likely a key or a parameter of this name is to hold the event's name. */
export function weighLabel(words: string, otherwise = 1): number {
  return LABELS.find(([pattern]) => pattern.test(words))?.[1] ?? otherwise;
}

export const isDataLabel = (words: string): boolean =>
  /\b(properties|props|payload|data|params|parameters|args|attributes|attrs|metadata|meta|details)$/.test(
    words,
  );

/** A key that holds all the data, unlike `feedItemMeta`, which is one property. */
export function isDataKey(words: string): boolean {
  const kind = words.replace(/ ?\w+$/, '').replace(/^(extra|additional|custom)$/, '');
  return isDataLabel(words) && (!kind || isGeneric(kind));
}

/** A sentence for a log, an address, a selector or the id of an account. */
export function isUnlikeName(text: string): boolean {
  // A dotted name may run far longer than a phrase would.
  const maxLength = text.includes(' ') ? 100 : 255;
  return (
    text.length > maxLength ||
    /[.:!?=]\s*$|\n|^[\s[/]|^https?:|%[sdo]|^(G|UA|GTM|AW)-[\dA-Z-]+$/.test(text)
  );
}

/** What a queue or a channel calls its kinds of message, or a log its levels. */
export const isMessageKind = (text: string): boolean =>
  /^(track(_?event)?|capture|identify|alias|group|reset|init|send|event|page(_?view)?|screen|analytics|telemetry|debug|info|warn|error|fatal)$/i.test(
    text,
  );
