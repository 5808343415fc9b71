import { isRecord } from '../../data/snapshot';
import { isAsymmetric } from '../print';
import type { Verdict } from './types';

/** What `jasmine.addMatchers` takes for each name. Jasmine calls it with its own utilities. */
export type JasmineMatcher = (utilities: { pp(value: unknown): string }) => {
  compare(recorder: unknown, ...expected: unknown[]): { pass: boolean; message: string };
};

type Utilities = Parameters<JasmineMatcher>[0];

export function forJasmine(
  matcher: (recorder: unknown, ...expected: never[]) => Verdict,
): JasmineMatcher {
  return (utilities) => ({
    compare(recorder, ...expected) {
      const verdict = matcher(recorder, ...(bindAsymmetric(expected, utilities) as never[]));
      return { pass: verdict.pass, message: verdict.message() };
    },
  });
}

/** Unlike Jest's, `jasmine.objectContaining` and its kind cannot compare or print without the utilities. */
function bindAsymmetric(value: unknown, utilities: Utilities): unknown {
  const bind = (part: unknown): unknown => bindAsymmetric(part, utilities);
  if (isAsymmetric(value)) {
    return {
      asymmetricMatch: (actual: unknown) => value.asymmetricMatch(actual, utilities),
      toAsymmetricMatcher: () => utilities.pp(value),
    };
  }
  if (Array.isArray(value)) return value.map(bind);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, bind(part)]));
}
