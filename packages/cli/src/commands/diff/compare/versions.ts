import { isDeepStrictEqual } from 'node:util';
import type { Lexicon } from '@trackcue/core';
import { own } from '@trackcue/core/internal';
import { compareText, type Survey } from '@trackcue/scanner';
import { Plan } from '../../../exports/plan';
import { groupBy } from '../../../group-by';
import { type Change, type Difference, listOf, quote } from '../change';
import { comparePlannedData, type PlannedData, plannedData } from './planned-data';
import { type NamedEvent, findRenames } from './renames';
import { compareSending } from './sending';
import { compareSentData } from './sent-data';
import { type SentEvents, sentEvents } from './sent-events';

/** The project at one time. Either part may be missing. */
export interface Version {
  lexicon?: Lexicon;
  survey?: Survey;
}

/** Stands where an event's name would, for the Lexicon's `profile`. */
const PROFILE = '(user profile)';

/** A version, laid out by event. */
class Side {
  readonly plan: Plan;

  constructor(
    private readonly version: Version,
    readonly code: SentEvents,
  ) {
    this.plan = new Plan(version.lexicon);
  }

  eventAt(name: string): NamedEvent {
    const { lexicon, survey } = this.version;
    return { name, survey, sent: this.code.events.get(name), schema: own(lexicon?.events, name) };
  }

  dataOf(name: string): PlannedData {
    return plannedData(this.plan.shapeOf(name));
  }
}

/** The code and the Lexicon often tell of one change. The graver account is kept, or the code's. */
function withoutRepeats(differences: Difference[]): Difference[] {
  const groups = groupBy(differences, (it) => quote([it.kind, it.property]));
  return [...groups.values()].map((group) => group.find((it) => it.breaking) ?? group[0]!);
}

/** The files in which an event's call may only have become unreadable. */
function newlyUnreadFiles(before: Survey | undefined, after: Survey): Set<string> {
  const gapsIn = (survey: Survey | undefined): Map<string, string[]> =>
    groupBy(
      survey
        ? [...survey.unresolved.map((it) => it.place.file), ...survey.unparsed.map((it) => it.file)]
        : [],
      (file) => file,
    );
  const old = gapsIn(before);
  const grown = [...gapsIn(after)].filter(
    ([file, gaps]) => gaps.length > (old.get(file)?.length ?? 0),
  );
  return new Set(grown.map(([file]) => file));
}

/** Everything that differs for the data, the breaking changes first. */
export function compareVersions(
  oldVersion: Version,
  newVersion: Version & { survey: Survey },
  changedWords: ReadonlySet<string>,
): Change[] {
  const [oldCode, newCode] = sentEvents(oldVersion.survey, newVersion.survey, changedWords);
  const [before, after] = [new Side(oldVersion, oldCode), new Side(newVersion, newCode)];
  const unreadFiles = newlyUnreadFiles(oldVersion.survey, newVersion.survey);
  // A Lexicon that comes or goes as a whole changes no data.
  const isReplanned =
    !!oldVersion.lexicon &&
    !!newVersion.lexicon &&
    !isDeepStrictEqual(oldVersion.lexicon, newVersion.lexicon);
  const hasLeft = (from: NamedEvent, to: NamedEvent): boolean =>
    from.sent ? !to.sent : isReplanned && !!from.schema && !to.schema && !to.sent;

  function removal({ name, sent, schema }: NamedEvent): Difference {
    const kind = 'event-removed';
    if (!sent) {
      const says = 'is no longer in the Lexicon. This code did not send it.';
      return { kind, breaking: !schema?.deprecated, says };
    }
    const files = sent.sites.map((it) => it.place.file).filter((it) => unreadFiles.has(it));
    const obstacle = newCode.obstacles.get(name);
    const says = files.length
      ? `may no longer be sent: code in ${listOf(new Set(files.map(quote)))} cannot be read now.`
      : `is no longer sent${obstacle ? `: ${obstacle}` : ''}.`;
    return { kind, breaking: true, says };
  }

  function addition({ name, sent }: NamedEvent): Difference {
    const isKnown = before.eventAt(name).schema || oldCode.obstacles.has(name);
    const news = isKnown ? 'is now sent.' : 'is new.';
    const says = sent ? news : 'is new in the Lexicon. This code does not send it.';
    return { kind: 'event-added', breaking: false, says };
  }

  function codeDifferences(old: NamedEvent, now: NamedEvent): Difference[] {
    if (!old.sent || !now.sent) return [];
    let planned: PlannedData[] | undefined;
    const plansOf = (path: string): PlannedData[] =>
      (planned ??= [before.dataOf(old.name), after.dataOf(now.name)]).filter((it) => it.has(path));
    return [
      ...compareSending(old.sent, now.sent),
      ...compareSentData(old.sent, now.sent, {
        isSensitive: (path) =>
          outwardsFrom(path).some((outer) =>
            plansOf(outer).some((it) => it.get(outer)!.isSensitive),
          ),
        isListed: (path, value) =>
          plansOf(path).some((it) => it.get(path)!.values?.has(quote(value))),
      }),
    ];
  }

  function planDifferences(old: NamedEvent, now: NamedEvent): Difference[] {
    if (!isReplanned || !old.schema) return [];
    if (!now.schema) {
      const says = 'is no longer in the Lexicon, though it is still sent.';
      return old.name === now.name ? [{ kind: 'event-removed', breaking: true, says }] : [];
    }
    const wasSent = (path: string): boolean =>
      !!old.sent?.outlines.some((it) => it.fields.has(path));
    const found = comparePlannedData(before.dataOf(old.name), after.dataOf(now.name))
      // Writing down what was sent all along changes no data.
      .filter(({ kind, property }) => kind !== 'property-added' || !wasSent(property!));
    const isRetired = now.schema.deprecated && !old.schema.deprecated;
    return isRetired
      ? [{ kind: 'event-deprecated', breaking: false, says: 'is deprecated.' }, ...found]
      : found;
  }

  const names = [before, after].flatMap((it) => [
    ...it.code.events.keys(),
    ...it.plan.events.keys(),
  ]);
  const pairs = [...new Set(names)]
    .sort(compareText)
    .map((it) => [before.eventAt(it), after.eventAt(it)] as const);
  const removed = new Set(pairs.filter(([old, now]) => hasLeft(old, now)).map(([old]) => old));
  const added = new Set(pairs.filter(([old, now]) => hasLeft(now, old)).map(([, now]) => now));
  const renames = findRenames([...removed], [...added]);
  const newNames = new Set(renames.values());

  function differencesOf(old: NamedEvent, now: NamedEvent): Difference[] {
    if (added.has(now)) return newNames.has(now.name) ? [] : [addition(now)];
    if (!removed.has(old)) return [...codeDifferences(old, now), ...planDifferences(old, now)];
    const newName = renames.get(old.name);
    if (newName === undefined) return [removal(old)];
    const heir = after.eventAt(newName);
    return [
      { kind: 'event-renamed', breaking: true, says: `seems to be renamed to ${quote(newName)}.` },
      ...codeDifferences(old, heir),
      ...planDifferences(old, heir),
    ];
  }

  const ofEvents = pairs.flatMap(([old, now]) => {
    const owner = now.schema?.owner ?? old.schema?.owner;
    return withoutRepeats(differencesOf(old, now)).map((it): Change => ({
      ...it,
      event: old.name,
      owner,
    }));
  });
  const ofProfile = isReplanned
    ? comparePlannedData(plannedData(before.plan.profile), plannedData(after.plan.profile))
    : [];
  const changes = [...ofEvents, ...ofProfile.map((it) => ({ ...it, event: PROFILE }))];
  return changes.sort((a, b) => Number(b.breaking) - Number(a.breaking));
}

/** `a.b[]`, `a.b`, `a`. */
function outwardsFrom(path: string): string[] {
  return [path, ...[...path.matchAll(/[.[]/g)].map((it) => path.slice(0, it.index))];
}
