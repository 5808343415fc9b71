import { leadingNames } from '../text/event-names';
import { arePropertyNames, isSentence } from '../text/names';
import { readDetail } from '../text/property-detail';
import {
  type Property,
  type PropertyList,
  readProperty,
  readPropertyList,
} from '../text/property-list';
import { mask, withPlainPunctuation } from '../text/split';
import { holdsFor, readFlag } from '../text/words';
import type { Block } from './outline';
import { fieldIn } from './topics';

/** False for a list of sentences, or of what is known to be the `values` of a property. */
export function namesProperties({ children }: Block, values: Set<string>): boolean {
  const isOther = ({ text }: Block): boolean =>
    values.has(leadingNames(text).names[0] ?? '') ||
    (isSentence(text) && !/^`·*`\S|^[^:]{1,40}(: | [-–—] )/.test(mask(text)));
  return !holdsFor(0.7, children, isOther);
}

/** Whether each item starts with a name, though none is set as code. */
export function listsPlainNames({ children }: Block): boolean {
  return children
    .slice(0, 20)
    .every(({ text }) => /^(?!notes?:|includes:)[$a-z][\w.]*\??($|: | \(| [-–—] )/.test(text));
}

export function soundLikeProperties({ children }: Block): boolean {
  const names = children.map(({ text }) => leadingNames(text).names[0] ?? '');
  return holdsFor(0.8, names, Boolean) && arePropertyNames(names);
}

const WRAPPER = /^`?(?:event_?)?(?:data|payload|properties|props|params)`?: (`?\{.*\}`?)$/i;

/** An item such as "`plan` (string, required): the plan", with what its own list adds. */
export function readPropertyItem(item: Block): PropertyList | undefined {
  const text = withPlainPunctuation(item.text);
  if (/^[^\s:]+(?: \([^()]*\))?(?:,| \/) [`a-z]|^`?\{|^same as/i.test(text)) {
    const list = readPropertyList(text, false);
    return list.properties.length || list.sameAs !== undefined ? list : undefined;
  }
  const wrapped = WRAPPER.exec(text)?.[1];
  if (wrapped) return readPropertyList(wrapped, false);
  const property = readProperty(text);
  if (!property) return undefined;
  const details = item.children.flatMap((it) =>
    it.kind === 'list' ? it.children : it.kind === 'line' ? [it] : [],
  );
  const nested = details.flatMap((detail) => addDetail(property, detail));
  return { properties: [property, ...nested], unread: [] };
}

/** Gives the properties of an object that the detail names, if any. */
function addDetail(property: Property, detail: Block): Property[] {
  const { name, schema } = property;
  const { role, label = '', value = '' } = fieldIn(detail.text) ?? {};
  if (/^(object|array)$/.test(String(schema.type)) && /^`\w+\??`/.test(detail.text)) {
    const inner = readPropertyItem(detail)?.properties ?? [];
    return inner.map((it) => ({ ...it, name: `${name}.${it.name}` }));
  }
  if (/^required$/i.test(label)) property.isRequired = readFlag(value);
  else if (role === 'type' || role === 'dataType' || role === 'values')
    Object.assign(schema, { ...readDetail(name, value).schema, ...schema });
  else
    schema.description = [schema.description, role === 'description' ? value : detail.text]
      .filter(Boolean)
      .join('\n');
  return [];
}
