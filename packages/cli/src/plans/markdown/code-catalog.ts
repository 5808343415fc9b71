import { CliError } from '../../exit';
import { parseYaml } from '../../files/yaml/parse';
import { findEvents } from '../hand-kept/find-events';
import { eventCollection } from '../hand-kept/format';
import { Spot } from '../spot';
import { isExampleName, soundsLikeEvent } from '../text/names';
import type { Property } from '../text/property-list';
import { holdsFor, unquote } from '../text/words';
import {
  firstObjectIn,
  membersOf,
  namedInCode,
  propertiesInCode,
  withoutComments,
} from './code-sample';
import type { Document } from './document';
import { isAside } from './scope';

interface Entry {
  name: string;
  properties: Property[];
}

/** Fewer events than this, in code alone, are samples. */
const MIN_EVENTS = 3;

/** Reads the first block of YAML or JSON that is a plan of its own. False if there is none. */
export function readEmbeddedPlan({ file, leftovers, entities }: Document): boolean {
  for (const [block, scope] of leftovers) {
    if (block.kind !== 'code' || !scope || isAside(scope) || !/^\s*"?events"?:/m.test(block.text))
      continue;
    const root = parsed(file, '\n'.repeat(block.line) + block.text);
    if (!root || findEvents(root).entries.length < MIN_EVENTS || !eventCollection.recognise(root))
      continue;
    eventCollection.read([root], entities.draft);
    return leftovers.delete(block);
  }
  return false;
}

function parsed(file: string, text: string): Spot | undefined {
  try {
    return Spot.rootOf(parseYaml(file, text));
  } catch (error) {
    // Samples are seldom valid.
    if (error instanceof CliError) return undefined;
    throw error;
  }
}

/** Reads a document that lists its events only in code: as a type, as constants or as calls. */
export function readCodeCatalog(document: Document): void {
  const found = [...document.leftovers].flatMap(([block, scope]) => {
    if (block.kind !== 'code' || !scope || isAside(scope) || scope.commentary) return [];
    const declared = declaredIn(block.text);
    const entries = declared.length || scope.topic !== 'events' ? declared : sentIn(block.text);
    return entries.map((entry) => ({ ...entry, block, scope }));
  });
  if (new Set(found.map(({ name }) => name)).size < MIN_EVENTS) return;
  for (const { name, properties, block, scope } of found) {
    const holders = document.openEvents([name], block, scope, true);
    document.addList({ properties, unread: [] }, block, { ...scope, holders });
    if (document.leftovers.delete(block)) document.remark('Events were taken from code', block);
  }
}

/** The keys of a type, the values of constants, or the members of a union. */
function declaredIn(code: string): Entry[] {
  const keyed = [firstObjectIn(code) ?? '', withoutComments(code)].map((body) =>
    membersOf(body)
      .filter(([, value]) => /^[{A-Z]|^(undefined|void|never)/.test(value))
      .map(([name, value]) => ({ name, properties: propertiesInCode(value) })),
  );
  const quoted = Array.from(
    code.matchAll(/(?:^[ \t]*\||\b[A-Z]\w+ ?[:=]) *("[^"\n]+"|'[^'\n]+')/gm),
    ([, text]) => ({ name: unquote(text!), properties: [] }),
  );
  const areEvents = (entries: Entry[]): boolean =>
    entries.length > 1 && holdsFor(0.5, entries, ({ name }) => soundsLikeEvent(name));
  return [...keyed, quoted].find(areEvents) ?? [];
}

function sentIn(code: string): Entry[] {
  const calls = namedInCode(code);
  return calls.flatMap(({ name, at }, index) => {
    const call = code.slice(at, calls[index + 1]?.at);
    const hasObject = /^[^\n{]*["'],\s*\{/.test(call);
    // The name may itself be a key of the object.
    const sample = calls.length === 1 && code.startsWith('{') ? code : hasObject ? call : '';
    return isExampleName(name) ? [] : { name, properties: propertiesInCode(sample) };
  });
}
