import type { Lexicon } from '@trackcue/core';
import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import {
  ga4Collisions,
  ga4EventName,
  ga4NameProblems,
  ga4ParameterName,
} from '@trackcue/ga4/internal';
import type { DataPath } from '../../files/document';
import type { Place } from '../codebase/places';
import type { Site } from '../survey';
import type { Candidate } from './rules';

/** What GA4 makes of names once the adapter has mapped them, by the name that is at fault. */
function problemsOf(names: string[], kind: 'event' | 'parameter'): [string, string][] {
  const toGa4 = (name: string): string =>
    (kind === 'event' ? ga4EventName : ga4ParameterName)(name);
  const alone = names.flatMap((name) => {
    const mapped = toGa4(name);
    const messages = ga4NameProblems(mapped, kind).map((it) => it.message);
    // A name that has no room for one more letter is full, and a longer original was cut.
    if (name.length > mapped.length && toGa4(`${name}x`) === mapped) {
      messages.push(`"${name}" is too long for GA4, which gets it as "${mapped}".`);
    }
    return messages.map((message): [string, string] => [name, message]);
  });
  return [
    ...alone,
    ...ga4Collisions(names, toGa4).map((it): [string, string] => [it.names[1], it.message]),
  ];
}

/** GA4 is the one vendor that rejects names or maps them. */
export function ga4Findings(
  lexicon: Lexicon,
  sites: Site[],
  placeAt: (path: DataPath) => Place,
): Candidate[] {
  const finding = (place: Place, message: string, event?: string): Candidate => ({
    rule: 'vendor-name',
    place,
    message,
    event,
  });
  const propertiesAt = (path: DataPath, properties = {}, event?: string): Candidate[] =>
    problemsOf(Object.keys(properties), 'parameter').map(([key, message]) =>
      finding(placeAt([...path, 'properties', key]), message, event),
    );
  const names = Object.keys(lexicon.events).filter((it) => it !== PAGE_VIEW_EVENT);
  return [
    ...problemsOf(names, 'event').map(([name, message]) =>
      finding(placeAt(['events', name]), message, name),
    ),
    ...propertiesAt(['common'], lexicon.common?.properties),
    ...propertiesAt(['scoped'], lexicon.scoped?.properties),
    ...names.flatMap((name) =>
      propertiesAt(['events', name], lexicon.events[name]!.properties, name),
    ),
    ...sites
      .filter((it) => it.isRawGa4)
      .flatMap(({ name, place }) =>
        ga4NameProblems(name)
          .filter((it) => it.code === 'illegal-name')
          .map((it) => finding(place, it.message, name)),
      ),
  ];
}
