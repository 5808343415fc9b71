import { isRecord, maskEmails, maskUrlSecrets } from '@trackcue/core/internal';
import { joinPath } from './record';
import { marksOfItems, marksOfProperty } from './sensitive';
import type { Shape } from './shape';

export type SecretKind = 'email' | 'token';

/** Where data holds something private that the Lexicon does not mark. Never the value itself. */
export interface Secret {
  path: string;
  kind: SecretKind;
}

const NONE: readonly Secret[] = [];
const SHORTEST = 'a@b.co'.length;
const SHORTEST_TOKEN = 20;
/** A shorter secret has one of these, and most values have none. */
const CLUE = /[@=%]/;
/** Credentials that tell what they are. A random id looks like any other, so it is not guessed at. */
const TOKEN = new RegExp(
  [
    String.raw`Bearer (?=[\w.~+/-]{0,20}\d)[\w.~+/-]{16,}`,
    String.raw`[sr]k_(live|test)_\w{16,}`,
    String.raw`sk-(?=[\w-]{0,40}[A-Z])[\w-]{32,}`,
    String.raw`(gh[opsur]|github_pat|npm)_[A-Za-z\d_]{36,}`,
    String.raw`(glpat|xox[abprs])-[\w-]{20,}`,
    String.raw`(AKIA|ASIA)[A-Z\d]{16}\b`,
    String.raw`ya29\.[\w-]{20,}`,
  ]
    .map((it) => String.raw`(?<![\w-])${it}`)
    .join('|'),
  'g',
);

const maskTokens = (text: string): string => maskUrlSecrets(text).replace(TOKEN, '[redacted]');

/** A name, a path or a message that may be printed. */
export function maskSecrets(text: string): string {
  return maskEmails(maskTokens(text));
}

function kindIn(text: string): SecretKind | undefined {
  if (text.length < SHORTEST_TOKEN && (text.length < SHORTEST || !CLUE.test(text)))
    return undefined;
  if (maskTokens(text) !== text) return 'token';
  return maskEmails(text) === text ? undefined : 'email';
}

/** The e-mail addresses and tokens in the properties that are not `sensitive`. */
export function findSecrets(data: unknown, shape: Shape, path = ''): readonly Secret[] {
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
    if (typeof value === 'string' ? !kindIn(value) : typeof value !== 'object') continue;
    for (const it of findSecrets(value, marksOfProperty(shape, key), joinPath(path, key)))
      (found ??= []).push(it);
  }
  return found ?? NONE;
}
