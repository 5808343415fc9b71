import type { Codebase } from '../codebase/codebase';
import type { Source } from '../syntax/source';

const SENDS = 'track|log|send|record|report|capture';
const RECEIVERS =
  'rack(er|ing)|etrics?|[sS]tat(istic)?s|[uU]sage|nsights|[sS]egment|\\b([rR]um|ga|GA|gtm|GTM|pendo|LogRocket|Countly)(Service)?\\b';

/**
 * A word that says analytics, or a call that may. Several short patterns that start with literals
 * are found faster than one long one.
 */
const CLUES = [
  // Not where prose goes on after the word.
  /(nalytic|elemetry)(?!s?[.,]?( [A-Za-z]|\s+\*))|NALYTICS?_|ELEMETRY_/,
  /ixpanel|mplitude|lausible|ost[hH]og|ppInsights|ventLogg/,
  /atomo|athom|umami|Umami/,
  // `track(`, `trackClick(`, `track.list.add(`, `sendTrack(`, `<Track`, and attributes.
  /track(?<![a-z\d]track)(?!By)(([A-Z]\w*)?(\?\.)?[(<]|\.[\w$]+\.)|Track(Event)?\(|<Track|rackingEvent|data-(track|ga-|gtm)/,
  // `./usage`, `UsageService` and `useTracker(`.
  /(tracking|tracker|metrics|stats|usage)(?<=from ['"]\S*\/\w+)(\.service)?['"]|(Tracking|Tracker|Metrics|Usage)(?<=\b(use)?[A-Z][a-z]+)(Service|\()/,
  // `logEvent`, `reportInteraction`.
  new RegExp(
    `(Event|Interaction|Metric|Usage|Stats|Action)(?<=\\b_?(${SENDS})\\w*)s?\\d?(Ref)?\\b`,
  ),
  // `stats.report`, `this.gaService.event`.
  new RegExp(`\\.(${SENDS}|emit|event)(?<=(${RECEIVERS})\\w*(\\(\\))?[?!]?\\s*\\.\\w+)`),
];

/** In a template, most such words are in a link or a text. */
const IN_TEMPLATE =
  /(track(?!By)|analytic|telemetry|usage|metrics|stats|event|\bga)[\w.?-]*(\(|\]?=)/i;

/** The files in which a sink could be inferred. To parse them all would take far longer. */
export function sourcesWorthParsing(codebase: Codebase): Source[] {
  return [...codebase.index.texts]
    .filter(([, text]) => CLUES.some((it) => it.test(text)))
    .filter(([file, text]) => !file.endsWith('.html') || IN_TEMPLATE.test(text))
    .flatMap(([file]) => codebase.sourcesIn(file));
}
