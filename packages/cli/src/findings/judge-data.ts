import type { Lexicon, LexiconSchema, ValidationIssue } from '@trackcue/core';
import { eventRules, validateSentEvent } from '@trackcue/core/internal';
import {
  isUnknownOnlyInWrappers,
  type Node,
  once,
  passedAt,
  type Payload,
  propertiesOf,
  type Sample,
  samplesOf,
  type Site,
  type Supplier,
} from '@trackcue/scanner';
import { passedSchemaOf, type Shortfall, shortfallsOf } from '../lexicon/expectations';
import { holdersOf, isWithin } from '../property-path';

export interface Verdict extends ValidationIssue {
  isError: boolean;
  /** It is about what the code is expected to write, which nothing at run time makes up for. */
  isExpectation: boolean;
  /** Only some of the values that the property may have are at fault. */
  isOccasional?: boolean;
  /** Where the property is written. */
  at?: Node;
  /** The call whose data it is about: the site, or a caller that supplies the site's data. */
  call: Node;
}

/** Whether the validator's complaint is about the code, and not about one of our stand-ins. */
function isCertain({ code, path }: ValidationIssue, { parts }: Sample): boolean {
  const part = parts.get(path);
  switch (code) {
    case 'unknown-event':
    case 'deprecated-event':
      return true;
    case 'undeclared-property':
    case 'deprecated-property':
      return !part?.isDoubtful;
    case 'missing-property': {
      const holder = ['', ...holdersOf(path)].map((it) => parts.get(it)).findLast(Boolean);
      return !holder || (holder.known !== 'nothing' && !holder.isOpen);
    }
    case 'wrong-type':
      return part?.known !== 'nothing';
    default:
      return [...parts].every(
        ([inner, { known }]) => known === 'value' || (inner !== path && !isWithin(inner, path)),
      );
  }
}

/** The shortfalls that are the code's, and not those of our stand-ins. */
function shortfallsIn(sample: Sample, event: string, schema?: LexiconSchema): Shortfall[] {
  const isInside = ({ path }: Shortfall): boolean =>
    holdersOf(path).some((outer) => outer && sample.parts.has(outer));
  // That the data itself is open does not excuse a key which sites used to write.
  const isExcusable = (it: Shortfall): boolean => it.code !== 'missing-property' || isInside(it);
  return (sample.isUnread ? [] : shortfallsOf(event, schema, sample.data)).filter(
    (it) => !isExcusable(it) || isCertain(it, sample),
  );
}

function judgeSample(
  lexicon: Lexicon,
  name: string,
  sample: Sample,
  isSpelledOut: () => boolean,
): Omit<Verdict, 'call'>[] {
  const { errors, warnings } = validateSentEvent(lexicon, name, sample.data);
  const shortfalls = shortfallsIn(sample, name, eventRules(lexicon, name)?.schema);
  const grave = new Set(errors);
  const isError = (it: ValidationIssue): boolean =>
    grave.has(it) && !sample.parts.get(it.path)?.mayChange;
  const isRepeated = ({ code, path }: ValidationIssue): boolean =>
    shortfalls.some((it) => !it.isHint && it.code === code && it.path === path);
  // Taking turns may pair alternatives that never meet, which only a combinator would notice.
  const isMismatched = ({ code, path }: ValidationIssue): boolean =>
    code === 'no-match' && !path && sample.turns > 1;
  return [
    ...[...errors, ...warnings]
      .filter((it) => isCertain(it, sample) && !isRepeated(it) && !isMismatched(it))
      .map((it) => ({ ...it, isError: isError(it), isExpectation: false })),
    // A key that is no longer written is only a warning where the call's own spread may supply it.
    ...shortfalls.map((it) => ({
      ...it,
      isError: !it.isHint && (isCertain(it, sample) || isSpelledOut()),
      isExpectation: true,
    })),
  ];
}

/** Without a site, the data is a supplier's. */
function judgePayload(lexicon: Lexicon, name: string, payload: Payload, site?: Site): Verdict[] {
  const isSpelledOut = once(() => !!site && isUnknownOnlyInWrappers(site, payload.data));
  const verdicts = new Map<string, Verdict>();
  const faultyPaths: Set<string>[] = [];
  for (const sample of samplesOf(payload.data, !!site?.isShared)) {
    const issues = judgeSample(lexicon, name, sample, isSpelledOut);
    faultyPaths.push(new Set(issues.map((it) => it.path)));
    for (const issue of issues) {
      const { at, known } = sample.parts.get(issue.path) ?? {};
      const message = known === 'type' ? withoutStandIn(issue) : issue.message;
      verdicts.set(message, { ...issue, message, at, call: payload.at });
    }
  }
  return Array.from(verdicts.values(), (it) => ({
    ...it,
    isOccasional: faultyPaths.some((paths) => !paths.has(it.path)),
  }));
}

/** A stand-in's value is not the code's, so only its type is told. */
function withoutStandIn({ code, message }: ValidationIssue): string {
  if (code !== 'wrong-type') return message;
  return message
    .replace(/but is the (string|number|boolean) \S+\.( Did you .*)?$/, 'but is a $1.')
    .replace(/but is an array of \d+\.$/, 'but is an array.');
}

/** Whether a function writes a key whose type allows `undefined`, as an optional parameter's does. */
function isOptionalIn({ data }: Payload, key: string): boolean {
  const { isWritten, values = [] } = propertiesOf(data).get(key) ?? {};
  return !!isWritten && values.some((it) => it.kind === 'literal' && it.value === undefined);
}

/**
 * A fault of one of a function's callers. Its data is held to a Lexicon that may have been made
 * from the function's types alone, so what those excuse, or what only may happen, is no error.
 */
function asCallersFault(verdict: Verdict, ofFunction: Payload): Verdict {
  const { code, path, isOccasional } = verdict;
  const isExcused = code === 'missing-property' ? isOptionalIn(ofFunction, path) : isOccasional;
  return isExcused ? { ...verdict, isError: false } : verdict;
}

/** What the validator says about a site, as far as the source leaves no doubt. */
export function judge(lexicon: Lexicon, site: Site, payload = site.payload()): Verdict[] {
  const own = once(() => judgePayload(lexicon, site.name, payload, site));
  if (!payload.callers.length) return own();
  // A fault that shows without the callers' arguments is the function's, and not each caller's.
  const verdicts = payload.callers
    .flatMap((it) => (it.data === payload.data ? own() : judge(lexicon, site, it)))
    .map(
      (it) => own().find(({ message }) => message === it.message) ?? asCallersFault(it, payload),
    );
  return [...new Set(verdicts)];
}

/** Only warnings, since the wrapper may make up for anything. */
export function judgePassed(lexicon: Lexicon, site: Site): Verdict[] {
  const schema = passedSchemaOf(lexicon, site.name);
  if (!schema) return [];
  const sample: Sample = samplesOf(passedAt(site), site.isShared).next().value;
  return shortfallsIn(sample, site.name, schema).map((it) => ({
    ...it,
    isError: false,
    isExpectation: true,
    at: sample.parts.get(it.path)?.at,
    call: site.at,
  }));
}

/** What is wrong with a supplier's data, whichever of these events it is added to. */
export function judgeSupplier(
  lexicon: Lexicon,
  { at, data }: Supplier,
  events: string[],
): Verdict[] {
  let shared: Verdict[] | undefined;
  for (const name of events) {
    const own = judgePayload(lexicon, name, { at, data, callers: [] });
    shared = (shared ?? own.filter((it) => it.path && it.code !== 'missing-property')).filter(
      ({ code, path }) => own.some((it) => it.code === code && it.path === path),
    );
    if (!shared.length) break;
  }
  return shared ?? [];
}
