import { keywordFor } from '../schema/synonyms';
import { isExampleName, isToken } from '../text/names';
import { readDetail } from '../text/property-detail';
import type { Property } from '../text/property-list';
import { inside, mask, splitAt } from '../text/split';
import { unquote } from '../text/words';
import type { Block } from './outline';

// A helper such as `trackSignIn('email')` takes a value, and not a name.
const NAMED =
  /\b(?:track|capture|log|send|gtag|plausible)(?:\w*event)?\(\s*(?:["']event["'],\s*)?["']([^"'\n]+)["']|(?:^|[{,])\s*["']?(?:event(?:_?name)?|action(?=: ["']\w+_\w+["'],\s*category))["']?\s*:\s*["']([^"'\n]+)["']/gim;

const QUOTED_KEY = /["'](\w+)["'](?::| to | =>)|\b(?:put[A-Z]\w*|param)\("(\w+)"/g;

/** The events that a piece of code sends. */
export function eventsInCode(code: string): string[] {
  const names = namedInCode(code).map(({ name }) => name);
  return [...new Set(names)].filter((name) => !isExampleName(name));
}

export function namedInCode(code: string): { name: string; at: number }[] {
  return Array.from(code.matchAll(NAMED), ({ 1: called, 2: keyed, index }) => ({
    name: (called ?? keyed)!,
    at: index,
  }));
}

/** The keys of the first object in a sample or a type. Samples are seldom valid in any language. */
export function propertiesInCode(code: string, event?: string): Property[] {
  const members = membersOf(firstObjectIn(code) ?? bracelessObjectIn(code));
  const namesEvent = (key: string, value: string): boolean =>
    /^(event_?)?(type|name)$/i.test(key) && unquote(value) === event;
  const data = members.find(
    ([key, value]) =>
      (keywordFor(key) === 'properties' || /^(event_?)?data$/i.test(key)) &&
      objectIn(value) !== undefined,
  );
  return (data ? membersOf(objectIn(data[1])!) : members)
    .filter(([key, value]) => data || !(/^event(_?name)?$/i.test(key) || namesEvent(key, value)))
    .map(([key, value]) => {
      const name = key.replace(/\?$/, '');
      // A value is only an example, and says nothing sure of the type.
      const {
        type,
        items,
        enum: values,
      } = /^(null|\{|\[)/.test(value) ? {} : readDetail(name, value).schema;
      const schema = {
        ...(type && { type }),
        ...(items && { items }),
        ...(values && { enum: values }),
      };
      return { name, schema, ...(name !== key && { isRequired: false }) };
    });
}

/** Several objects side by side are variants, or belong to different events. */
export function isOneObject({ kind, text }: Block): boolean {
  return kind === 'code' && mask(withoutComments(text)).match(/[({]·*[)}]/g)?.length === 1;
}

export const withoutComments = (code: string): string =>
  code.replace(/(^|\s)(\/\/.*|\/\*[^]{0,500}?\*\/)/g, '$1');

export function firstObjectIn(code: string): string | undefined {
  const text = withoutComments(code);
  // A brace after a bracket, an arrow or a keyword opens a block, and not an object.
  const start = text.search(/(?<!(?:\)|=>|\b(?:import|try|else|const|let)|\$) ?)\{/);
  return start < 0 ? undefined : objectIn(text.slice(start));
}

/** The same as the inside of an object: a mapping in YAML, or the quoted keys of Swift and Kotlin. */
function bracelessObjectIn(code: string): string {
  const quoted = Array.from(code.matchAll(QUOTED_KEY), ([, key, put]) => key ?? put);
  if (quoted.length) return quoted.join();
  const [, inner] = code.split(/^(?:properties|params|parameters):[ ]*\n/m);
  const lines = withoutComments(inner ?? code)
    .split('\n')
    .filter((it) => it.trim());
  const margin = lines[0]?.search(/\S/);
  const end = lines.findIndex((it) => it.search(/\S/) < margin!);
  const keys = lines.slice(0, end < 0 ? undefined : end).filter((it) => it.search(/\S/) === margin);
  return keys.every((it) => /^ *[$a-z][\w$]*\??:( |$)/.test(it))
    ? keys.map((it) => it.replace(/ #.*/, '')).join('\n')
    : '';
}

function objectIn(text: string): string | undefined {
  return inside(text.slice(0, /^\{·*\}/.exec(mask(text))?.[0].length ?? 0), '{');
}

export function membersOf(body: string): [key: string, value: string][] {
  return splitAt(body, /[,;]|\n(?!\s*\|)/g).flatMap((member): [string, string][] => {
    const at = mask(member).indexOf(':');
    const key = unquote((at < 0 ? member : member.slice(0, at)).trim().replace(/^readonly /, ''));
    return isToken(key.replace(/\?$/, ''))
      ? [[key, at < 0 ? '' : member.slice(at + 1).trim()]]
      : [];
  });
}
