import type { Lexicon, ValidationIssue } from '@trackcue/core';
import { eventRules } from '@trackcue/core/internal';
import {
  contains,
  elementAround,
  maySupply,
  type Place,
  type Site,
  suppliersIn,
  type Survey,
  triggerOf,
} from '@trackcue/scanner';
import { WRITTEN } from '../lexicon/expectations';
import { judge, judgePassed, judgeSupplier, type Verdict } from './judge-data';
import { lostInWrappers } from './lost-in-wrappers';
import { type Candidate, type Rule, RULES } from './rules';

function ruleFor({ code }: ValidationIssue): Rule {
  return code in RULES ? (code as Rule) : 'wrong-value';
}

function messageFor(event: string, { code, message }: ValidationIssue): string {
  if (code === 'unknown-event') return `${message} If it is new, run "trackcue sync".`;
  return code === 'deprecated-event' ? message : `In ${JSON.stringify(event)}: ${message}`;
}

/** A scope's or the tracker's data may be overridden at a site, so its faults are only warnings. */
export function supplierFindings(survey: Survey, lexicon: Lexicon): Candidate[] {
  const { codebase, places, sites } = survey;
  return suppliersIn(codebase).flatMap((supplier) => {
    const reached = sites.filter((it) => supplier.reaches(it) && eventRules(lexicon, it.name));
    const events = [...new Set(reached.map((it) => it.name))];
    return judgeSupplier(lexicon, supplier, events).map((it) => ({
      rule: ruleFor(it),
      place: places.of(it.at ?? it.call),
      anchors: [places.of(it.call)],
      event: events[0],
      property: it.path,
      message: `In the ${supplier.kind}'s data: ${it.message}`,
      isDoubtful: true,
    }));
  });
}

export function siteFindings(survey: Survey, lexicon: Lexicon): Candidate[] {
  const { places } = survey;

  function isSupplied(site: Site, { path, isExpectation }: Verdict): boolean {
    const isInherited = !isExpectation && eventRules(lexicon, site.name)?.inherited.has(path);
    return isInherited || maySupply(site, path);
  }

  function placeOf({ at, call, code }: Verdict): Place {
    // A property that a wrapper adds is reported once, where it is written, and not at each call.
    const isOwn = at && (contains(call, at) || code === 'undeclared-property');
    return places.of(isOwn ? at : call);
  }

  function verdictsOn(site: Site): Verdict[] {
    const onSent = judge(lexicon, site).filter(
      (it) => it.code !== 'missing-property' || !isSupplied(site, it),
    );
    // One mistake may show both in what is sent and in what is passed.
    const isNew = ({ code }: Verdict): boolean => !onSent.some((it) => it.code === code);
    return [...onSent, ...judgePassed(lexicon, site).filter(isNew)];
  }

  const verdicts = new Map(survey.sites.map((it) => [it, verdictsOn(it)]));
  const lost = lostInWrappers(verdicts);

  function describe(event: string, verdict: Verdict): Pick<Candidate, 'place' | 'message'> {
    const wrapper = lost.get(verdict);
    if (!wrapper) return { place: placeOf(verdict), message: messageFor(event, verdict) };
    const message =
      `${JSON.stringify(verdict.path)} is missing from the events that go through this function. ` +
      `Add it here, or take it out of their "${WRITTEN}" in the Lexicon.`;
    return { place: places.of(wrapper), message };
  }

  return survey.sites.flatMap((site) => {
    const event = site.name;
    // No comment can stand inside an HTML tag, so one above the element serves for its attributes.
    const shared = { event, anchors: [site.place, places.of(elementAround(site.at))] };
    const findings = verdicts.get(site)!.map((it): Candidate => ({
      ...shared,
      rule: ruleFor(it),
      ...describe(event, it),
      anchors: [...shared.anchors, places.of(it.call), places.of(elementAround(it.call))],
      property: it.path || undefined,
      severity: it.isError ? 'error' : undefined,
      isDoubtful: !it.isError && RULES[ruleFor(it)][0] === 'error',
    }));
    if (triggerOf(site) !== 'unknown') return findings;
    const message =
      `${JSON.stringify(event)} has no trigger, so it is never sent. ` +
      'End its name with :clicked, :hovered or :viewed, or set "trigger".';
    return [...findings, { ...shared, rule: 'no-trigger', place: site.place, message }];
  });
}
