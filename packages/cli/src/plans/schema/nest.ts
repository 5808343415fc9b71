import type { LexiconSchema } from '@trackcue/core';
import { own, setOwn } from '@trackcue/core/internal';
import { LIMITS } from '../../files/limits';
import type { Property } from '../text/property-list';

/**
 * The names that a dot leads into: those that are declared and could hold something, and those at
 * the start of a path with an index. Any other dot, as in `utm.source`, is part of a name.
 */
export function parentsAmong(properties: Property[]): Set<string> {
  const parents = new Set<string>();
  for (const { name, schema } of properties) {
    const steps = stepsOf(name);
    const mayHold = [schema.type ?? 'object'].flat().some((it) => /^(object|array)$/.test(it));
    if (steps.some(isList) || (steps.length === 1 && mayHold)) parents.add(bare(steps[0]!));
  }
  return parents;
}

/** Builds an object's schema from its properties, whose names may be paths. */
export function nest(properties: Property[], parents: Set<string>): LexiconSchema {
  const root: LexiconSchema = {};
  const scalars = new Set(properties.filter(isScalar).map(({ name }) => name));
  const paths = properties.map((property) => {
    const steps = stepsOf(property.name);
    const first = bare(steps[0]!);
    const isPath = parents.has(first) && !scalars.has(first) && steps.length <= LIMITS.depth;
    return { ...property, steps: isPath && steps.every(bare) ? steps : [property.name] };
  });
  // Parents first, so that a child finds the type that they were given.
  paths.sort((a, b) => a.steps.length - b.steps.length);
  const required = new Map<LexiconSchema, Set<string>>();
  for (const { steps, schema, isRequired } of paths) {
    const name = steps.at(-1)!;
    const parent = steps.slice(0, -1).reduce((outer, step) => objectIn(child(outer, step)), root);
    const target = child(parent, name);
    const isItemType = isList(name) && schema.type !== undefined && schema.type !== 'array';
    Object.assign(isItemType ? itemsOf(target) : target, structuredClone(schema));
    if (isRequired !== undefined && !required.has(parent)) required.set(parent, new Set());
    if (isRequired) required.get(parent)!.add(bare(name));
  }
  for (const [parent, names] of required) parent.required = [...names];
  return root;
}

const isList = (step: string): boolean => step.endsWith('[]');
const bare = (step: string): string => step.replace(/\[\]$/, '');
const isScalar = ({ schema }: Property): boolean =>
  [schema.type ?? 'object'].flat().every((it) => !/^(object|array)$/.test(it));

/** `items[0].id`, `items.0.id`, `items.$.id` and `items[*].id` are all `items[].id`. */
function stepsOf(name: string): string[] {
  return name.replace(/(?<!\d)\.(?:[$*]|\d+)(?=\.|$)|\[(?:\d+|[*ni])\]/g, '[]').split('.');
}

function child(parent: LexiconSchema, step: string): LexiconSchema {
  const properties = (parent.properties ??= {}) as Record<string, LexiconSchema>;
  const name = bare(step) || step;
  if (!own(properties, name)) setOwn(properties, name, {});
  if (name !== step) properties[name]!.type ??= 'array';
  return properties[name]!;
}

function itemsOf(list: LexiconSchema): LexiconSchema {
  return (list.items ??= {}) as LexiconSchema;
}

function objectIn(schema: LexiconSchema): LexiconSchema {
  const object = [schema.type].flat().includes('array') ? itemsOf(schema) : schema;
  object.type ??= 'object';
  return object;
}
