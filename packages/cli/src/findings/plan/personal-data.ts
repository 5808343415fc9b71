import type { DeclaredProperty } from '../../lexicon/declared-properties';
import { wordsOf } from '../../lexicon/spelling';
import { type PlanFault, propertyFault } from './plan-fault';

const PERSON = 'user|customer|member|employee|contact|patient|guest|recipient|sender|card ?holder';

/** How a name ends, in words. The end says what the value is: `email_domain` is no address. */
const ENDINGS: [kind: string, words: string][] = [
  ['an e-mail address', 'e ?mails?( address(es)?| id)?|useremail'],
  ['a phone number', '(tele)?phone( ?(number|no))?|(mobile|cell) (number|no)|msisdn'],
  ["a person's name", `(first|last|middle|given|family|sur|maiden|legal|full|${PERSON}) ?name`],
  [
    'a postal address',
    '(street|home|postal|mailing|billing|shipping|delivery) address|address line ?\\d|^address|street',
  ],
  ['an IP address', 'ip( ?addr(ess)?)?'],
  ['a date of birth', 'dob|date of birth|birth ?(date|day)'],
  ['a precise location', 'latitude|longitude|lat|lng'],
  ['an identity number', 'ssn|social security( number)?|passport( number)?|(national|tax) id'],
  ['a card or account number', 'credit card|(card|account) number|cvv|cvc|iban'],
  [
    'a secret',
    'pass(word|wd|phrase)|secret|(api|private) key|(access|auth|refresh|session) token|jwt',
  ],
];

const KINDS = ENDINGS.map(([kind, words]) => ({
  kind,
  pattern: new RegExp(`(^|[ $])(${words})$`),
}));

const FORMATS = new Map([
  ['email', 'an e-mail address'],
  ['ipv4', 'an IP address'],
  ['ipv6', 'an IP address'],
]);

/** `has_email` and `hashed_email` tell of personal data without holding it. */
const ABOUT =
  /\b(is|has|have|had|was|can|should|with|show|send|use|allow|via|by|num|total|number of|hash|hashed|masked|redacted|sha ?\d*|md5)\b/;

function kindOf({ name, shape }: DeclaredProperty): string | undefined {
  const types = [...shape.types].filter((it) => it !== 'null');
  const isChoice = shape.keyword('enum') ?? shape.keyword('const');
  if (isChoice !== undefined || (types.length && types.every((it) => it === 'boolean'))) return;
  const phrase = wordsOf(name).join(' ');
  const byName = ABOUT.test(phrase) ? undefined : KINDS.find((it) => it.pattern.test(phrase))?.kind;
  // A number of e-mails is a count.
  const isCount = types.join() === 'number' && /mails?$/.test(phrase);
  return FORMATS.get(shape.keyword('format') ?? '') ?? (isCount ? undefined : byName);
}

/** `"sensitive": false` is an answer too, and one on an object holds for its parts. */
function isDecided({ shape, parent }: DeclaredProperty): boolean {
  return shape.keyword('sensitive') !== undefined || (!!parent && isDecided(parent));
}

export function personalData(properties: DeclaredProperty[]): PlanFault[] {
  return properties.flatMap((it) => {
    const kind = isDecided(it) ? undefined : kindOf(it);
    const advice = 'Set "sensitive" to true, or to false if it is not personal.';
    return kind ? propertyFault(it, `looks like ${kind}. ${advice}`) : [];
  });
}
