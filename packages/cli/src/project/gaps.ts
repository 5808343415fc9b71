import type { Gaps } from '@trackcue/scanner';
import { plural } from '../terminal/print';

/** What a scan could not read, if there is any such thing. */
export function describeGaps({ unresolved, unparsed, isCutShort }: Gaps): string[] {
  const gaps = [
    ...(unresolved.length ? [plural(unresolved.length, 'unresolved name')] : []),
    ...(unparsed.length ? [`${plural(unparsed.length, 'file')} that could not be parsed`] : []),
  ];
  return [
    ...(isCutShort() ? ['The scan ran out of steps, so only a part of the code was read.'] : []),
    ...(gaps.length ? [`Not read: ${gaps.join(', ')}. "trackcue scan" lists them.`] : []),
  ];
}
