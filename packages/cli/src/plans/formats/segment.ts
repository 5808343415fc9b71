import type { LexiconSchema } from '@trackcue/core';
import type { Draft } from '../draft';
import { convertEvent } from '../schema/convert';
import type { Spot } from '../spot';
import { convertEnvelope, isEnvelope } from './envelope';
import type { Format } from './format';

interface Rule {
  spot: Spot;
  type: string;
  name?: string;
  /** Absent in YAML, where the properties are on the rule itself. */
  schema?: Spot;
}

const RULE_TYPE = /^(TRACK|IDENTIFY|GROUP|PAGE|SCREEN|COMMON)$/i;

const isRule = (spot: Spot): boolean =>
  spot.has('jsonSchema') || (spot.has('key') && RULE_TYPE.test(spot.at('type').text() ?? ''));

function listedRules(root: Spot): Spot[] {
  const lists = [root, root.at('rules'), root.at('data', 'rules')];
  const listed = [...lists.flatMap((list) => list.items()), ...(isRule(root) ? [root] : [])];
  return listed.some(isRule) ? listed : [];
}

/** Segment's rules, old and new, which Typewriter and RudderTyper also save. */
export const segment: Format = {
  recognise(root) {
    if (Array.isArray(root.at('rules', 'events').value)) return 'Typewriter 7 or RudderTyper plan';
    const rules = listedRules(root);
    if (rules.some((rule) => rule.has('jsonSchema', 'eventMetadata'))) return 'Typewriter 8 plan';
    return rules.length ? 'Segment rules' : undefined;
  },
  read(roots, draft) {
    for (const next of roots.map((root) => root.at('data', 'pagination', 'next'))) {
      if (!next.isEmpty())
        draft.remarks.add('This is one page of rules; import the next too', next.place());
    }
    const rules = roots.flatMap((root) => [...legacyRules(root, draft), ...currentRules(root)]);
    for (const rule of newest(rules, draft)) readRule(rule, draft);
  },
};

function currentRules(root: Spot): Rule[] {
  return listedRules(root).map((spot) => ({
    spot: spot.without('key', 'type', 'jsonSchema'),
    type: spot.at('type').text()?.toUpperCase() ?? 'TRACK',
    // The key may have lost a character that the metadata keeps.
    name: spot.at('jsonSchema', 'eventMetadata', 'name').text() ?? spot.at('key').text(),
    schema: spot.has('jsonSchema') ? spot.at('jsonSchema') : undefined,
  }));
}

function legacyRules(root: Spot, draft: Draft): Rule[] {
  const rules = root.at('rules');
  draft.omitted.addKeys(rules.without('events', 'identify', 'global'));
  const events = rules.at('events').items();
  const others = Object.entries({ identify: 'IDENTIFY', global: 'COMMON' })
    .filter(([key]) => !rules.at(key).isEmpty())
    .map(([key, type]) => ({
      type,
      schema: rules.at(key),
      spot: rules.at(key).without(...rules.at(key).keys()),
    }));
  return [
    ...events.map((spot) => ({
      spot: spot.without('name', 'rules', 'eventType'),
      type: spot.at('eventType').text()?.toUpperCase() ?? 'TRACK',
      name: spot.at('name').text(),
      schema: spot.at('rules'),
    })),
    ...others,
  ];
}

function newest(rules: Rule[], draft: Draft): Rule[] {
  const idOf = ({ type, name }: Rule): string => `${type} ${name}`;
  const versionOf = ({ spot }: Rule): number => Number(spot.at('version').value) || 1;
  const latest = new Map<string, number>();
  for (const rule of rules)
    latest.set(idOf(rule), Math.max(versionOf(rule), latest.get(idOf(rule)) ?? 0));
  return rules.filter((rule) => {
    if (versionOf(rule) === latest.get(idOf(rule))) return true;
    draft.omitted.add('An older version of an event', { ...rule.spot.place(), within: rule.name });
    return false;
  });
}

function readRule(rule: Rule, draft: Draft): void {
  const { type, name, spot } = rule;
  if (type === 'TRACK') {
    const event = name ?? spot.refuse('This rule names no event.');
    draft.addEvent(event, convertRule(rule, draft), () => spot.place());
  } else if (type === 'IDENTIFY' || type === 'COMMON') {
    const section = type === 'COMMON' ? 'common' : 'profile';
    draft.addSection(section, convertRule(rule, draft), spot.place());
  } else draft.omitted.add(`A ${type} rule`, { ...spot.place(), within: name });
}

function convertRule({ type, name = type, spot, schema }: Rule, draft: Draft): LexiconSchema {
  const onTheRule = convertEvent(spot.inEvent(name), draft);
  if (!schema || schema.isEmpty()) return onTheRule;
  const source = schema.inEvent(name);
  if (!source.keys().length) source.refuse("A rule's schema must be an object.");
  const data = isEnvelope(source)
    ? convertEnvelope(source, type === 'IDENTIFY' ? 'traits' : 'properties', draft)
    : convertEvent(source.without('eventMetadata'), draft);
  return { ...data, ...onTheRule };
}
