import { isDate, isRecord } from '../../data/snapshot';
import { own } from '../../lexicon/lookup';
import { isAsymmetric, printKey } from '../print';

/** One expected value, beside the one that was tracked in its place. */
export interface Comparison {
  path: string;
  expected: unknown;
  actual: unknown;
  equal: boolean;
}

/**
 * Compares as `toMatchObject` does: objects may have more properties, lists must have the same
 * length. It is written out here because Playwright gives a matcher no `equals`.
 */
export function compareSubset(expected: unknown, actual: unknown, path = ''): Comparison[] {
  const verdict = (equal: boolean): Comparison[] => [{ path, expected, actual, equal }];
  if (isAsymmetric(expected)) return verdict(expected.asymmetricMatch(actual));
  if (isDate(expected)) return verdict(isDate(actual) && +expected === +actual);
  if (Array.isArray(expected) && Array.isArray(actual) && expected.length === actual.length) {
    return expected.flatMap((item, at) => compareSubset(item, actual[at], `${path}[${at}]`));
  }
  // An event with no data has no properties, just as one with `{}`.
  const holder = path ? actual : (actual ?? {});
  if (isRecord(expected) && isRecord(holder)) {
    return Object.keys(expected).flatMap((key) =>
      compareSubset(expected[key], own(holder, key), `${path && `${path}.`}${printKey(key)}`),
    );
  }
  return verdict(expected === actual || Object.is(expected, actual));
}
