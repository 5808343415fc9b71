import * as ng from '@angular/compiler';
import type { Node } from '../syntax/nodes';
import type { Parsed } from '../syntax/parse-script';
import { build, type Span } from './build';
import { toStatements } from './markup';

export type TemplateParser = typeof parseTemplate;

/** Parses a template file, or the string literal at `literal` in a script. */
export function parseTemplate(file: string, text: string, literal?: Span): Parsed {
  const span = literal ?? { start: 0, end: text.length };
  const program = (body: Node[]): Parsed['root'] => build('Program', span, { body }) as never;
  try {
    const { nodes, errors } = parseMarkup(file, text, literal);
    // Older releases allow any expression there, and the tree is whole.
    const error = errors?.find((it) => !it.msg.includes('two-way binding'));
    const root = program(toStatements(nodes));
    return { root, error: error && { offset: error.span.start.offset, message: error.msg } };
  } catch (error) {
    // The compiler throws at some input, such as markup that is nested thousands deep.
    return { root: program([]), error: { offset: span.start, message: (error as Error).message } };
  }
}

function parseMarkup(file: string, text: string, literal?: Span): ng.ParsedTemplate {
  const range = literal && {
    startPos: literal.start + 1,
    endPos: literal.end - 1,
    startLine: 0,
    startCol: 0,
  };
  const parse = (hasBlocks: boolean): ng.ParsedTemplate =>
    ng.parseTemplate(text, file, {
      range,
      escapedString: !!literal,
      preserveWhitespaces: true,
      preserveLineEndings: true,
      alwaysAttemptHtmlToR3AstConversion: true,
      enableBlockSyntax: hasBlocks,
      enableLetSyntax: hasBlocks,
    });
  const parsed = parse(true);
  // Before Angular 17, `@` and `}` were plain text.
  const isOld = parsed.errors?.length && !/@(if|for|switch|defer)\s*[({]/.test(text);
  return isOld ? parse(false) : parsed;
}
