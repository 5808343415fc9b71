import { dirname } from 'node:path';
import { isInside, portablePath } from '../codebase/paths';
import { configuredCall, endsWithPath, fits } from '../events/configured';
import type { Events } from '../events/read-events';
import { usesOfEntry } from '../events/sinks';
import type { Use } from '../flow/uses';
import { once } from '../memoize';
import type { CallEntry } from '../options';
import { sourceOf } from '../syntax/source';
import { type Coverage, namesOf } from './coverage';
import type { InferredCall } from './judge';
import { originOf, splitPath } from './likely-calls';
import { scoreName, TELLING, wordsOf } from './vocabulary';

/** An entry for the config, and the uses that it is for. */
interface Proposal {
  entry: CallEntry;
  uses: Use[];
}

/** A function that is called on one of these is the one that is called bare elsewhere. */
const OWN_RECEIVER = /(^|\.)(|this|props|context|services|options)$/;

const fileOf = (use: Use): string => sourceOf(use.site).file;
const isTelling = (name: string): boolean => scoreName(wordsOf(name)) === TELLING;

function withReceiver(use: Use): string {
  const { receiver, name } = splitPath(use);
  const last = receiver.split('.').at(-1)!;
  return /^[\w$]/.test(last) ? `${last}.${name}` : name;
}

/** A name that tells on its own stands for every receiver. Any other needs its own. */
function shortCallee(use: Use): string {
  const { name } = splitPath(use);
  return isTelling(name) ? name : withReceiver(use);
}

function propose(calls: InferredCall[], calleeOf: (use: Use) => string): Proposal[] {
  const proposals = new Map<string, Proposal>();
  // Where calls agree on the name, the function with most of them says where the data is.
  for (const { uses, signature, topic } of calls.toSorted(
    (a, b) => b.uses.length - a.uses.length,
  )) {
    for (const use of uses) {
      const { name, data } = signature;
      const subject = topic ? { callee: splitPath(use).name, topic } : { callee: calleeOf(use) };
      const entry = { ...subject, name, ...(data && { data }) };
      const key = JSON.stringify([subject, name]);
      if (!proposals.get(key)?.uses.push(use)) proposals.set(key, { entry, uses: [use] });
    }
  }
  return [...proposals.values()];
}

/** The widest folders that hold these files and none of the others. */
function foldersOf(files: string[], others: string[], root: string): string[] {
  const widen = (path: string): string => {
    const folder = dirname(path);
    const isFree =
      folder !== root && isInside(root, folder) && !others.some((it) => isInside(folder, it));
    return isFree ? widen(folder) : path;
  };
  return [...new Set(files.map((it) => portablePath(root, widen(it))))].sort();
}

/** `track` takes in `this.track`, which then needs no entry of its own. */
function withoutRedundant(entries: CallEntry[]): CallEntry[] {
  const holdsFor = (wide: CallEntry, it: CallEntry): boolean =>
    !wide.in || !!it.in?.every((path) => wide.in!.some((folder) => isInside(folder, path)));
  const covers = (wide: CallEntry, it: CallEntry): boolean =>
    wide !== it &&
    wide.name === it.name &&
    wide.topic === it.topic &&
    endsWithPath(it.callee, wide.callee) &&
    holdsFor(wide, it);
  return entries.filter((it) => !entries.some((wide) => covers(wide, it)));
}

/** Writes inferred calls as entries, each as short as it can be without taking in other calls. */
export function entriesOf(calls: InferredCall[], coverage: Coverage, events: Events): CallEntry[] {
  const { root } = events.options;
  const owners = new Map(calls.flatMap((call) => call.uses.map((it) => [it.site, call] as const)));

  /** Of the calls that an entry would take in: those of its own function, and those that it would read wrongly. */
  function reachOf({ entry, uses }: Proposal): { own: Use[]; strays: Use[] } {
    const configured = configuredCall(entry, root);
    const origins = once(() => new Set(uses.map((it) => originOf(it))));
    const isOtherFunction = (use: Use): boolean => {
      const origin = originOf(use);
      return !!origin && !origins().has(origin) && !origins().has(undefined);
    };
    const isStray = (use: Use): boolean => {
      const names = [...namesOf(coverage.tryOut([use], entry.name))];
      const known = coverage.namesThrough(use.site);
      if (known.size) return [...known].some((it) => !names.includes(it));
      if (!names.length || entry.topic || isTelling(configured.name)) return false;
      // Neither `player.track` nor another class's `this.log` is what the entry was written for.
      const isMethod = !entry.callee.includes('.') && !OWN_RECEIVER.test(splitPath(use).receiver);
      const isOtherClass =
        entry.callee.startsWith('this.') && !uses.some((it) => fileOf(it) === fileOf(use));
      return isMethod || isOtherClass || (!entry.callee.includes('.') && isOtherFunction(use));
    };
    const others = usesOfEntry(events.codebase, configured).filter(
      (it) => owners.get(it.site)?.signature.name !== entry.name && fits(configured, it),
    );
    const strays = new Set(others.filter(isStray));
    // A call in a file with no telling word was no candidate's.
    const isSameFunction = (use: Use): boolean =>
      !strays.has(use) && origins().has(originOf(use) ?? '');
    return {
      own: strays.size ? [...uses, ...others.filter(isSameFunction)] : uses,
      strays: [...strays],
    };
  }

  const clashing = new Set(
    propose(calls, shortCallee)
      .filter((it) => reachOf(it).strays.length)
      .flatMap((it) => it.uses),
  );
  const proposals = propose(calls, (use) => (clashing.has(use) ? withReceiver : shortCallee)(use));
  return withoutRedundant(
    proposals.map((proposal) => {
      const { entry, uses } = proposal;
      if (!uses.some((it) => clashing.has(it))) return entry;
      const { own, strays } = reachOf(proposal);
      return strays.length
        ? { ...entry, in: foldersOf(own.map(fileOf), strays.map(fileOf), root) }
        : entry;
    }),
  );
}
