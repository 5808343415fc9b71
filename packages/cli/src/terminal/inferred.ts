import type { LikelySink } from '@trackcue/scanner';
import { lineOf, listOf } from '../project/entries';
import { shownPlace } from './places';
import { plural, print, safe } from './print';

/** Each inferred entry, with enough for a person to tell whether it is right. */
export function printInferred(root: string, sinks: LikelySink[]): void {
  for (const { entry, count, example, place } of sinks) {
    print(`  ${listOf(entry)}: ${safe(lineOf(entry))}`);
    const such = count > 1 ? ', such as' : ':';
    print(
      `    ${plural(count, 'event')}${such} ${safe(JSON.stringify(example))} at ${shownPlace(root, place)}`,
    );
  }
}
