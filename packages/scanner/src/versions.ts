// Versions of one project share the syntax trees of their unchanged files, and a node means
// something else in each. So no node leaves this file, and each function runs in its own version.
import type { Place } from './codebase/places';
import { SharedFiles } from './codebase/shared-files';
import { type Outline, outlinesOf } from './data/outline';
import { suppliedTo } from './data/suppliers';
import { triggerOf } from './events/triggers';
import { holdersOf, placesRunning, type Sender, senderOf } from './flow/senders';
import { inVersion, once } from './memoize';
import type { Entry, ScanOptions } from './options';
import { type Gaps, readCode, type Site, type Survey, surveyOf } from './survey';
import type { Node } from './syntax/nodes';
import { sitesWithoutDirective } from './templates/missing-directive';

/** A call or an element. */
export interface Occasion {
  /** The paths of the functions and components that hold it. */
  holders(): string[];
  /** From how many places it is run, through any helpers and components but these. */
  placesRunning(holders: ReadonlySet<string>): number;
}

export interface VersionSite extends Occasion {
  name: string;
  place: Place;
  trigger: string | undefined;
  lacksDirective: boolean;
  sender?: Omit<Sender, 'calls'> & { calls(): Occasion[] };
  /** What it sends, with what the tracker and the scopes around it add. */
  outlines(): Outline[];
  /** What a scope in another component may add. */
  possibleKeys(): string[];
}

/** What can be compared of one version's code. */
export interface CodeVersion {
  sites(): VersionSite[];
  gaps(): Gaps;
  linesOf(file: string): string[];
  /** The same code, as it would be read with these entries in the config. */
  withInferred(): { code: CodeVersion; entries: Entry[] };
}

function toVersion(survey: Survey): CodeVersion {
  const bound =
    <A extends unknown[], R>(work: (...args: A) => R) =>
    (...args: A): R =>
      inVersion(survey.codebase, () => work(...args));
  const withoutDirective = once(() => new Set(sitesWithoutDirective(survey)));

  const toOccasion = (node: Node): Occasion => ({
    holders: bound(() => holdersOf(node)),
    placesRunning: bound((holders) => placesRunning(node, holders)),
  });

  function toSite(site: Site): VersionSite {
    const sender = senderOf(site.at);
    const supplied = once(() => suppliedTo(site));
    return {
      ...toOccasion(site.at),
      name: site.name,
      place: site.place,
      trigger: triggerOf(site),
      lacksDirective: withoutDirective().has(site),
      sender: sender && {
        ...sender,
        calls: bound(() => sender.calls().map(toOccasion)),
        isUnused: bound(sender.isUnused),
      },
      outlines: bound(() => outlinesOf(site, supplied().data)),
      possibleKeys: bound(() => supplied().possibleKeys),
    };
  }

  return {
    sites: once(bound(() => survey.sites.map(toSite))),
    gaps: bound(() => {
      const { unresolved, unparsed, isCutShort } = survey;
      return { unresolved: unresolved.map(({ place }) => ({ place })), unparsed, isCutShort };
    }),
    linesOf: survey.places.linesOf,
    withInferred: bound(() => {
      const { survey: inferred, sinks } = survey.withInferred();
      return { code: toVersion(inferred), entries: sinks.map((it) => it.entry) };
    }),
  };
}

/** Gives a function that reads versions of one project, and parses what they have in common once. */
export function versionReader(): (options: ScanOptions) => Promise<CodeVersion> {
  const shared = new SharedFiles();
  return async (options) => {
    const code = await readCode(options, shared);
    return toVersion(inVersion(code.codebase, () => surveyOf(code, options)));
  };
}
