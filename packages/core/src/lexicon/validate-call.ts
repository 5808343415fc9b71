import { type Call, PAGE_VIEW_EVENT, type ProfileOperations } from '../contract/call';
import { assertLexicon } from './check-lexicon';
import { own } from './lookup';
import type { Lexicon, ValidationResult } from './types';
import { asSent, validateEvent } from './validate-event';
import { validateSchema } from './validate-schema';

/**
 * The Lexicon's verdict on an event, a page view, or a change to a profile.
 * Undefined for a call of which the Lexicon says nothing.
 */
export function validateCall(lexicon: Lexicon, call: Call): ValidationResult | undefined {
  if (call.type === 'track') return validateEvent(lexicon, call.event, call.data);
  if (call.type === 'page') return validateEvent(lexicon, PAGE_VIEW_EVENT, call.data);
  if (call.type === 'identify') return validateProfile(lexicon, { set: call.traits });
  if (call.type === 'profile') return validateProfile(lexicon, call.operations);
  return undefined;
}

function validateProfile(
  lexicon: Lexicon,
  { set, setOnce }: ProfileOperations,
): ValidationResult | undefined {
  assertLexicon(lexicon);
  if (!lexicon.profile) return undefined;
  // A change names only some properties, so none is required of it.
  const schema = { ...lexicon.profile, required: undefined };
  const { errors, warnings } = validateSchema(lexicon, schema, asSent({ ...setOnce, ...set }));
  for (const path of Object.keys(set ?? {})) {
    const property = own(schema.properties, path);
    if (typeof property !== 'object' || !property.writeOnce) continue;
    const message = `${JSON.stringify(path)} is written once. Use profile({ setOnce }), not set or identify's traits.`;
    errors.push({ code: 'write-once', path, message });
  }
  return { valid: !errors.length, errors, warnings };
}
