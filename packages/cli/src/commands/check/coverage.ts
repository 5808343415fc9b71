import { knownKeysOf, type Survey } from '@trackcue/scanner';
import { plural } from '../../terminal/print';
import { formatCount } from '../../terminal/units';

export interface Coverage {
  total: number;
  /** The sites where every property is known by name, so that a missing one is noticed. */
  judged: number;
  /** Those where only some are, as beside a spread of something unknown. */
  partlyJudged: number;
}

export function coverageOf({ sites }: Survey): Coverage {
  const known = sites.map((it) => knownKeysOf(it.payload()));
  const count = (kind: (typeof known)[number]): number => known.filter((it) => it === kind).length;
  return { total: sites.length, judged: count('all'), partlyJudged: count('some') };
}

export function describeCoverage({ total, judged, partlyJudged }: Coverage): string {
  const more = partlyJudged ? `, and in part at ${formatCount(partlyJudged)} more` : '';
  return `The data could be judged at ${formatCount(judged)} of ${plural(total, 'site')}${more}.`;
}
