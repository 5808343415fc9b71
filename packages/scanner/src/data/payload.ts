import type { Node } from '../syntax/nodes';
import { resultsOf } from '../values/calls';
import { asTyped } from '../values/declared-types';
import { typeOf } from '../values/plain-types';
import { keysOf, mayExist } from '../values/properties';
import { isAbsent, isFalsy, isOpaque, literal, object, type Values } from '../values/value';

/** An event's data, as far as it is known at one call. */
export interface Payload {
  at: Node;
  data: Values;
  /** Where the data is a parameter: the same data, as each call of that function completes it. */
  callers: Payload[];
}

/** Data as objects: a function is called for it, and something unknown is a spread of itself. */
export function normalize(data: Values, at: Node): Values {
  if (!data.length) return [literal(undefined, at)];
  return resultsOf(data, at).map((it) =>
    isOpaque(it) && !isFalsy(it) ? object(it.at, [{ spread: () => [it] }]) : it,
  );
}

/** The payloads that no caller adds to. */
export function outermostOf(payload: Payload): Payload[] {
  return payload.callers.length ? payload.callers.flatMap(outermostOf) : [payload];
}

/** How many of the properties are known by name, at each call that supplies them. */
export function knownKeysOf(payload: Payload): 'all' | 'some' | 'none' {
  const calls = outermostOf(payload).map((it) => keysOf(it.data, asTyped));
  if (!calls.some((it) => it.isOpen)) return 'all';
  return calls.some((it) => !it.isOpen || it.places.size) ? 'some' : 'none';
}

/** One payload for a call that sends an event to several vendors. */
export function mergePayloads(payloads: Payload[]): Payload {
  const [first] = payloads as [Payload];
  if (payloads.length === 1) return first;
  const places = new Set(payloads.flatMap((it) => it.callers).map((it) => it.at));
  const callers = [...places].map((at) =>
    mergePayloads(
      payloads.flatMap((it) =>
        it.callers.length ? it.callers.filter((one) => one.at === at) : { ...it, at },
      ),
    ),
  );
  // A vendor that is told only the name says nothing about the data.
  const withData = payloads.filter((it) => !it.data.every(isAbsent));
  return {
    at: first.at,
    data: (withData.length ? withData : [first]).flatMap((it) => it.data),
    callers,
  };
}

/** A property's values, with its type in the place of each that is unknown. */
export function typesOf(values: Values): Values {
  return values.filter(mayExist).flatMap((it) => {
    const types = asTyped([it]);
    // A spread that lacks the key leaves it as it was, and that is among the values too.
    return it.isFromSpread ? types.filter((one) => !isAbsent(one) && typeOf(one)) : types;
  });
}

/** Whether a property is there on any of the ways that the code can go. */
export function isEverSet(values: Values): boolean {
  return values.some((it) => mayExist(it) && (!isAbsent(it) || it.mayChange));
}
