import type { Survey } from '@trackcue/scanner';
import { lineOf, listOf, subjectOf } from '../project/entries';
import { plural } from '../terminal/print';
import type { Candidate } from './rules';

/** The signs that the app sends events which nothing checks. */
export function unreadCalls(survey: Survey): Candidate[] {
  const sinks = survey.likelySinks().map(({ entry, count, example, place }): Candidate => {
    const subject = JSON.stringify(subjectOf(entry));
    const message =
      `${subject} seems to send ${plural(count, 'event')} that nothing checks, such as ` +
      `${JSON.stringify(example)}. Add ${lineOf(entry)} to "${listOf(entry)}" in the config, ` +
      `or ${subject} to "ignoreCalls" if it is not analytics.`;
    return { rule: 'unread-call', place, message };
  });
  const packages = survey.idlePackages().map(({ name, sdk, place }): Candidate => {
    const message =
      `${JSON.stringify(name)} is installed, but no call that sends it an event was found. ` +
      `Name the call under "calls" in the config, or set "sdks": { "${sdk}": false } if there is none.`;
    return { rule: 'unread-call', place, message };
  });
  return [...sinks, ...packages];
}
