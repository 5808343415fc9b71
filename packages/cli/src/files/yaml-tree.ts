import type { CST, Document, Pair } from 'yaml';
import { fileError, lineAt } from './file-error';
import { library } from './libraries';
import { LIMITS, TOO_DEEP, tooLarge } from './limits';

const CAUSES: Record<string, string> = {
  TAB_AS_INDENT: 'YAML is indented with spaces, not tabs.',
  MULTILINE_IMPLICIT_KEY:
    'This is not "key: value". Look for stray text, or a colon with no plain space after it.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put text that holds ": " in quotes.',
};

/** Parsing is most of an edit's cost, and a file is read before it is edited. */
let latest: { text: string; tree: Document } | undefined;

/** The syntax tree, which must not be changed, or a `CliError`. */
export function yamlTree(file: string, text: string): Document {
  if (latest?.text !== text) latest = { text, tree: parse(file, text) };
  return latest.tree;
}

/** A tree of the caller's own, for text that `yamlTree` has accepted. */
export function editableYamlTree(text: string): Document {
  const tree = yamlTree('', text);
  latest = undefined;
  return tree;
}

/** The parser is fed by hand, to stop at once if it goes too deep. */
function parse(file: string, text: string): Document {
  if (text.length > LIMITS.yamlBytes) throw fileError(file, undefined, tooLarge(LIMITS.yamlBytes));
  const { Composer, Lexer, Parser } = library('yaml');
  const refuse = (offset: number, cause: string): never => {
    throw fileError(file, lineAt(text, offset), cause);
  };
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > LIMITS.depth * 2) refuse(parser.offset, TOO_DEEP);
    }
    yield* parser.end();
  }
  const composer = new Composer({ schema: 'core', resolveKnownTags: false, uniqueKeys: false });
  const [tree, second] = composer.compose(tokens(), true, text.length);
  const [error] = tree!.errors;
  if (error) refuse(error.pos[0], CAUSES[error.code] ?? `${error.message}.`);
  if (second) refuse(second.range[0], 'A second YAML document starts here. Keep one to a file.');
  return tree!;
}

/** A key as it was typed, so that `1.10` and `null` stay names. */
export function keyOf({ key }: Pair): string {
  return library('yaml').isScalar(key) ? String(key.source ?? key.value) : String(key);
}

export function isMergeKey({ key }: Pair): boolean {
  return library('yaml').isScalar(key) && key.type === 'PLAIN' && key.source === '<<';
}
