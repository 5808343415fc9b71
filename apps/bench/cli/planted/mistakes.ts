import ts from 'typescript';
import { type Call, keyOf, type Property, valueOf } from './find-calls.ts';

export const KINDS = ['typo', 'dropped', 'wrong type'] as const;
export type Kind = (typeof KINDS)[number];

/** A change to one call. */
export interface Mistake {
  call: Call;
  /** The misspelt name, or the property's key. */
  subject: string;
  start: number;
  end: number;
  /** What is put there. Of several, it is not known which is wrong, and one catch is enough. */
  texts: string[];
}

/** Gives whole numbers below a limit, the same for a seed (Park and Miller's generator). */
export function seeded(seed: number): (limit: number) => number {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

function typo(call: Call, name: ts.Expression, pick: (limit: number) => number): Mistake {
  const right = ts.isStringLiteralLike(name) ? name.text : name.getText().split('.').at(-1)!;
  const at = pick(right.length);
  const subject = right.slice(0, at + 1) + right.slice(at);
  return { call, subject, start: name.getStart(), end: name.end, texts: [JSON.stringify(subject)] };
}

function dropped(call: Call, property: Property): Mistake {
  const comma = /^\s*,/.exec(property.getSourceFile().text.slice(property.end))?.[0] ?? '';
  const end = property.end + comma.length;
  return { call, subject: keyOf(property), start: property.getStart(), end, texts: [''] };
}

/** A number in place of text, text in place of a number, and each in turn for any other value. */
function wrongType(call: Call, property: Property): Mistake {
  const [value, subject] = [valueOf(property), keyOf(property)];
  const isText = ts.isStringLiteralLike(value) || ts.isTemplateExpression(value);
  const values = [...(ts.isNumericLiteral(value) ? [] : [12345]), ...(isText ? [] : ['wrong'])];
  const texts = values.map((it) => `${JSON.stringify(subject)}: ${JSON.stringify(it)}`);
  return { call, subject, start: property.getStart(), end: property.end, texts };
}

/** One mistake for each call that has a constant name, or a property, to get wrong. */
export function mistakesAt(calls: Call[], kind: Kind, pick: (limit: number) => number): Mistake[] {
  return calls.flatMap((call) => {
    const { name, properties } = call;
    if (kind === 'typo') return name ? typo(call, name, pick) : [];
    if (!properties.length) return [];
    return (kind === 'dropped' ? dropped : wrongType)(call, properties[pick(properties.length)]!);
  });
}

/** The changed text of each file. Every line keeps its number. */
export function plant(mistakes: Mistake[], turn: number): Map<string, string> {
  const files = new Map<string, string>();
  for (const { call, start, end, texts } of mistakes.toSorted((a, b) => b.start - a.start)) {
    const text = files.get(call.file) ?? call.node.getSourceFile().text;
    const breaks = text.slice(start, end).replace(/[^\n]/g, '');
    files.set(call.file, text.slice(0, start) + texts[turn] + breaks + text.slice(end));
  }
  return files;
}
