import type { DoubtfulCall, LikelySink } from '@trackcue/scanner';
import { lineOf, listOf } from '../project/entries';
import { shownPlace } from './places';
import { plural, print, safe } from './print';

const MAX_DOUBTFUL = 5;

/** Each inferred entry, with enough for a person to tell whether it is right. */
export function printInferred(root: string, sinks: LikelySink[]): void {
  for (const { entry, count, example, place, renamedAt } of sinks) {
    print(`  ${listOf(entry)}: ${safe(lineOf(entry))}`);
    const such = count > 1 ? ', such as' : ':';
    print(
      `    ${plural(count, 'event')}${such} ${safe(JSON.stringify(example))} at ${shownPlace(root, place)}`,
    );
    if (renamedAt) {
      print(
        `    The names are listed as written, but are changed before they are sent, at ${shownPlace(root, renamedAt)}`,
      );
    }
  }
}

/** Says where events may have been missed. */
export function printDoubtful(root: string, calls: DoubtfulCall[]): void {
  if (!calls.length) return;
  print('These look like analytics, but gave no event. Add any that sends one to "calls":');
  for (const { callee, count, place } of calls.slice(0, MAX_DOUBTFUL)) {
    print(`  ${safe(callee)}: ${plural(count, 'call')}, such as at ${shownPlace(root, place)}`);
  }
  const more = calls.length - MAX_DOUBTFUL;
  if (more > 0) print(`  and ${more} more, which "trackcue scan --format json" lists.`);
}
