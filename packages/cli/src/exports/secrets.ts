import { isRecord, maskEmails, maskUrlSecrets } from '@trackcue/core/internal';
import { joinPath, type VendorRecord } from './record';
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

function kindIn(text: string): SecretKind | undefined {
  if (!hasClue(text)) return undefined;
  const rest = text.replace(REMOTE, '');
  if (maskTokens(rest) !== rest) return 'token';
  return maskEmails(rest) === rest ? undefined : 'email';
}

/** Spares most values the making of a path. */
const mayHoldSecret = (value: unknown): boolean =>
  typeof value === 'string' ? !!kindIn(value) : typeof value === 'object';

/** The e-mail addresses and tokens in the properties that are not `sensitive`. */
function findSecrets(data: unknown, shape: Shape, path = ''): readonly Secret[] {
  if (shape.sensitive) return NONE;
  if (typeof data === 'string') {
    const kind = kindIn(data);
    return kind ? [{ path, kind }] : NONE;
  }
  if (Array.isArray(data))
    return data.flatMap((it) => findSecrets(it, marksOfItems(shape), `${path}[]`));
  if (!isRecord(data)) return NONE;
  let found: Secret[] | undefined;
  for (const key in data) {
    const value = data[key];
    if (!mayHoldSecret(value)) continue;
    for (const it of findSecrets(value, marksOfProperty(shape, key), joinPath(path, key)))
      (found ??= []).push(it);
  }
  return found ?? NONE;
}

/** The secrets in a record's data, which has this shape, and in what was read off its page. */
export function secretsIn({ data, page = [] }: VendorRecord, shape: Shape): readonly Secret[] {
  let found = findSecrets(data, shape);
  for (const [path, value] of page) {
    const more = mayHoldSecret(value) ? findSecrets(value, UNDESCRIBED, path) : NONE;
    if (more.length) found = [...found, ...more.map((it): Secret => ({ ...it, isOnPage: true }))];
  }
  return found;
}
