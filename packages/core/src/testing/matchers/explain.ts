import { editDistance } from '../../lexicon/nearest';
import { print } from '../print';
import { compareData, hasName, type Pattern, type TrackedEvent } from './events';

const MAX_LISTED = 20;
const MAX_LINE = 160;

export function paragraphs(...texts: (string | false | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}

export function printEvent({ event, data }: Pattern): string {
  return data === undefined ? print(event) : `${print(event)} ${print(data)}`;
}

/** Lists events under a title. Of many, it keeps the last, which the test has just caused. */
export function listEvents(events: readonly TrackedEvent[], title = 'Tracked'): string {
  if (!events.length) return 'Nothing was tracked.';
  const lines = events.slice(-MAX_LISTED).map((event) => {
    const line = `  #${event.number} ${printEvent(event)}`;
    return line.length > MAX_LINE ? `${line.slice(0, MAX_LINE)}…` : line;
  });
  if (events.length > MAX_LISTED) lines.unshift(`  … ${events.length - MAX_LISTED} earlier`);
  return [`${title}:`, ...lines].join('\n');
}

/** A diff against the event with the closest name and then the closest data; the last, of equals. */
export function diffNearest(events: readonly TrackedEvent[], pattern: Pattern): string | undefined {
  const nameDistance = (tracked: TrackedEvent): number => {
    if (hasName(tracked, pattern)) return 0;
    return typeof pattern.event === 'string' ? editDistance(pattern.event, tracked.event) : 1;
  };
  const [nearest] = events
    .map((tracked) => {
      const comparisons = compareData(tracked, pattern);
      const agreed = comparisons.filter(({ equal }) => equal).length;
      return { tracked, comparisons, agreed, distance: nameDistance(tracked) };
    })
    .reverse()
    .sort((a, b) => a.distance - b.distance || b.agreed - a.agreed);
  if (!nearest) return undefined;

  const { tracked, comparisons, distance } = nearest;
  return [
    `The nearest is #${tracked.number} (- expected, + tracked):`,
    ...diffLines('', pattern.event, tracked.event, !distance),
    ...comparisons.flatMap(({ path, expected, actual, equal }) =>
      diffLines(`  ${path || 'data'}: `, expected, actual, equal),
    ),
  ].join('\n');
}

function diffLines(label: string, expected: unknown, actual: unknown, equal: boolean): string[] {
  const line = (mark: string, value: unknown): string =>
    `${mark} ${label}${value === undefined ? '(absent)' : print(value)}`;
  return equal ? [line(' ', actual)] : [line('-', expected), line('+', actual)];
}
