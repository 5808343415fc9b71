import type { Survey } from '@trackcue/scanner';
import { plural } from '../terminal/print';

/** A sentence on what a scan could not read, if there is any such thing. */
export function describeGaps({ unresolved, unparsed }: Survey): string[] {
  const gaps = [
    ...(unresolved.length ? [plural(unresolved.length, 'unresolved name')] : []),
    ...(unparsed.length ? [`${plural(unparsed.length, 'file')} that could not be parsed`] : []),
  ];
  return gaps.length ? [`Not read: ${gaps.join(', ')}. "trackcue scan" lists them.`] : [];
}
