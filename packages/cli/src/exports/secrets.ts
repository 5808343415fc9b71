import { maskEmails, maskUrlSecrets } from '@trackcue/core/internal';
import { isObject, joinPath, type VendorRecord } from './record';
import { marksOfItems, marksOfProperty } from './sensitive';
import { Shape } from './shape';

export type SecretKind = 'email' | 'token';

/** Where data holds something private that the Lexicon does not mark. Never the value itself. */
export interface Secret {
  path: string;
  kind: SecretKind;
  /** It is in what the vendor's SDK read off the page, and not in the app's data. */
  isOnPage?: true;
}

const NONE: readonly Secret[] = [];
const UNDESCRIBED = new Shape({ version: 1, events: {} }, []);
const [AT, EQUALS, PERCENT] = Buffer.from('@=%');
const SHORTEST = 'a@b.co'.length;
const SHORTEST_TOKEN = 20;
/** `git@github.com:a/b.git` names a repository. */
const REMOTE = /\bgit@[\w.-]+[:/]/g;
/** Credentials that tell what they are. A random id looks like any other, so it is not guessed at. */
const TOKENS = [
  String.raw`Bearer (?=[\w.~+/-]{0,20}\d)[\w.~+/-]{16,}`,
  String.raw`[sr]k_(live|test)_\w{16,}`,
  String.raw`sk-(?=[\w-]{0,40}[A-Z])[\w-]{32,}`,
  String.raw`(gh[opsur]|github_pat|npm)_[A-Za-z\d_]{36,}`,
  String.raw`(glpat|xox[abprs])-[\w-]{20,}`,
  String.raw`(AKIA|ASIA)[A-Z\d]{16}\b`,
  String.raw`ya29\.[\w-]{20,}`,
];
const TOKEN = new RegExp(String.raw`(?<![\w-])(?:${TOKENS.join('|')})`, 'g');
/** An address and a URL's secret have one of the signs, and a JWT starts with the letters. */
const CLUE = new RegExp(['[@=%]', 'eyJ', ...TOKENS].join('|'));

const maskTokens = (text: string): string => maskUrlSecrets(text).replace(TOKEN, '[redacted]');

/** A name, a path or a message that may be printed. */
export function maskSecrets(text: string): string {
  return maskEmails(maskTokens(text));
}

/** Most values are short, and starting a pattern costs more than looking at each character. */
function hasClue(text: string): boolean {
  if (text.length >= SHORTEST_TOKEN) return CLUE.test(text);
  if (text.length < SHORTEST) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === AT || code === EQUALS || code === PERCENT) return true;
  }
  return false;
}

/** A page's URL comes with each of its events, and its query costs as much as parsing the record. */
const harmless = new Set<string>();
const MAX_HARMLESS = 2000;
const MAX_HARMLESS_LENGTH = 1000;

function kindIn(text: string): SecretKind | undefined {
  if (!hasClue(text) || harmless.has(text)) return undefined;
  const rest = text.replace(REMOTE, '');
  if (maskTokens(rest) !== rest) return 'token';
  if (maskEmails(rest) !== rest) return 'email';
  if (harmless.size >= MAX_HARMLESS) harmless.clear();
  if (text.length <= MAX_HARMLESS_LENGTH) harmless.add(text);
  return undefined;
}

/** Nearly all data has none, which this tells without its shape or its paths. */
function holdsSecret(value: unknown): boolean {
  if (typeof value === 'string') return !!kindIn(value);
  if (typeof value !== 'object') return false;
  if (Array.isArray(value)) return value.some(holdsSecret);
  for (const key in value) if (holdsSecret(value[key as keyof object])) return true;
  return false;
}

/** The e-mail addresses and tokens in the properties that are not `sensitive`. */
function findSecrets(data: unknown, shape: Shape, path = ''): Secret[] {
  if (shape.sensitive) return [];
  if (Array.isArray(data))
    return data.flatMap((it) => findSecrets(it, marksOfItems(shape), `${path}[]`));
  if (isObject(data)) {
    return Object.entries(data).flatMap(([key, it]) =>
      findSecrets(it, marksOfProperty(shape, key), joinPath(path, key)),
    );
  }
  const kind = typeof data === 'string' && kindIn(data);
  return kind ? [{ path, kind }] : [];
}

/** The secrets in a record's data, which has this shape, and in what was read off its page. */
export function secretsIn({ data, page = [] }: VendorRecord, shape: Shape): readonly Secret[] {
  let found = holdsSecret(data) ? findSecrets(data, shape) : NONE;
  for (const field of page) {
    if (!holdsSecret(field[1])) continue;
    const more = findSecrets(field[1], UNDESCRIBED, field[0]);
    found = [...found, ...more.map((it): Secret => ({ ...it, isOnPage: true }))];
  }
  return found;
}
