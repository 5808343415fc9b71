import type { Lexicon } from '@trackcue/core';
import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import {
  comparePlaces,
  elementAround,
  once,
  type Place,
  portablePath,
  type Survey,
} from '@trackcue/scanner';
import type { DataPath } from '../files/document';
import { readDocument } from '../files/read-data';
import type { Project } from '../project/config';
import { missingDirectives } from './missing-directive';
import { planFindings } from './plan/plan-findings';
import { type Candidate, type Finding, type Rule, severityOf } from './rules';
import { isSilenced } from './silence';
import { siteFindings, supplierFindings } from './site-findings';
import { unreadCalls } from './unread-calls';
import { ga4Findings } from './vendor-findings';

function gaps({ unresolved, unparsed, places }: Survey): Candidate[] {
  return [
    ...unresolved.map(({ at, place, reason }): Candidate => {
      const anchors = [places.of(elementAround(at))];
      return { rule: 'unresolved-name', place, message: reason, anchors };
    }),
    ...unparsed.map(({ reason, ...place }): Candidate => {
      const message = `Events in this file may be missed, because it could not be parsed: ${reason}`;
      return { rule: 'unparsed-file', place, message };
    }),
  ];
}

function unused(lexicon: Lexicon, survey: Survey, placeAt: (path: DataPath) => Place): Candidate[] {
  const sent = new Set([PAGE_VIEW_EVENT, ...survey.sites.map((it) => it.name)]);
  const doubt = survey.unresolved.length ? ', unless an unresolved name does' : '';
  return Object.entries(lexicon.events)
    .filter(([name, { deprecated }]) => !sent.has(name) && !deprecated)
    .map(([event]) => ({
      rule: 'unused-event',
      place: placeAt(['events', event]),
      message: `Nothing sends ${JSON.stringify(event)}${doubt}.`,
      event,
    }));
}

/** Everything that `check` reports, in the order of the files. */
export function findProblems(project: Project, lexicon: Lexicon, survey: Survey): Finding[] {
  const { root, config, lexiconFile } = project;
  const document = once(() => readDocument(lexiconFile));
  const placeAt = (path: DataPath): Place => {
    const file = portablePath(root, lexiconFile);
    const line = document().lineOf(path) ?? 1;
    const indent = survey.places.linesOf(file)[line - 1]?.search(/\S/) ?? 0;
    return { file, line, column: Math.max(indent, 0) + 1 };
  };
  const isOn = (rule: Rule): boolean => severityOf({ rule }, config) !== 'off';
  const candidates = [
    ...siteFindings(survey, lexicon),
    ...(survey.isWhole ? supplierFindings(survey, lexicon) : []),
    ...missingDirectives(survey),
    ...(isOn('unread-call') ? unreadCalls(survey) : []),
    ...(survey.isWhole && isOn('unused-event') ? unused(lexicon, survey, placeAt) : []),
    ...(survey.isWhole ? planFindings(lexicon, config, placeAt) : []),
    ...(config.vendors?.includes('ga4') ? ga4Findings(lexicon, survey.sites, placeAt) : []),
    // Last, since any of the others may use up the scan's steps.
    ...gaps(survey),
  ];

  const findings = new Map<string, Finding>();
  for (const candidate of candidates) {
    const { rule, place, message, event, property } = candidate;
    const severity = severityOf(candidate, config);
    if (severity === 'off' || isSilenced(candidate, survey.places.linesOf)) continue;
    // Events that share a wrapper, or a call, share its faults: once is enough.
    const key = JSON.stringify([place, rule, severity, message.replace(/^In ".*?": /, '')]);
    const first = findings.get(key);
    if (!first) findings.set(key, { ...place, severity, rule, message, event, property });
    else if (first.event !== event) first.isShared = true;
  }
  return [...findings.values()].sort(comparePlaces);
}
