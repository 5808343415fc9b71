import type { Lexicon } from '@trackcue/core';
import { own, PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { ga4Collisions, ga4NameProblems } from '@trackcue/ga4/internal';
import { type Place, type Site } from '@trackcue/scanner';
import { eventNameInGa4, parameterNameInGa4 } from '../exports/ga4/names';
import { Plan } from '../exports/plan';
import type { DataPath } from '../files/document';
import type { Candidate } from './rules';

interface Problem {
  name: string;
  message: string;
}

/** What GA4 makes of names once the adapter has mapped them. */
function problemsOf(
  names: string[],
  kind: 'event' | 'parameter',
  toGa4: (name: string) => string,
): Problem[] {
  const alone = names.flatMap((name) => {
    const mapped = toGa4(name);
    const messages = ga4NameProblems(mapped, kind).map((it) => it.message);
    // A mapped name that could not take one more letter is full, so a longer original was cut.
    if (name.length > mapped.length && toGa4(`${name}x`) === mapped) {
      messages.push(`"${name}" is too long for GA4, which gets it as "${mapped}".`);
    }
    return messages.map((message) => ({ name, message }));
  });
  const collisions = ga4Collisions(names, toGa4).map((it) => ({ ...it, name: it.names[1] }));
  return [...alone, ...collisions];
}

/** Of the vendors that the kit knows, GA4 alone rejects names and so needs them mapped. */
export function ga4Findings(
  lexicon: Lexicon,
  sites: Site[],
  placeAt: (path: DataPath) => Place,
): Candidate[] {
  const plan = new Plan(lexicon);
  const rule = 'vendor-name';
  const events = Object.keys(lexicon.events).filter((it) => it !== PAGE_VIEW_EVENT);

  function propertyFindings(event: string): Candidate[] {
    const { properties } = plan.shapeOf(event);
    const homes = [
      { path: ['events', event], schema: own(lexicon.events, event) },
      { path: ['common'], schema: lexicon.common },
      { path: ['scoped'], schema: lexicon.scoped },
    ];
    const homeOf = (key: string): DataPath | undefined =>
      homes.find((it) => own(it.schema?.properties, key) !== undefined)?.path;
    const toGa4 = (key: string): string =>
      parameterNameInGa4([key], properties.get(key) ?? plan.shapeOf(''));
    return problemsOf([...properties.keys()].filter(homeOf), 'parameter', toGa4).map(
      ({ name, message }) => ({
        rule,
        message,
        place: placeAt([...homeOf(name)!, 'properties', name]),
      }),
    );
  }

  const planned = problemsOf(events, 'event', (it) => eventNameInGa4(it, plan.shapeOf(it)));
  const unmapped = sites
    .filter((it) => it.isRawGa4)
    .flatMap(({ name, place }) => ga4NameProblems(name).map((it) => ({ ...it, name, place })))
    .filter((it) => it.code === 'illegal-name');
  return [
    ...planned.map(({ name, message }): Candidate => ({
      rule,
      message,
      event: name,
      place: placeAt(['events', name]),
    })),
    ...unmapped.map(({ name, message, place }): Candidate => ({
      rule,
      message,
      event: name,
      place,
    })),
    ...events.flatMap(propertyFindings),
  ];
}
