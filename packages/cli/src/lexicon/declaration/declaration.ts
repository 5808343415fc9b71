import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { eventRules, resolveRef } from '@trackcue/core/internal';
import { compareText } from '@trackcue/scanner';
import { docComment } from './comments';
import { indent, quote, type RefName, typeOf } from './schema-type';

export const HEADER =
  '// Written by `trackcue types` from the Lexicon. Change the Lexicon, not this file.';

/** An event's data as a call site gives it: what a scope or the tracker may add is optional. */
function callSiteSchema(lexicon: Lexicon, name: string): LexiconSchema {
  const { schema, inherited } = eventRules(lexicon, name)!;
  const required = schema.required?.filter((key) => !inherited.has(key));
  const unlisted = (schema.required ?? []).filter((key) => inherited.has(key));
  const properties = {
    ...Object.fromEntries(unlisted.map((key) => [key, true])),
    ...schema.properties,
  };
  return { ...schema, properties, required };
}

/** The file that fills `TrackcueEvents`. It imports nothing, so it serves any module system. */
export function declarationOf(lexicon: Lexicon): string {
  const refs = new Map<string, string>();
  const refName: RefName = (ref) => {
    const word = ref.split('/').at(-1)!.replace(/\W/g, '_');
    if (!refs.has(ref)) refs.set(ref, `Ref${refs.size + 1}_${word}`);
    return refs.get(ref)!;
  };
  const events = Object.keys(lexicon.events)
    .sort(compareText)
    .flatMap((name) => [
      ...docComment(lexicon.events[name]),
      `${quote(name)}: ${typeOf(callSiteSchema(lexicon, name), refName)};`,
    ]);
  const aliases: string[] = [];
  // A definition may refer to another, which then joins this loop.
  for (const [ref, name] of refs) {
    const schema = resolveRef(lexicon, ref) ?? true;
    aliases.push(...docComment(schema), `type ${name} = ${typeOf(schema, refName)};`, '');
  }
  const body = ['interface TrackcueEvents {', ...events.map(indent), '}'].map(indent);
  return [
    HEADER,
    '',
    ...aliases.flatMap((it) => (it.startsWith('type ') ? ['// prettier-ignore', it] : it)),
    '// prettier-ignore',
    'declare global {',
    ...body,
    '}',
    '',
    'export {};',
    '',
  ].join('\n');
}
