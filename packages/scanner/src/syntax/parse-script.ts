import { type Comment, type ParserOptions, parseSync } from 'oxc-parser';
import { withoutFlow } from './flow';
import type { NodeOf } from './nodes';

export interface Parsed {
  root: NodeOf<'Program'>;
  error?: { offset: number; message: string };
}

/** JavaScript files often hold JSX, and sometimes Flow's types, which mostly read as TypeScript. */
function languagesOf(file: string): NonNullable<ParserOptions['lang']>[] {
  if (/\.d\.[cm]?ts$/.test(file)) return ['dts'];
  if (/\.([cm]?ts|json)$/.test(file)) return ['ts'];
  return file.endsWith('.tsx') ? ['tsx'] : ['jsx', 'tsx'];
}

const EXPORT_FROM = /^export ([\w$]+)(?=(?:, (\{[^{}]*\}))? (from ['"].*?['"]))/gm;

/** Babel's `export name from './x'`, as an import there and an export at the end, so that no code moves. */
function withoutExportFrom(code: string): string {
  let exports = '';
  const imports = code.replace(EXPORT_FROM, (_all, name: string, others = '{}', from: string) => {
    const local = name === 'default' ? '$efault' : name;
    exports += `\nexport { ${local} as ${name} }; export ${others} ${from};`;
    return `import ${local}`;
  });
  return imports + exports;
}

/** Gives the tree, or else as much as the parser could recover, with its first error. */
export function parseScript(file: string, text: string): Parsed {
  const code = file.endsWith('.json') ? `export default ${text}` : text;
  const isJavaScript = /\.[cm]?jsx?$/.test(file);
  let first: Parsed | undefined;
  for (const lang of languagesOf(file)) {
    const source = isJavaScript && lang === 'tsx' ? withoutExportFrom(withoutFlow(code)) : code;
    const { program: root, errors } = parseSync(file, source, { lang, preserveParens: false });
    const [error] = errors;
    // The parser gives an empty tree at an error that it cannot get past, and else a whole one.
    if (!error || (root.body.length && lang !== 'jsx')) return { root };
    first ??= { root, error: { offset: error.labels[0]?.start ?? 0, message: error.message } };
  }
  return first!;
}

/** Few files' comments are ever wanted, so they are not kept with the tree. */
export function commentsIn(file: string, text: string): Comment[] {
  return parseSync(file, text, { lang: languagesOf(file).at(-1) }).comments;
}
