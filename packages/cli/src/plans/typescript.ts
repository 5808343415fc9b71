import { resolve } from 'node:path';
import { readTypeFile, type TypeFile } from '@trackcue/scanner';
import { fileError } from '../files/file-error';
import { sourceReader } from '../files/source-reader';
import type { Draft } from './draft';
import type { Place } from './spot';

const MAX_NAMES = 10;
const SHAPES =
  "An event map is an interface such as { 'Song Played': { title: string } }, or a union such as " +
  "{ name: 'Song Played'; title: string } | ….";

const placeOf = ({ file, line }: Place): Place => ({ file: resolve(file), line });

function listed(names: string[]): string {
  const more = names.length - MAX_NAMES;
  return names.slice(0, MAX_NAMES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function whyNoChoice({ types, plans, tooInvolved }: TypeFile, wanted: string | undefined): string {
  if (plans.length) {
    return `It has several event maps: ${listed(plans.map((it) => it.name))}. Pick one with --type.`;
  }
  const [large] = tooInvolved();
  if (large) return `The type ${large} is circular or too large: a union may have 10,000 members.`;
  if (!types.length) return `It declares no type. ${SHAPES}`;
  if (wanted === undefined) {
    return `No event map was recognised among ${listed(types)}. Name it with --type. ${SHAPES}`;
  }
  return types.includes(wanted)
    ? `The type ${wanted} names no event. ${SHAPES}`
    : `It has no type ${wanted}, only ${listed(types)}.`;
}

/** Puts the events of a file's event map in the draft, and gives the name of the format. */
export async function readTypeScript(
  file: string,
  wanted: string | undefined,
  draft: Draft,
): Promise<string> {
  const found = await readTypeFile(file, sourceReader, wanted);
  const [plan, other] = found.plans;
  const contents = other ? undefined : plan?.read();
  // Imports are parsed as their types are read, so only now are all their faults known.
  const [problem] = found.problems();
  if (problem) throw fileError(resolve(problem.file), problem.line, problem.message);
  if (!plan || !contents) throw fileError(file, undefined, whyNoChoice(found, wanted));

  for (const { name, schema, place } of contents.events) {
    draft.addEvent(name, schema, () => placeOf(place));
  }
  for (const { what, place, event } of contents.omitted) {
    draft.omitted.add(what, { ...placeOf(place), within: event });
  }
  for (const { name, place } of found.passedOver) {
    draft.remarks.add(
      `${name} may list more events. Import them with --type ${name}`,
      placeOf(place),
    );
  }
  return plan.name ? `TypeScript, ${plan.name}` : 'TypeScript';
}
