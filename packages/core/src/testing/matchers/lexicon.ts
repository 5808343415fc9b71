import { assertLexicon } from '../../lexicon/check-lexicon';
import type { Lexicon } from '../../lexicon/types';
import { validateCall } from '../../lexicon/validate-call';
import { print } from '../print';
import { asRecorder, eventsOf } from './events';
import { listEvents, paragraphs } from './explain';
import type { Verdict } from './types';

export function toMatchLexicon(recorder: unknown, given?: Lexicon): Verdict {
  const { calls, lexicon: recorded } = asRecorder(recorder);
  const lexicon = given ?? recorded;
  if (!lexicon) {
    throw new TypeError(
      'toMatchLexicon() has no Lexicon. Pass it one, or use createRecorder({ lexicon }).',
    );
  }
  assertLexicon(lexicon);

  // Counted, because a list of fifty rows makes one mistake fifty times.
  const problems = new Map<string, number>();
  for (const call of calls) {
    const subject = call.type === 'track' ? print(call.event) : `${call.type}()`;
    for (const { message } of validateCall(lexicon, call)?.errors ?? []) {
      const problem = `  ${subject}: ${message}`;
      problems.set(problem, (problems.get(problem) ?? 0) + 1);
    }
  }

  return {
    pass: !problems.size,
    message: () =>
      problems.size
        ? paragraphs(
            'Expected every call to match the Lexicon.',
            [...problems].map(([text, n]) => (n > 1 ? `${text} (${n} times)` : text)).join('\n'),
          )
        : paragraphs('Expected some call to break the Lexicon.', listEvents(eventsOf(recorder))),
  };
}
