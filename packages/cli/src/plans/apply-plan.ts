import { existsSync, statSync } from 'node:fs';
import type { Lexicon } from '@trackcue/core';
import { own } from '@trackcue/core/internal';
import { shownPath } from '../files/file-error';
import { type Change, changesBetween } from '../lexicon/changes';
import { readLexicon, writeLexicon } from '../lexicon/file';
import { EMPTY_LEXICON, mergeLexicons } from '../lexicon/merge';
import type { Plan } from './draft';
import type { Note } from './notes';

/** What `--format json` prints. */
export interface ImportResult {
  source: string;
  format: string;
  events: number;
  properties: number;
  lexicon: string;
  isNew: boolean;
  written: boolean;
  changes: Change[];
  /** Events of the Lexicon that the plan does not have. */
  kept: string[];
  omitted: Note[];
  remarks: Note[];
}

interface Target {
  source: string;
  file: string;
  local: Lexicon | undefined;
  echo?: Lexicon;
  dryRun?: boolean;
}

/** The Lexicon to merge into. A file that is there but unusable is an error, never overwritten. */
export function readLexiconIfAny(file: string): Lexicon | undefined {
  return existsSync(file) && statSync(file).size > 0 ? readLexicon(file) : undefined;
}

export function applyPlan(plan: Plan, { source, file, local, echo, dryRun }: Target): ImportResult {
  const before = local ?? EMPTY_LEXICON;
  const merged = mergeLexicons(before, plan.lexicon, echo);
  const changes = changesBetween(before, merged);
  const written = !dryRun && (!local || changes.length > 0);
  if (written) writeLexicon(file, merged);
  const events = Object.values(plan.lexicon.events);
  return {
    source,
    format: plan.format,
    events: events.length,
    properties: events.reduce(
      (sum, { properties = {} }) => sum + Object.keys(properties).length,
      0,
    ),
    lexicon: shownPath(file),
    isNew: !local,
    written,
    changes,
    kept: Object.keys(before.events).filter((name) => !own(plan.lexicon.events, name)),
    omitted: plan.omitted,
    remarks: plan.remarks,
  };
}
