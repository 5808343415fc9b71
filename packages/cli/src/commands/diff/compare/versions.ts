import { isDeepStrictEqual } from 'node:util';
import { type CodeVersion, compareText } from '@trackcue/scanner';
import { Shape } from '../../../exports/shape';
import { groupBy } from '../../../group-by';
import { type Change, type Difference, listOf, quote } from '../change';
import type { ChangedText } from '../changed-files';
import { compareEvent } from './event';
import { eventsOf, type EventVersion, type Version } from './event-version';
import { comparePlannedData, type PlannedData, plannedData } from './planned-data';
import { findRenames } from './renames';
import { sentEvents } from './sent-events';

/** Stands where an event's name would, for the Lexicon's `profile`. */
const PROFILE = '(user profile)';

const profileOf = ({ lexicon }: Version): PlannedData =>
  plannedData(new Shape(lexicon!, [lexicon!.profile]));

/** The files in which an event's call may only have become unreadable. */
function newlyUnreadFiles(before: Version, after: Version): Set<string> {
  const gapsIn = ({ code }: Version): Map<string, unknown[]> => {
    const { unresolved = [], unparsed = [] } = code?.gaps() ?? {};
    return groupBy([...unresolved.map((it) => it.place), ...unparsed], (it) => it.file);
  };
  const old = gapsIn(before);
  const grown = [...gapsIn(after)].filter(([file, it]) => it.length > (old.get(file)?.length ?? 0));
  return new Set(grown.map(([file]) => file));
}

function removal(old: EventVersion, now: EventVersion, unreadFiles: Set<string>): Difference {
  const kind = 'event-removed';
  if (!old.sent) {
    const says = 'is no longer in the Lexicon. This code did not send it.';
    return { kind, breaking: !old.schema?.deprecated, says };
  }
  const files = old.sent.sites.map((it) => it.place.file).filter((it) => unreadFiles.has(it));
  const says = files.length
    ? `may no longer be sent: code in ${listOf(new Set(files.map(quote)))} cannot be read now.`
    : `is no longer sent${now.obstacle ? `: ${now.obstacle}` : ''}.`;
  return { kind, breaking: true, says };
}

function addition(old: EventVersion, now: EventVersion): Difference {
  const news = old.schema || old.obstacle ? 'is now sent.' : 'is new.';
  const says = now.sent ? news : 'is new in the Lexicon. This code does not send it.';
  return { kind: 'event-added', breaking: false, says };
}

/** Everything that differs for the data, the breaking changes first. */
export function compareVersions(
  before: Version,
  after: Version & { code: CodeVersion },
  changed: ChangedText[],
): Change[] {
  const [oldCode, newCode] = sentEvents(before.code, after.code, changed);
  const [oldEvent, newEvent] = [eventsOf(before, oldCode), eventsOf(after, newCode)];
  const names = new Set([
    ...[oldCode, newCode].flatMap((it) => [...it.events.keys()]),
    ...[before, after].flatMap((it) => Object.keys(it.lexicon?.events ?? {})),
  ]);
  const pairs = [...names]
    .sort(compareText)
    .map((it) => ({ old: oldEvent(it), now: newEvent(it) }));

  // A Lexicon that comes or goes as a whole changes no data.
  const isReplanned =
    !!before.lexicon && !!after.lexicon && !isDeepStrictEqual(before.lexicon, after.lexicon);
  const isOnlyIn = (one: EventVersion, other: EventVersion): boolean =>
    !other.sent && (!!one.sent || (isReplanned && !!one.schema && !other.schema));
  const renames = findRenames(
    pairs.flatMap(({ old, now }) => (isOnlyIn(old, now) ? old : [])),
    pairs.flatMap(({ old, now }) => (isOnlyIn(now, old) ? now : [])),
  );
  const newNames = new Set(renames.values());
  const unreadFiles = newlyUnreadFiles(before, after);

  function differencesOf(old: EventVersion, now: EventVersion): Difference[] {
    if (isOnlyIn(now, old)) return newNames.has(now.name) ? [] : [addition(old, now)];
    if (!isOnlyIn(old, now)) return compareEvent(old, now, isReplanned);
    const newName = renames.get(old.name);
    if (newName === undefined) return [removal(old, now, unreadFiles)];
    return [
      { kind: 'event-renamed', breaking: true, says: `seems to be renamed to ${quote(newName)}.` },
      ...compareEvent(old, newEvent(newName), isReplanned),
    ];
  }

  const ofEvents = pairs.flatMap(({ old, now }) => {
    const owner = now.schema?.owner ?? old.schema?.owner;
    return differencesOf(old, now).map((it): Change => ({ ...it, event: old.name, owner }));
  });
  const ofProfile = isReplanned ? comparePlannedData(profileOf(before), profileOf(after)) : [];
  const changes = [...ofEvents, ...ofProfile.map((it) => ({ ...it, event: PROFILE }))];
  return changes.sort((a, b) => Number(b.breaking) - Number(a.breaking));
}
