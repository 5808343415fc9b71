import { Plan } from '../../../exports/plan';
import type { GlobalOptions } from '../../../project/config';
import { printNote } from '../../../terminal/print';
import { planIfAny } from '../names';
import type { SaveOptions } from './save';

export interface DownloadOptions extends GlobalOptions, SaveOptions {
  includeSensitive?: boolean;
}

/** The Lexicon that gives a CSV its columns; undefined for JSON Lines, which need none. */
export function csvPlan(options: DownloadOptions): Plan | undefined {
  if (options.format !== 'csv') {
    if (/\.csv(\.gz)?$/i.test(options.out ?? '')) {
      printNote('Warning: this writes JSON Lines. Add --format csv for CSV.');
    }
    return undefined;
  }
  const plan = planIfAny(options);
  if (!plan) {
    printNote(
      'There is no Lexicon, so the properties share the last column, and none is left out.',
    );
  }
  return plan ?? new Plan();
}
