// A file's top-level statements, told apart by indentation alone, which costs far less than a parse.
import { basename, dirname } from 'node:path';
import { groupBy } from '../../../group-by';

const WORD = /[\p{ID_Continue}$]+/gu;
const TOP_LEVEL = /\n(?=[^\s})\]>])/;
const DECLARED =
  /^(?:[a-z]+ )*?(?:function\*?|class|(?:const )?enum|const|let|var|interface|type) ([\p{ID_Continue}$]+)/u;
const ENUM = /^export (const )?enum \w+ \{\s*\n/;
const SCRIPT = /\.[cm]?[jt]sx?$/;

export const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

export const statementsOf = (text: string): string[] =>
  text.split(TOP_LEVEL).filter((it) => !/^(import\b|\/[/*])/.test(it));

/** The statements that one text has and the other lacks. An enum's member counts as one. */
export function statementsOnlyIn(text: string, other: string): string[] {
  const [statements, lines] = [new Set(statementsOf(other)), new Set(other.split('\n'))];
  return statementsOf(text).flatMap((it) => {
    if (statements.has(it)) return [];
    if (!ENUM.test(it)) return it;
    return it.split('\n').flatMap((line) => {
      const member = !lines.has(line) && /^\s+(\w+)/.exec(line)?.[1];
      return member ? `export const ${member}` : [];
    });
  });
}

/** The words by which other files use a statement: what it exports, or else the file's name. */
function exportedBy(statement: string, file: string): string[] {
  const listed = /^export (?:type )?\{([^}]*)/.exec(statement)?.[1];
  if (listed) return wordsIn(listed).filter((it) => it !== 'as' && it !== 'type');
  if (SCRIPT.test(file) && !/^(export|module\.)/.test(statement)) return [];
  const name = !statement.startsWith('export default') && DECLARED.exec(statement)?.[1];
  const stem = basename(file).replace(/\.\w+$/, '');
  return [name || (stem === 'index' ? basename(dirname(file)) : stem)];
}

/** A React component takes data from the code that uses it, and gives it none. */
function mayGiveData(statement: string): boolean {
  return !/^[A-Z][a-z]/.test(DECLARED.exec(statement)?.[1] ?? '') || !/<\/|\/>/.test(statement);
}

/** A constant, a type or a helper. Through a hook or a class, any change leads to most of an app. */
export function isPlain(statement: string): boolean {
  const [declaration = '', name = ''] = DECLARED.exec(statement) ?? [];
  return (
    mayGiveData(statement) &&
    !/^use[A-Z]/.test(name) &&
    !/^@|\bclass /.test(declaration || statement)
  );
}

/** What a file exports that is, or uses, one of these statements. */
export function exportsAffected(
  file: string,
  text: string,
  statements: string[],
  passesOn = mayGiveData,
): string[] {
  const uses = groupBy(
    statementsOf(text).flatMap((it) =>
      [...new Set(wordsIn(it))].map((word) => ({ word, user: it })),
    ),
    (it) => it.word,
  );
  const affected = new Set(statements.filter(passesOn));
  for (const statement of affected) {
    const users = (uses.get(DECLARED.exec(statement)?.[1] ?? '') ?? []).map((it) => it.user);
    for (const user of users) if (passesOn(user) && !ENUM.test(user)) affected.add(user);
  }
  return [...affected].flatMap((it) => exportedBy(it, file));
}
