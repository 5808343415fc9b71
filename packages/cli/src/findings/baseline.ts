import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isRecord } from '@trackcue/core/internal';
import { compareText } from '@trackcue/scanner';
import { fileError } from '../files/file-error';
import { readDocument } from '../files/read-data';
import { readText } from '../files/read-text';
import { writeFileAtomic } from '../files/write-file';
import { groupBy } from '../group-by';
import type { Project } from '../project/config';
import { type Fault, refuseFaults } from '../project/faults';
import { withoutIndexes } from '../property-path';
import type { Finding } from './rules';

const VERSION = 1;

/** So many findings of one kind are accepted, wherever in the code they are. */
export interface Entry {
  rule: string;
  event?: string;
  property?: string;
  count: number;
}

export function baselineFileOf({ root }: Project): string {
  return join(root, 'trackcue.baseline.json');
}

type Kind = Omit<Entry, 'count'>;

/** Leaves out what moving code would change: an item's index, and which event comes first. */
function kindOf({ rule, event, property, isShared }: Finding): Kind {
  return {
    rule,
    event: isShared ? undefined : event,
    property: property && withoutIndexes(property),
  };
}

const keyOf = ({ rule, event = '', property = '' }: Kind): string =>
  JSON.stringify([event, rule, property]);

export const totalOf = (entries: Entry[]): number => entries.reduce((sum, it) => sum + it.count, 0);

export function entriesOf(findings: Finding[]): Entry[] {
  return [...groupBy(findings.map(kindOf), keyOf)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, group]) => ({ ...group[0]!, count: group.length }));
}

/** What `entries` count beyond `others`. */
export function surplus(entries: Entry[], others: Entry[]): Entry[] {
  const allowed = groupBy(others, keyOf);
  return entries
    .map((it) => ({ ...it, count: it.count - totalOf(allowed.get(keyOf(it)) ?? []) }))
    .filter((it) => it.count > 0);
}

/** The findings that a baseline does not cover. Where a count has grown, any of them may be new. */
export function beyondBaseline(findings: Finding[], baseline: Entry[]): Finding[] {
  const grown = new Set(surplus(entriesOf(findings), baseline).map(keyOf));
  return findings.filter((it) => grown.has(keyOf(kindOf(it))));
}

/** The entries that are of the same kind as one of these findings. */
export function entriesFor(findings: Finding[], baseline: Entry[]): Entry[] {
  const kinds = new Set(findings.map(kindOf).map(keyOf));
  return baseline.filter((it) => kinds.has(keyOf(it)));
}

function faultsOf(value: unknown): Fault[] {
  const { version, findings } = isRecord(value) ? value : ({} as Record<string, unknown>);
  if (version !== VERSION) {
    const message = `"version" must be ${VERSION} (a later version needs a newer trackcue).`;
    return [{ path: ['version'], message }];
  }
  if (!Array.isArray(findings))
    return [{ path: ['findings'], message: '"findings" must be a list.' }];
  const message = 'An entry needs a "rule" and a "count" above 0; "event" and "property" are text.';
  return findings.flatMap((it, at) => (isEntry(it) ? [] : { path: ['findings', at], message }));
}

function isEntry(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { rule, event = '', property = '', count } = value;
  const isText = [rule, event, property].every((it) => typeof it === 'string');
  return isText && Number.isInteger(count) && Number(count) > 0;
}

/** Such a file is only good for being written again. */
export function hasMergeConflict(file: string): boolean {
  return existsSync(file) && /^<{7} /m.test(readText(file));
}

/** Undefined if there is no baseline. One that cannot be used is an error. */
export function readBaseline(file: string): Entry[] | undefined {
  if (!existsSync(file)) return undefined;
  if (hasMergeConflict(file)) {
    const cause =
      'This has a merge conflict. Write it again with "trackcue check --update-baseline".';
    throw fileError(file, undefined, cause);
  }
  const document = readDocument(file);
  refuseFaults(document, 'baseline', faultsOf(document.value));
  return (document.value as { findings: Entry[] }).findings;
}

/** Sorted, with no total, so that branches which touch different entries merge by themselves. */
export function writeBaseline(file: string, findings: Entry[]): void {
  writeFileAtomic(file, `${JSON.stringify({ version: VERSION, findings }, null, 2)}\n`);
}
