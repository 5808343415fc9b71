import type { Entity } from '../entity';
import { mentionsProperties } from '../sheets/roles';
import { hasAction } from '../text/names';
import { foldWords, holdsFor } from '../text/words';
import { isOneObject } from './code-sample';
import type { Block } from './outline';
import { isPropertyTable } from './tables';
import { type Field, fieldIn, roleOfLabel, topicOf } from './topics';

// What the text under a heading says about that heading.

const SAYS_WHEN =
  /^((this|the) event (is )?|is )?(fire[ds]|sent|triggered|emitted|tracked|logged) /i;
const FACET =
  /^(details|basics|js|(javascript|typescript)( code)?|code|(example|sample)s?( payload)?|schema|data ?layer( push)?|implementation|variable definitions)$/i;

/** A subheading such as "Properties" or "Example" is about the heading above it. */
function isFacet({ text }: Block): boolean {
  return FACET.test(text) || !/^(event|name)$/.test(roleOfLabel(text) ?? 'name');
}

/** What stands under a heading and its facets, with the lists and lines opened up. */
export function partsOf({ children }: Block): Block[] {
  const subheadings = children.filter(({ kind }) => kind === 'heading');
  const hasFacets =
    holdsFor(0.5, subheadings, isFacet) && !subheadings.some((it) => /events\b/i.test(it.text));
  return children.flatMap((child) => {
    if (child.kind === 'list') return child.children;
    if (child.kind === 'heading' && !(hasFacets && isFacet(child))) return [];
    const isOfProperties = roleOfLabel(child.text.replace(/:$/, '')) === 'list';
    return [child, ...(isOfProperties ? child.children : partsOf(child))];
  });
}

export function fieldsOf(heading: Block): Field[] {
  return partsOf(heading).flatMap(({ kind, text, children: [first] }) => {
    if (kind === 'heading')
      return { role: roleOfLabel(text), label: text, value: first?.text ?? '' };
    return kind === 'code' ? [] : (fieldIn(text) ?? []);
  });
}

export function saysWhen({ children }: Block): boolean {
  return SAYS_WHEN.test(children[0]?.text ?? '');
}

const described = new WeakMap<Block, boolean>();

/** Whether a section says when something is sent, or with what. */
export function describesEvent(heading: Block): boolean {
  if (!described.has(heading)) {
    const isTelling = ({ role }: Field): boolean => role === 'list' || role === 'trigger';
    described.set(
      heading,
      saysWhen(heading) ||
        fieldsOf(heading).some(isTelling) ||
        partsOf(heading).some(isPropertyTable),
    );
  }
  return described.get(heading)!;
}

/** Whether most of these headings are followed by what describes an event. */
export function areEventHeadings(blocks: Block[]): boolean {
  const headings = blocks.filter(({ kind }) => kind === 'heading');
  return holdsFor(0.5, headings, describesEvent) && headings.some((it) => hasAction(it.text));
}

/** The levels of heading that a document gives to its events, if it has that habit. */
export function eventLevelsIn(blocks: Block[]): Set<number | undefined> {
  const all = (within: Block[]): Block[] =>
    within.filter(({ kind }) => kind === 'heading').flatMap((it) => [it, ...all(it.children)]);
  const headings = all(blocks);
  const levels = [...new Set(headings.map(({ level }) => level))];
  return new Set(
    levels.filter((level) => areEventHeadings(headings.filter((it) => it.level === level))),
  );
}

/** Whether a label such as "Properties:" leads to those of all the events that are listed before it. */
export function isSharedBy(events: Entity[], { kind, text, level, children }: Block): boolean {
  const [first] = children;
  // A chapter of its own is a glossary.
  if (level && (level < 3 || first?.kind === 'line')) return false;
  if (!events.length || events.some(({ properties }) => properties.size)) return false;
  if (first?.kind === 'code' && !isOneObject(first)) return false;
  const { role, label = '', value } = fieldIn(kind === 'heading' ? `${text}:` : text) ?? {};
  const isLabel = role === 'list' || (kind === 'line' && mentionsProperties(label));
  const isOfOthers =
    !/^(properties|events)$/.test(topicOf(label) ?? 'properties') ||
    events.some(({ name }) => foldWords(label).includes(foldWords(name)));
  const hasNames = value ? value.startsWith('`') : !!first && first.kind !== 'heading';
  return isLabel && !isOfOthers && hasNames;
}
