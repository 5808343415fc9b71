import type { Lexicon, ValidationIssue } from '@trackcue/core';
import { validateSentEvent } from '@trackcue/core/internal';
import { type Node, Sample, type Site } from '@trackcue/scanner';

const MAX_TURNS = 50;

export interface Verdict extends ValidationIssue {
  isError: boolean;
  /** Where the property is written. */
  at?: Node;
}

const isWithin = (path: string, outer: string): boolean =>
  path !== outer && (!outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`));

/** Whether the validator's complaint is about the code, and not about one of our stand-ins. */
function isCertain({ code, path }: ValidationIssue, { parts }: Sample): boolean {
  const part = parts.get(path);
  const others = [...parts];
  switch (code) {
    case 'unknown-event':
    case 'deprecated-event':
      return true;
    case 'undeclared-property':
    case 'deprecated-property':
      return !part?.isDoubtful;
    case 'missing-property': {
      const holder = others.findLast(([outer]) => isWithin(path, outer))?.[1];
      return !holder || (holder.known !== 'nothing' && !holder.isOpen);
    }
    case 'wrong-type':
      return part?.known !== 'nothing';
    default:
      return others.every(
        ([inner, { known }]) => known === 'value' || (inner !== path && !isWithin(inner, path)),
      );
  }
}

/** What the validator says about a site, as far as the source leaves no doubt. */
export function judge(lexicon: Lexicon, { name, data, isShared }: Site): Verdict[] {
  const values = data();
  const verdicts = new Map<string, Verdict>();
  for (let turn = 0, turns = 1; turn < Math.min(turns, MAX_TURNS); turn++) {
    const sample = new Sample(values, turn, isShared);
    turns = Math.max(turns, sample.turns);
    const { errors, warnings } = validateSentEvent(lexicon, name, sample.data);
    for (const issue of [...errors, ...warnings].filter((it) => isCertain(it, sample))) {
      // Taking turns may pair alternatives that never meet, which only a combinator would notice.
      if (issue.code === 'no-match' && sample.turns > 1 && !issue.path) continue;
      const at = sample.parts.get(issue.path)?.at;
      verdicts.set(issue.message, { ...issue, at, isError: errors.includes(issue) });
    }
  }
  return [...verdicts.values()];
}
