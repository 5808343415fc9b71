import * as ng from '@angular/compiler';
import type { NodeOf } from '../syntax/nodes';
import type { Parsed } from '../syntax/parse-script';
import { build, type Span } from './build';
import { toStatements } from './markup';

export type TemplateParser = typeof parseTemplate;

/** Parses a template file, or the string literal at `literal` in a script. */
export function parseTemplate(file: string, text: string, literal?: Span): Parsed {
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
  let parsed = parse(true);
  // Before Angular 17, `@` and `}` were plain text.
  if (parsed.errors?.length && !/@(if|for|switch|defer)\s*[({]/.test(text)) parsed = parse(false);
  const [error] = parsed.errors ?? [];
  const span = literal ?? { start: 0, end: text.length };
  return {
    root: build('Program', span, { body: toStatements(parsed.nodes) }) as NodeOf<'Program'>,
    error: error && { offset: error.span.start.offset, message: error.msg },
  };
}
