import {
  type CodeVersion,
  type Occasion,
  once,
  type Outline,
  type VersionSite,
} from '@trackcue/scanner';
import { groupBy } from '../../../group-by';
import { quote } from '../change';
import type { ChangedText } from '../changed-files';

/** What one version of the code sends under a name. */
export interface SentEvent {
  sites: VersionSite[];
  /** Each site's. Undefined stands for a call, whose occasion the source does not tell. */
  triggers: (string | undefined)[];
  /** How many sites it has. A function that only sends the event stands for each of its calls. */
  placeCount: number;
  /** The functions and components that hold those places. */
  holders(): Set<string>;
  /** From how many places it is sent, through any helpers but these holders. */
  placesRunning(holders: ReadonlySet<string>): number;
  outlines(): Outline[];
  /** What a scope in another component may add. */
  possibleKeys: Set<string>;
}

export interface SentEvents {
  events: Map<string, SentEvent>;
  /** For an event that is written in the code and never sent: why not. */
  obstacles: Map<string, string>;
}

const WORD = /[\p{ID_Continue}$]+/gu;

const keyOf = ({ name, sender }: VersionSite): string => JSON.stringify([name, sender?.name]);

function sentIn(
  own: VersionSite[],
  others: VersionSite[],
  isFollowed: (event: string) => boolean,
): SentEvents {
  const sent: SentEvents = { events: new Map(), obstacles: new Map() };
  const twins = groupBy(others, keyOf);

  function obstacleTo(site: VersionSite): string | undefined {
    const { name, trigger, lacksDirective, sender } = site;
    if (trigger === 'unknown') return 'it has no trigger';
    if (lacksDirective) return 'its component does not import the directive';
    if (!sender || !isFollowed(name) || !sender.isUnused()) return undefined;
    // A framework may be the caller, unless the other version shows that the app is.
    const isCalledThere = twins.get(keyOf(site))?.some((it) => it.sender!.calls().length);
    return isCalledThere ? `nothing calls ${quote(sender.name)}` : undefined;
  }

  function placesOf(site: VersionSite): Occasion[] {
    const calls = site.sender?.isDedicated && isFollowed(site.name) ? site.sender.calls() : [];
    return calls.length ? calls : [site];
  }

  for (const [name, written] of groupBy(own, (it) => it.name)) {
    const sites = written.filter((it) => !obstacleTo(it));
    if (!sites.length) {
      sent.obstacles.set(name, obstacleTo(written[0]!)!);
      continue;
    }
    const places = sites.flatMap(placesOf);
    sent.events.set(name, {
      sites,
      triggers: sites.map((it) => it.trigger),
      placeCount: places.length,
      holders: () => new Set(places.flatMap((it) => it.holders())),
      placesRunning: (holders) => places.reduce((sum, it) => sum + it.placesRunning(holders), 0),
      outlines: once(() => sites.flatMap((it) => it.outlines())),
      possibleKeys: new Set(sites.flatMap((it) => it.possibleKeys())),
    });
  }
  return sent;
}

/** The words that the changed files have more or fewer of. */
function changedWords(changed: ChangedText[]): Set<string> {
  const balance = new Map<string, number>();
  const count = (text: string, step: number): void => {
    for (const word of text.match(WORD) ?? []) balance.set(word, (balance.get(word) ?? 0) + step);
  };
  for (const { oldText, text } of changed) {
    count(oldText, -1);
    count(text, 1);
  }
  return new Set([...balance].filter(([, sum]) => sum).map(([word]) => word));
}

/**
 * What two versions of the code send. The search for a function's callers is costly, so it is made
 * only where the change adds or removes its name.
 */
export function sentEvents(
  before: CodeVersion | undefined,
  after: CodeVersion,
  changed: ChangedText[],
): [SentEvents, SentEvents] {
  const [old, now] = [before?.sites() ?? [], after.sites()];
  const words = changedWords(changed);
  const followed = new Set(
    [...old, ...now].flatMap(({ name, sender }) => (sender && words.has(sender.name) ? name : [])),
  );
  const isFollowed = (event: string): boolean => followed.has(event);
  const sent = sentIn(now, old, isFollowed);
  return [before === after ? sent : sentIn(old, now, isFollowed), sent];
}
