import { mentionsProperties } from '../sheets/roles';
import { namesIn } from '../text/event-names';
import { isIdentifier, soundsLikeEvent } from '../text/names';
import { readDetail } from '../text/property-detail';
import {
  type Property,
  type PropertyList,
  readProperty,
  readPropertyList,
} from '../text/property-list';
import { inside, mask, withPlainPunctuation } from '../text/split';
import { holdsFor, readFlag, unquoteCode } from '../text/words';
import type { Block } from './outline';
import { fieldIn } from './topics';

export interface EventItem {
  names: string[];
  patterns: string[];
  description: string;
  list?: PropertyList;
}

/** Whether a list's items start with the names of events. `isAnnounced` if the text above says so. */
export function listsEvents({ children }: Block, isAnnounced: boolean): boolean {
  const names = children.flatMap(({ text }) => readEventItem(text, isAnnounced)?.names[0] ?? []);
  if (isAnnounced)
    return names.length >= children.length * 0.3 && holdsFor(0.25, names, soundsLikeEvent);
  return (
    names.length > 1 &&
    names.length >= children.length * 0.6 &&
    holdsFor(0.6, names, soundsLikeEvent)
  );
}

/** An item such as "`sign_up` (`method`, `plan`): a visitor signs up". */
export function readEventItem(text: string, allowsWords = false): EventItem | undefined {
  const { names, patterns, rest } = namesIn(text.replaceAll('~~', ''), allowsWords);
  if (!names.length && !patterns.length) return undefined;
  const masked = mask(rest);
  // The properties follow a label, stand in brackets, or are all that there is.
  const candidates = /(\p{L}+)(?::\s*|\s+(?=[`{]))|(?=\(·*\)|`?\{|`·*`)|^[\s:–—→-]+/gu;
  for (const { 0: lead, 1: label, index } of [...masked.matchAll(candidates)].slice(0, 20)) {
    const isLabelled =
      !!label && (mentionsProperties(label) || /^(with|data|sends|carries)$/i.test(label));
    const start = index + lead.length;
    const length =
      (isLabelled || !index
        ? /^[({]·*[)}]|^.*?(?=\.\s|\.$|\s[–—-]\s|$)/s
        : /^(?:[({]·*[)}]|`·*`)/
      ).exec(masked.slice(start))?.[0].length ?? 0;
    const list = propertiesIn(rest.slice(start, start + length), isLabelled, !index);
    if (list && (!label || isLabelled))
      return {
        names,
        patterns,
        list,
        description: tidy(`${rest.slice(0, index)} ${rest.slice(start + length)}`),
      };
  }
  return { names, patterns, description: tidy(rest) };
}

function propertiesIn(
  text: string,
  isLabelled: boolean,
  isFirst: boolean,
): PropertyList | undefined {
  const group = inside(text, '(');
  const field = fieldIn(group ?? '');
  const hasLabel = isLabelled || field?.role === 'list';
  const source = field?.role === 'list' ? field.value : (group ?? text);
  const isBraced = inside(unquoteCode(source), '{') !== undefined;
  if (!source || !(hasLabel || isBraced || isFirst)) return undefined;
  const list = readPropertyList(source, false);
  if (isBraced || (hasLabel && !isLabelled)) return list;
  const isCode = source.startsWith('`') || list.properties.some(({ name }) => isIdentifier(name));
  if (hasLabel) return isCode || !list.unread.length ? list : undefined;
  return isCode && !list.unread.length && list.properties.length ? list : undefined;
}

const tidy = (text: string): string =>
  text
    .replace(/^[\s:.,;–—→-]+/, '')
    .replace(/(?<![\s:,;–—→-])[\s:,;–—→-]+$/, '')
    .replace(/ {2,}/g, ' ');

/** An item such as "`plan` (string, required): the plan", with what its own list adds. */
export function readPropertyItem(item: Block): PropertyList | undefined {
  const text = withPlainPunctuation(item.text);
  if (/^[^\s:]+(?: \([^()]*\))?(?:,| \/) [`a-z]|^`?\{|^same as/i.test(text)) {
    const list = readPropertyList(text, false);
    return list.properties.length || list.sameAs !== undefined ? list : undefined;
  }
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
