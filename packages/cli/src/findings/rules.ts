import { didYouMean, own } from '@trackcue/core/internal';
import type { Place } from '@trackcue/scanner';
import { CliError } from '../exit';
import type { Config } from '../project/config';

export type Severity = 'error' | 'warning';

/** Each rule's usual level, what it reports, and what to do about it. */
export const RULES = {
  'unknown-event': [
    'error',
    'The event is not in the Lexicon.',
    'Correct the name, or add the event with "trackcue sync".',
  ],
  'missing-property': [
    'error',
    'A required property is not given.',
    'Give it, or take it out of "required" in the Lexicon.',
  ],
  'wrong-type': [
    'error',
    'A value is of the wrong type.',
    'Send the type that the Lexicon declares, or change the Lexicon.',
  ],
  'wrong-value': [
    'error',
    'A literal is outside its enum, range, pattern or format.',
    'Correct the value, or allow it in the Lexicon.',
  ],
  'no-trigger': [
    'error',
    'Nothing sends a declared event.',
    'End its name with :clicked, :hovered or :viewed, or set "trigger".',
  ],
  'missing-directive': [
    'error',
    'An Angular component uses trackEvent without importing it.',
    'Add TrackEventDirective to the "imports" of the component.',
  ],
  'undeclared-property': [
    'warning',
    'The property is not in the Lexicon.',
    'Correct the name, or add the property with "trackcue sync".',
  ],
  'deprecated-event': [
    'warning',
    'The event is deprecated.',
    'Send the event that replaces it, or remove the call.',
  ],
  'deprecated-property': [
    'warning',
    'The property is deprecated.',
    'Send the property that replaces it, or leave it out.',
  ],
  'unresolved-name': [
    'warning',
    "The event's name cannot be known from the source.",
    'Use a constant name, or say why not in a trackcue-ignore comment.',
  ],
  'unread-call': [
    'warning',
    'Something looks like analytics, and its events are not checked.',
    'Name it under "calls" or "elements" in the config, or under "ignoreCalls".',
  ],
  'unused-event': [
    'warning',
    'Nothing sends an event of the Lexicon.',
    'Send it, mark it as deprecated, or remove it.',
  ],
  'vendor-name': [
    'warning',
    'A vendor would reject or cut a name, or take two names for one.',
    'Rename it, or give the vendor another name for it.',
  ],
  'unparsed-file': [
    'warning',
    'A file could not be read or parsed.',
    'Correct its syntax, or list it under "exclude" in the config.',
  ],
  'similar-names': [
    'warning',
    'Two names differ only by case, separators or word order.',
    'Send one of them, and mark the other as deprecated.',
  ],
  'conflicting-types': [
    'warning',
    'One property has different types in different events.',
    'Give it one type, or give each meaning a name of its own.',
  ],
  'personal-data': [
    'warning',
    'A property looks like personal data, and is not marked as sensitive.',
    'Set "sensitive" to true in the Lexicon, or to false if it is not personal.',
  ],
  'slow-pattern': [
    'warning',
    'A pattern backtracks so much that a short text hangs it.',
    'Rewrite it so that no repetition can match one text in several ways, as (a+)+ can.',
  ],
  naming: [
    'off',
    "A name breaks the project's convention.",
    'Rename it, or change "naming" in the config.',
  ],
  undescribed: [
    'off',
    'An event or a property has no description.',
    'Give it a "description" in the Lexicon.',
  ],
} as const satisfies Record<string, [level: Severity | 'off', summary: string, help: string]>;

export type Rule = keyof typeof RULES;

export interface Finding extends Place {
  rule: Rule;
  severity: Severity;
  message: string;
  event?: string;
  property?: string;
  /** Other events have the same fault at this place, and `event` is only the first. */
  isShared?: boolean;
}

/** A finding before the config and the comments have had their say. */
export interface Candidate {
  rule: Rule;
  place: Place;
  message: string;
  event?: string;
  /** Its path in the data, such as `items[0].price`. */
  property?: string;
  /** Where the Lexicon asks for more than the rule's usual severity. */
  severity?: Severity;
  /** It may be no fault, so a config that makes its rule an error leaves it a warning. */
  isDoubtful?: boolean;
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

export function severityOf(
  { rule, severity, isDoubtful }: Pick<Candidate, 'rule' | 'severity' | 'isDoubtful'>,
  config: Config,
): Severity | 'off' {
  const level = own(config.rules, rule) ?? severity ?? RULES[rule][0];
  return isDoubtful && level === 'error' ? 'warning' : level;
}
