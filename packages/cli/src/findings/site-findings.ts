import type { Lexicon, ValidationIssue } from '@trackcue/core';
import { eventRules } from '@trackcue/core/internal';
import {
  contains,
  elementAround,
  findSuppliers,
  once,
  type Place,
  type Site,
  type Survey,
  triggerOf,
} from '@trackcue/scanner';
import { judge, type Verdict } from './judge-data';
import { type Candidate, type Rule, RULES } from './rules';

function ruleFor({ code }: ValidationIssue): Rule {
  return code in RULES ? (code as Rule) : 'wrong-value';
}

function messageFor(event: string, { code, message }: ValidationIssue): string {
  if (code === 'unknown-event') return `${message} If it is new, run "trackcue sync".`;
  return code === 'deprecated-event' ? message : `In ${JSON.stringify(event)}: ${message}`;
}

export function siteFindings(survey: Survey, lexicon: Lexicon): Candidate[] {
  const { places, codebase } = survey;
  const suppliers = once(() => findSuppliers(codebase));

  function maySupply(site: Site, { path, isExpectation }: Verdict): boolean {
    const isInherited = !isExpectation && eventRules(lexicon, site.name)?.inherited.has(path);
    return isInherited || suppliers()(site, path);
  }

  function placeOf({ at, call, code }: Verdict): Place {
    // A property that a wrapper adds is reported once, where it is written, and not at each call.
    const isOwn = at && (contains(call, at) || code === 'undeclared-property');
    return places.of(isOwn ? at : call);
  }

  return survey.sites.flatMap((site) => {
    const event = site.name;
    // No comment can stand inside an HTML tag, so one above the element serves for its attributes.
    const shared = { event, anchors: [site.place, places.of(elementAround(site.at))] };
    const findings = judge(lexicon, site)
      .filter((it) => it.code !== 'missing-property' || !maySupply(site, it))
      .map((it): Candidate => {
        return {
          ...shared,
          rule: ruleFor(it),
          place: placeOf(it),
          anchors: [...shared.anchors, places.of(it.call), places.of(elementAround(it.call))],
          property: it.path || undefined,
          message: messageFor(event, it),
          severity: it.isError ? 'error' : 'warning',
        };
      });
    if (triggerOf(site) !== 'unknown') return findings;
    const message =
      `${JSON.stringify(event)} has no trigger, so it is never sent. ` +
      'End its name with :clicked, :hovered or :viewed, or set "trigger".';
    return [...findings, { ...shared, rule: 'no-trigger', place: site.place, message }];
  });
}
