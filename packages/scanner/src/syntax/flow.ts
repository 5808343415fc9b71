/** What only Flow can read, in code that is otherwise TypeScript. */
const FLOW_SYNTAX = [
  // The mark at which the parser gives up.
  /@(no)?flow\b/g,
  // A type's declaration: to the end of its line, and over each line that continues it.
  /^(export )?(opaque )?type \w+.*(\r?\n([ \t|&})\]>].*|(?=\r?\n[ \t])))*/gm,
  /^import type(of)? [^'"]*['"].*/gm,
  // `?string`, and the bars of `{| exact: true |}`.
  /(?<=[:<,] ?)\?(?=[\w({[])|(?<=\{)\||\|(?=\})/g,
  // The commonest cast, and the type that is left to inference.
  /: any(?=\))|<\*>|(?<=\)): \*/g,
];

/** Blanks out most of Flow's types. Every other character keeps its place. */
export function withoutFlow(code: string): string {
  return FLOW_SYNTAX.reduce(
    (text, syntax) => text.replace(syntax, (it) => it.replace(/./g, ' ')),
    code,
  );
}
