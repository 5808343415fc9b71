import { PAGE_VIEW_EVENT } from '../../contract/call';
import { toProperties } from '../../data/merge';
import { isRecord } from '../../data/snapshot';
import { followFunnel, type FunnelProgress } from '../../funnel';
import { own } from '../../lexicon/lookup';
import { print } from '../print';
import { eventsOf, hasName, matches, type Pattern, toPattern, type TrackedEvent } from './events';
import { diffNearest, listEvents, paragraphs, printEvent } from './explain';
import type { FunnelOptions, FunnelStep, Verdict } from './types';

/** For each option: what it takes, and the value that asks the least. */
const OPTIONS: Record<string, { takes: string; fits(value: unknown): boolean; relaxed?: string }> =
  {
    within: { takes: 'milliseconds', fits: (value) => typeof value === 'number' && value >= 0 },
    exclude: { takes: 'a list of events', fits: Array.isArray },
    same: { takes: 'a list of property names', fits: Array.isArray },
    order: {
      takes: '"loose", "strict" or "any"',
      fits: (value) => value === 'loose' || value === 'strict' || value === 'any',
      relaxed: 'any',
    },
  };

export function toHaveTrackedFunnel(
  recorder: unknown,
  steps: readonly FunnelStep[],
  options: FunnelOptions = {},
): Verdict {
  const events = eventsOf(recorder);
  checkArguments(steps, options);
  const patterns = steps.map(stepPattern);
  const { reached, taken } = follow(events, patterns, options);
  const pass = reached === steps.length;

  function obstacle(): string | undefined {
    const missing = patterns.find((step) => !events.some((event) => matches(event, step)));
    if (missing) return diffNearest(events, missing);
    const blamed = Object.entries(OPTIONS).find(
      ([name, { relaxed }]) =>
        follow(events, patterns, { ...options, [name]: relaxed }).reached === steps.length,
    )?.[0];
    const value = blamed && (options[blamed as keyof FunnelOptions] ?? 'loose');
    return blamed && `Every step was tracked, but not with ${blamed}: ${print(value)}.`;
  }

  function stepLine(step: Pattern, index: number): string {
    const event = taken[index];
    return event ? `  ✓ ${printEvent(step)} (#${event.number})` : `  ✗ ${printEvent(step)}`;
  }

  return {
    pass,
    message: () =>
      paragraphs(
        pass
          ? 'Expected the funnel not to be completed.'
          : `Expected the funnel to be completed, but it took ${reached} of ${steps.length} steps.`,
        patterns.map(stepLine).join('\n'),
        !pass && obstacle(),
        listEvents(events),
      ),
  };
}

function stepPattern(step: unknown): Pattern {
  return isRecord(step) && 'event' in step ? toPattern(step.event, step.data) : toPattern(step);
}

function follow(
  events: readonly TrackedEvent[],
  steps: readonly Pattern[],
  { order, within, exclude = [], same = [] }: FunnelOptions,
): FunnelProgress<TrackedEvent> {
  const excluded = exclude.map(stepPattern);
  // A router's page views would otherwise break every strict funnel that spans two pages.
  const counts = (event: TrackedEvent): boolean =>
    event.event !== PAGE_VIEW_EVENT || [...steps, ...excluded].some((step) => hasName(event, step));
  return followFunnel(events.filter(counts), {
    order,
    within,
    steps: steps.map((step) => (event) => matches(event, step)),
    excludes: (event) => excluded.some((pattern) => matches(event, pattern)),
    keyOf({ data }) {
      const values = same.map((name) => own(toProperties(data), name));
      return values.includes(undefined) ? undefined : print(values);
    },
  });
}

function checkArguments(steps: unknown, options: FunnelOptions): void {
  if (!Array.isArray(steps) || !steps.length || !isRecord(options)) {
    throw new TypeError('toHaveTrackedFunnel(steps, options?) needs a list of one or more steps.');
  }
  for (const [name, value] of Object.entries(options)) {
    const option = own(OPTIONS, name);
    if (!option) {
      const known = Object.keys(OPTIONS).join(', ');
      throw new TypeError(`A funnel has no option ${print(name)}. Its options are ${known}.`);
    }
    if (value !== undefined && !option.fits(value)) {
      throw new TypeError(`A funnel's ${name} takes ${option.takes}, not ${print(value)}.`);
    }
  }
}
