import { expect } from 'vitest';
import { createTracker, type TrackerOptions } from '../../src';
import { createRecorder, matchers, type RecorderOptions } from '../../src/testing';

expect.extend(matchers);

export function setUp({ lexicon, ...options }: RecorderOptions & Partial<TrackerOptions> = {}) {
  const recorder = createRecorder({ lexicon });
  return { recorder, tracker: createTracker({ adapters: [recorder], ...options }) };
}

/** The message of an assertion that must fail. */
export function failure(assertion: () => void): string {
  try {
    assertion();
  } catch (error) {
    return (error as Error).message;
  }
  throw new Error('The assertion passed');
}
