import { toHaveTrackedFunnel } from './funnel';
import { forJasmine, type JasmineMatcher } from './jasmine';
import { toMatchLexicon } from './lexicon';
import { toHaveTracked, toHaveTrackedTimes } from './tracked';

export type { JasmineMatcher };
export type * from './runners';

/** For `expect.extend`, in Jest, Vitest or Playwright. */
export const matchers = { toHaveTracked, toHaveTrackedTimes, toHaveTrackedFunnel, toMatchLexicon };

/** The same, for `jasmine.addMatchers`. */
export const jasmineMatchers: Record<keyof typeof matchers, JasmineMatcher> = {
  toHaveTracked: /* @__PURE__ */ forJasmine(toHaveTracked),
  toHaveTrackedTimes: /* @__PURE__ */ forJasmine(toHaveTrackedTimes),
  toHaveTrackedFunnel: /* @__PURE__ */ forJasmine(toHaveTrackedFunnel),
  toMatchLexicon: /* @__PURE__ */ forJasmine(toMatchLexicon),
};
