// A report may gain lines, and loses none. So a declaration that still means the same keeps its text.

/** Without what the formatter adds, drops or changes: quotes, separators and a union's first `|`. */
const tokensOf = (code: string): string[] =>
  code
    .replaceAll('"', "'")
    .replace(/(^|[=:(<,?]|=>)\s*\|/g, '$1')
    .match(/\w+|[^\s\w,;]/g) ?? [];

/** Around a whole type or one member of a union, unless `[]`, `&` or `=>` follows. */
const IDLE_BRACKETS = /(?<=[:=|<] )\( ([^()]*) \)(?! [[&=])/g;

/**
 * Gives a function that finds a declaration's committed text, if it differs at most by `export`,
 * or by naming a type that was written out. A new `export` then becomes a line of its own.
 */
export function keepWording(
  committed: string[],
  declarations: string[],
): (declaration: string) => string[] | undefined {
  const aliases = new Map(
    declarations.flatMap((it) => {
      const [, name, meaning] = /^export type (\w+) =(.*)$/s.exec(it) ?? [];
      if (!name) return [];
      const tokens = tokensOf(meaning!);
      return [[name, tokens.includes('|') ? ['(', ...tokens, ')'] : tokens]];
    }),
  );
  const meaningOf = (declaration: string): string => {
    const [kind, name, ...rest] = tokensOf(declaration.replace(/^export /, ''));
    const tokens = [kind, name, ...rest.flatMap((it) => aliases.get(it) ?? it)];
    return tokens.join(' ').replace(IDLE_BRACKETS, '$1');
  };
  const texts = new Map(committed.map((it) => [meaningOf(it), it]));

  return (declaration) => {
    const text = texts.get(meaningOf(declaration));
    if (!text) return undefined;
    const exported = /^export \w+ (\w+)/.exec(declaration)?.[1];
    // A lost export must show as a changed line.
    if (text.startsWith('export')) return declaration.startsWith('export') ? [text] : undefined;
    return exported ? [text, `export type { ${exported} };`] : [text];
  };
}
