import { toHaveTrackedFunnel } from './funnel';
import { toMatchLexicon } from './lexicon';
import { toHaveTracked, toHaveTrackedTimes } from './tracked';

export type * from './runners';

/** For `expect.extend`, in Jest, Vitest or Playwright. */
export const matchers = { toHaveTracked, toHaveTrackedTimes, toHaveTrackedFunnel, toMatchLexicon };
