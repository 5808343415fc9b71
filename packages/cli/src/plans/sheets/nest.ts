import type { LexiconSchema } from '@trackcue/core';
import { own, setOwn } from '@trackcue/core/internal';
import { LIMITS } from '../../files/limits';
import type { Property } from './property-list';

/**
 * Builds an object's schema from its properties. `items[].id` is a path; so is `cart.total` if
 * `cart` is declared too and could be an object. Any other dot is part of a name.
 */
export function nest(properties: Property[]): LexiconSchema {
  const root: LexiconSchema = {};
  const parents = new Set(
    properties
      .filter(({ schema }) =>
        [schema.type ?? 'object'].flat().some((it) => it === 'object' || it === 'array'),
      )
      .map(({ name }) => name),
  );
  const paths = properties.map((property) => ({
    ...property,
    steps: stepsOf(property.name, parents),
  }));
  // Parents first, so that a child finds the type that they were given.
  for (const { steps, schema, isRequired } of paths.sort(
    (a, b) => a.steps.length - b.steps.length,
  )) {
    const name = steps.at(-1)!;
    const parent = steps.slice(0, -1).reduce((outer, step) => objectIn(child(outer, step)), root);
    const target = child(parent, name);
    const isItemType = name.endsWith('[]') && schema.type !== undefined && schema.type !== 'array';
    Object.assign(isItemType ? itemsOf(target) : target, schema);
    if (isRequired !== undefined)
      parent.required = [...(parent.required ?? []), ...(isRequired ? [bare(name)] : [])];
  }
  return root;
}

const bare = (step: string): string => step.replace(/\[\]$/, '');

function stepsOf(name: string, parents: Set<string>): string[] {
  const steps = name.replace(/\.\$(?=\.)|\[[*\dni]\]/g, '[]').split('.');
  const isPath = steps.some((step) => step.endsWith('[]')) || parents.has(steps[0]!);
  return isPath && steps.every(bare) && steps.length <= LIMITS.depth ? steps : [name];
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
