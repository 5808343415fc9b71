import type { Codebase } from '../codebase/codebase';
import type { Source } from '../syntax/source';

const SENDS = 'track|log|send|record|report|capture|emit|push|count|increment|event';

/** A word that says analytics, or a call that may. Branches start with literals, to be fast. */
const CLUES = new RegExp(
  [
    'nalytic|NALYTIC|elemetry|ELEMETRY|ixpanel|mplitude|ost[hH]og|atomo|[pP]iwik|lausible|[uU]mami',
    '[fF]athom|udder|nowplow|ptabase|ountly|tatsig|etrika|ppInsights|[eE]ventLogg',
    '\\b(ga|gtm|GA|GTM|pendo)(Service)?\\??\\.\\w+\\(',
    '\\b_?track(?!By)(?:[A-Z]\\w*)?(?:\\?\\.)?[(<]|\\btrack\\.[\\w$]+\\.|[a-z]Track(?:Event)?\\(',
    '(?:\\b|_)(?:log|record|report|capture|send|track)\\w*(?:Event|Interaction|Metric|Usage|Stat|Action)s?\\d?\\b',
    `(?:racker|racking|etrics?|[sS]tats|tatistics|[uU]sage|nsights|bservability|[sS]egment|\\b[rR]um)\\w*(?:\\(\\))?[?!]?\\.(?:${SENDS})`,
    '\\.metric\\(|data-(?:track|ga|gtm)|rackingEvent',
  ].join('|'),
);

/** The files in which a sink could be inferred. To parse them all would take far longer. */
export function sourcesWorthParsing(codebase: Codebase): Source[] {
  return [...codebase.index.texts]
    .filter(([, text]) => CLUES.test(text))
    .flatMap(([file]) => codebase.sourcesIn(file));
}
