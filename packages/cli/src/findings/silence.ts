import type { Place } from '@trackcue/scanner';
import type { Candidate } from './rules';

const COMMENT = /(?:\/\/|\/\*|<!--|#)\s*trackcue-ignore(?![\w-])((?:[\s,]+[a-z]+(?:-[a-z]+)+)*)/;
/** Only a comment that has a line to itself speaks of the next one. */
const STARTS_AS_COMMENT = /^\s*(\{\s*)?(\/\/|\/\*|<!--|#)/;

/** Whether a `trackcue-ignore` comment, on a finding's line or alone above it, covers its rule. */
export function isSilenced(
  { rule, place, anchors = [] }: Candidate,
  linesOf: (file: string) => string[],
): boolean {
  const covers = (line = ''): boolean => {
    const named = COMMENT.exec(line)?.[1];
    return named === '' || !!named?.split(/[\s,]+/).includes(rule);
  };
  return [place, ...anchors].some(({ file, line }: Place) => {
    const lines = linesOf(file);
    const above = lines[line - 2] ?? '';
    return covers(lines[line - 1]) || (STARTS_AS_COMMENT.test(above) && covers(above));
  });
}
