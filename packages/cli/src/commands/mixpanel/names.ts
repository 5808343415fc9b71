// A misspelt name is no error to Mixpanel: it answers with zeros.
import { existsSync } from 'node:fs';
import { didYouMean, PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { MIXPANEL_OWN_EVENT } from '@trackcue/mixpanel/internal';
import { CliError } from '../../exit';
import { isMixpanelProperty } from '../../exports/mixpanel/read';
import { wireNamesOf } from '../../exports/mixpanel/wire-names';
import { Plan } from '../../exports/plan';
import { readLexicon } from '../../lexicon/file';
import { type GlobalOptions, loadProject } from '../../project/config';
import { printNote, safe, safeLines } from '../../terminal/print';

export type Entity = 'event' | 'profile';

/** The names that a query uses. */
export interface Names {
  events?: (string | undefined)[];
  /** Filters, breakdowns or a script. */
  expressions?: (string | undefined)[];
  /** What `properties` means in them. */
  of: Entity[];
}

const PROPERTY = /\b(properties|user)\s*\[\s*(["'])(.*?)\2\s*\]|\bproperties\.([\w$]+)\b(?!\()/g;

/** Undefined where the project has no Lexicon, and none was named. */
export function planIfAny(options: GlobalOptions): Plan | undefined {
  const { lexiconFile, config } = loadProject(options);
  const isNamed = (options.lexicon ?? config.lexicon) !== undefined;
  return isNamed || existsSync(lexiconFile) ? new Plan(readLexicon(lexiconFile)) : undefined;
}

/** Warns of the events and properties that the Lexicon lacks. It never stops the query. */
export function warnOfUnknownNames(options: GlobalOptions, names: Names): void {
  if (![names.events, names.expressions].flat().some(Boolean)) return;
  try {
    const plan = planIfAny(options);
    for (const it of new Set(plan ? unknownNames(plan, names) : []))
      printNote(safe(`Warning: ${it}`));
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    printNote(`Warning: the names were not checked. ${safeLines(error.message)}`);
  }
}

function* unknownNames(plan: Plan, { events = [], expressions = [], of }: Names): Iterable<string> {
  const named = events.filter((it) => it !== undefined);
  for (const event of named) {
    if (plan.events.has(event) || event === PAGE_VIEW_EVENT || MIXPANEL_OWN_EVENT.test(event))
      continue;
    yield `The Lexicon has no event ${JSON.stringify(event)}.${didYouMean(event, plan.events.keys())}`;
  }
  const isNarrowed = named.length > 0 && named.every((it) => plan.events.has(it));
  const shapes = isNarrowed ? named.map((it) => plan.shapeOf(it)) : [...plan.events.values()];
  const declared: Record<Entity, string[]> = {
    event: shapes.flatMap((it) => [...wireNamesOf(it, 'event').keys()]),
    profile: [...wireNamesOf(plan.profile, 'profile').keys()],
  };
  for (const [, holder, , quoted, plain] of expressions.join('\n').matchAll(PROPERTY)) {
    const name = quoted ?? plain!;
    const entities: Entity[] = holder === 'user' ? ['profile'] : of;
    const known = entities.flatMap((it) => declared[it]);
    if (!known.length || known.includes(name) || isMixpanelProperty(name)) continue;
    const where = !entities.includes('event')
      ? ' in "profile"'
      : isNarrowed
        ? ` in ${named.map((it) => JSON.stringify(it)).join(' or ')}`
        : '';
    yield `The Lexicon has no property ${JSON.stringify(name)}${where}.${didYouMean(name, known)}`;
  }
}
