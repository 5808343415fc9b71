import { basename } from 'node:path';
import type { Codebase } from '../codebase/codebase';
import type { Source } from '../syntax/source';
import { VENDORS } from './vocabulary';

const SENDS = 'track|log|send|record|report|capture';
const RECEIVERS =
  'rack(er|ing)|etrics?|[sS]tat(istic)?s|[uU]sage|nsights|[sS]egment|\\b([rR]um|ga|GA|gtm|GTM)(Service)?\\b';

/** Each of `words`, which the index can look up, with a pattern for what must stand around it. */
const clue = (words: string, around = ''): [string, string][] =>
  words.split('|').map((it) => [it, around]);

const spellingsOf = (word: string): string[] => [
  ...new Set([word, word.toLowerCase(), word[0]!.toUpperCase() + word.slice(1)]),
];

/** A word that says analytics, or a call that may. Some lack a first letter, whose case varies. */
const CLUES = [
  // Not where prose goes on after the word.
  clue('nalytic|elemetry', '(?!s?[.,]?( [A-Za-z]|\\s+\\*))'),
  clue('NALYTIC|ELEMETRY|ventLogg|data-track|data-ga-|data-gtm|.event(|.capture(|serEvent('),
  clue(VENDORS.flatMap(spellingsOf).join('|'), '(?![a-z])'),
  // `track(`, `trackClick(`, `track.list.add(`.
  clue('track', '(?<![a-z\\d]track)(?!By)(([A-Z]\\w*)?(\\?\\.)?[(<]|\\.[\\w$]+\\.)'),
  clue('Track(|<Track|TrackEvent|rackingEvent'),
  // Topics.
  clue(
    'track|collect|trackEvent|track-event|track_event|reachGoal',
    '(?<=[\'"/][\\w-]+)[\'"`]\\s*,',
  ),
  clue('track:|tracking:', '\\s*\\{'),
  clue(`('event',|("event",|TRACK_EVENT`),
  // `./usage`, `UsageService` and `useTracker(`.
  clue('tracking|tracker|metrics|stats|usage', `(?<=from ['"]\\S*/\\w+)(\\.service)?['"]`),
  clue('Tracking|Tracker|Metrics|Usage', '(?<=\\b(use)?[A-Z][a-z]+)(Service|\\()'),
  // `logEvent`, `reportInteraction`.
  clue('Event|Interaction|Metric|Usage|Stats|Action', `(?<=\\b_?(${SENDS})\\w*)s?\\d?(Ref)?\\b`),
  // `stats.report`, `this.gaService.event`.
  clue(
    `${SENDS}|emit|event|enqueue|publish`.replace(/\w+/g, '.$&'),
    `(?<=(${RECEIVERS})\\w*(\\(\\))?[?!]?\\s*\\.\\w+)`,
  ),
];

/** In a template, most such words are in a link or a text. */
const IN_TEMPLATE =
  /(track(?!By)|analytic|telemetry|usage|metrics|stats|event|\bga)[\w.?-]*(\(|\]?=)/i;

/** A plain script of more characters than this is taken for a third party's. */
const MAX_OWN_SCRIPT = 20_000;

const TELLING_FILE = /analytic|telemetry|tracking/i;

/** A library that was copied in to be served as it is. It imports nothing of the app's. */
function isCopied(file: string, text: string): boolean {
  const isServed = /[\\/](public|static|assets|vendors?)[\\/].*\.m?js$/.test(file);
  return isServed && text.length > MAX_OWN_SCRIPT && !/^import /m.test(text);
}

/** The files in which a sink could be inferred. To parse them all would take far longer. */
export function sourcesWorthParsing(codebase: Codebase): Source[] {
  const { index } = codebase;
  const files = [
    ...CLUES.flat().flatMap(([word, around]) => index.matching(word, around)),
    ...[...index.texts.keys()].filter((it) => TELLING_FILE.test(basename(it))),
  ];
  return [...new Set(files)]
    .sort()
    .filter((file) => !file.endsWith('.html') || IN_TEMPLATE.test(codebase.textOf(file)))
    .filter((file) => !isCopied(file, codebase.textOf(file)))
    .flatMap((file) => codebase.sourcesIn(file));
}
