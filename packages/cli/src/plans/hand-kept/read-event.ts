import type { LexiconSchema } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import type { Draft } from '../draft';
import { addPropertiesOf, convertSchema } from '../schema/convert';
import { nest, parentsAmong } from '../schema/nest';
import { describesValue, isBareMap } from '../schema/loose-types';
import { PROPERTY_KEYWORDS, refuseTextLists } from '../schema/properties';
import { keywordFor } from '../schema/synonyms';
import { listRoleOf } from '../sheets/roles';
import type { Spot } from '../spot';
import { isToken } from '../text/names';
import { holdsFor } from '../text/words';
import { listsProperties } from './shapes';

const SCHEMA_KEY =
  /^((json|data|event|payload|properties|props)_?)?schema$|^(event_?)?data$|^metadata$/i;

/** An event's schema, from an object, a description or a list of properties. */
export function convertBody(body: Spot, draft: Draft): LexiconSchema {
  if (body.isEmpty() || body.value === true) return {};
  if (body.text()) return { description: body.text()! };
  if (!isRecord(body.value)) return withPaths(convertProperties(body, draft));
  refuseTextLists(body);
  const [key, holder] = holderIn(body) ?? [];
  const candidates = !holder && isBareMap(body) ? body.entries() : [];
  const bare = candidates
    .filter(([, it]) => describesValue(it) || isBareMap(it))
    .map(([name]) => name);
  const notes = body.without(...bare, ...(key ? [key] : []));
  const schema = {
    ...(holder && convertProperties(holder, draft)),
    ...(bare.length > 0 && convertProperties(body.without(...notes.keys()), draft)),
    ...(convertSchema(notes, { draft, base: body, isHandKept: true }) as LexiconSchema),
  };
  // Beside properties, a type can only be the kind of event.
  if (schema.properties && schema.type && ![schema.type].flat().includes('object')) {
    draft.omitted.addKey('type', body.at('type'));
    delete schema.type;
  }
  return withPaths(schema);
}

/** Either a schema, or nothing but the properties. */
export function convertProperties(spot: Spot, draft: Draft, keyword = 'properties'): LexiconSchema {
  const converter = { draft, base: spot, isHandKept: true };
  if (isSchema(spot)) return convertSchema(spot, converter) as LexiconSchema;
  const schema = {};
  addPropertiesOf(schema, [{ keyword, child: spot }], converter);
  return schema;
}

function isSchema(spot: Spot): boolean {
  if (spot.at('type').value === 'object' && (spot.has('properties') || spot.keys().length === 1))
    return true;
  const isAbout = ([key, it]: [string, Spot]): boolean =>
    !describesValue(it) && (PROPERTY_KEYWORDS.includes(keywordFor(key)) || !isRecord(it.value));
  return listsProperties(spot) && spot.entries().every(isAbout);
}

/** The key under which the properties stand one level further in, or under another word. */
function holderIn(body: Spot): [string, Spot] | undefined {
  const wrapped = body
    .entries()
    .find(([key, it]) => keywordFor(key) === 'properties' && isSchema(it));
  const isBare =
    body.entries().some(([, it]) => it.text() && describesValue(it)) &&
    isBareMap(body) &&
    !body.has('type');
  if (wrapped || isBare || listsProperties(body)) return wrapped;
  return body
    .entries()
    .find(([key, it]) =>
      SCHEMA_KEY.test(key)
        ? isSchema(it) || isBareMap(it) || it.items().length > 0
        : listRoleOf(key) && holdsFor(1, it.items(), (item) => isToken(item.text() ?? '')),
    );
}

/** To require a property is also to declare it, unless another schema may do that. Paths nest as in a sheet. */
export function withPaths(schema: LexiconSchema): LexiconSchema {
  const named = schema.$ref || schema.allOf ? [] : (schema.required ?? []);
  const properties = { ...Object.fromEntries(named.map((it) => [it, {}])), ...schema.properties };
  if (!Object.keys(properties).some((name) => /\[.?\]\./.test(name)))
    return { ...schema, properties };
  const list = Object.entries(properties).map(([name, it]) => ({
    name,
    schema: it as LexiconSchema,
    isRequired: schema.required?.includes(name),
  }));
  return { ...schema, ...nest(list, parentsAmong(list)) };
}
