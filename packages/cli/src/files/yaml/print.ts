import type { CollectionStyle, DumpOptions, Node, ScalarStyleRule } from 'js-yaml';
import { library } from '../libraries';
import { asAscii } from '../print-json';

/** How a file's YAML is laid out, for new text to follow. */
export interface YamlStyle {
  /** The spaces of one level. */
  step: number;
  /** A list's dashes stand further in than its key. */
  indentsLists: boolean;
  /** `{ a: [ b ] }`, and not `{a: [b]}`. */
  padsBrackets: boolean;
  isAscii?: boolean;
}

export function styleOf(text: string): YamlStyle {
  return {
    step: /^ +(?=[^\s#-])/m.exec(text)?.[0].length ?? 2,
    indentsLists: !/^( *)[^\s#-].*:\n\1- /m.test(text),
    padsBrackets: /[[{] /.test(text),
  };
}

/**
 * A block scalar would take in the comments that are indented below it, and js-yaml alone reads
 * `1e999` as text.
 */
const NEEDS_QUOTES = /\n|^[-+.]*\d/;

/** A list in a list is a row, and keeps to one line. */
function flattenRows(node: Node, flow: CollectionStyle): void {
  if (node.kind === 'mapping') for (const it of node.items) flattenRows(it.value, flow);
  if (node.kind !== 'sequence') return;
  for (const item of node.items) {
    if (item.kind === 'sequence') item.style = flow;
    else flattenRows(item, flow);
  }
}

function dumpOptions({ step, indentsLists, padsBrackets, isAscii }: YamlStyle): DumpOptions {
  const { COLLECTION_STYLE, DEFAULT_SCALAR_STYLE_RULES, SCALAR_STYLE, strTag } = library('js-yaml');
  const quote: ScalarStyleRule = (layout) => {
    const { value, tag } = layout.node;
    if (
      tag === strTag.tagName &&
      (NEEDS_QUOTES.test(value) || (isAscii && asAscii(value) !== value))
    )
      layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
  };
  return {
    indent: step,
    seqNoIndent: !indentsLists,
    flowBracketPadding: padsBrackets,
    lineWidth: -1,
    noRefs: true,
    quoteStyle: 'double',
    scalarStyleRules: [quote, ...Object.values(DEFAULT_SCALAR_STYLE_RULES)],
    transform: ([document]) => flattenRows(document!.contents!, COLLECTION_STYLE.FLOW),
  };
}

/** Prints JSON data as YAML, to stand at some place in a file. */
export class YamlPrinter {
  private readonly options: DumpOptions;

  constructor(private readonly style: YamlStyle) {
    this.options = dumpOptions(style);
  }

  /** A value whose first line has been indented to the column. */
  block(value: unknown, column: number): string {
    return this.dump(value, this.options).replaceAll('\n', `\n${' '.repeat(column)}`);
  }

  /** The lines of a pair, or with no key of a list's item, from its key or its dash on. */
  member(key: string | undefined, value: unknown, column: number): string {
    return this.block(holderOf(key, value), column);
  }

  /** What follows the colon, or the dash, of a member in this column. */
  afterHead(value: unknown, column: number, isItem: boolean): string {
    return this.member(isItem ? undefined : 'k', value, column).slice((isItem ? '-' : 'k:').length);
  }

  /** On one line, as it can stand inside braces or brackets. With no key, the value alone. */
  flow(value: unknown, key?: string): string {
    const printed = this.dump(holderOf(key, value), { ...this.options, flowLevel: 0 });
    return printed.slice(1, -1).trim();
  }

  private dump(value: unknown, options: DumpOptions): string {
    const text = library('js-yaml').dump(value, options).slice(0, -1);
    return this.style.isAscii ? asAscii(text) : text;
  }
}

const holderOf = (key: string | undefined, value: unknown): object =>
  key === undefined ? [value] : { [key]: value };

export function toYaml(value: unknown): string {
  return `${new YamlPrinter(styleOf('')).block(value, 0)}\n`;
}
