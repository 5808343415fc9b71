import { didYouMean, own } from '@trackcue/core/internal';
import type { Place } from '@trackcue/scanner';
import { CliError } from '../exit';
import type { Config } from '../project/config';

export type Severity = 'error' | 'warning';

export const RULES = {
  'unknown-event': ['error', 'The event is not in the Lexicon.'],
  'missing-property': ['error', 'A required property is not given.'],
  'wrong-type': ['error', 'A literal is of the wrong type.'],
  'wrong-value': ['error', 'A literal is outside its enum, range, pattern or format.'],
  'no-trigger': ['error', 'Nothing sends a declared event.'],
  'missing-directive': ['error', 'An Angular component uses trackEvent without importing it.'],
  'undeclared-property': ['warning', 'The property is not in the Lexicon.'],
  'deprecated-event': ['warning', 'The event is deprecated.'],
  'deprecated-property': ['warning', 'The property is deprecated.'],
  'unresolved-name': ['warning', "The event's name cannot be known from the source."],
  'unused-event': ['warning', 'Nothing sends an event of the Lexicon.'],
  'vendor-name': ['warning', 'A vendor would reject or cut a name, or take two names for one.'],
  'unparsed-file': ['warning', 'A file could not be read or parsed.'],
} as const satisfies Record<string, [Severity, string]>;

export type Rule = keyof typeof RULES;

export interface Finding extends Place {
  rule: Rule;
  severity: Severity;
  message: string;
  event?: string;
}

/** A finding before the config and the comments have had their say. */
export interface Candidate {
  rule: Rule;
  place: Place;
  message: string;
  event?: string;
  /** Where the Lexicon asks for more than the rule's usual severity. */
  severity?: Severity;
  /** Other places at which a comment silences it, such as the start of its element. */
  anchors?: Place[];
}

export function assertRuleNames({ rules = {} }: Config): void {
  const names = Object.keys(RULES);
  for (const name of Object.keys(rules).filter((it) => !names.includes(it))) {
    const hint = didYouMean(name, names) || ` The rules are ${names.join(', ')}.`;
    throw new CliError(
      `The config's "rules" has ${JSON.stringify(name)}, which is no rule.${hint}`,
    );
  }
}

export function severityOf({ rule, severity }: Candidate, config: Config): Severity | 'off' {
  return own(config.rules, rule) ?? severity ?? RULES[rule][0];
}
