import { isRecord } from '@trackcue/core/internal';
import { toJson } from '../print-json';
import { isPlainText, MAX_KEY_LENGTH } from './scalars';

/** How a file's YAML is laid out, for new text to follow. */
export interface YamlStyle {
  /** The spaces of one level. */
  step: number;
  /** A list's dashes stand further in than its key. */
  indentsLists: boolean;
  /** `[ a ]`, and not `[a]`. */
  padsBrackets: boolean;
  isAscii?: boolean;
}

export function styleOf(text: string): YamlStyle {
  return {
    step: /^ +(?=[^\s#-])/m.exec(text)?.[0].length ?? 2,
    indentsLists: !/^( *)[^\s#-].*:\n\1- /m.test(text),
    padsBrackets: /\[ /.test(text),
  };
}

const isFilled = (value: unknown): value is object =>
  typeof value === 'object' && !!value && Object.keys(value).length > 0;

/** Prints JSON data as YAML. */
export class YamlPrinter {
  constructor(private readonly style: YamlStyle) {}

  /** On one line, as it can stand inside braces or brackets. */
  flow(value: unknown): string {
    if (!isFilled(value)) return this.scalar(value, true);
    if (!Array.isArray(value))
      return `{ ${Object.entries(value)
        .map(([key, it]) => this.flowMember(key, it))
        .join(', ')} }`;
    const padding = this.style.padsBrackets ? ' ' : '';
    return `[${padding}${value.map((it) => this.flow(it)).join(', ')}${padding}]`;
  }

  /** A pair, or with no key a list's item. */
  flowMember(key: string | undefined, value: unknown): string {
    return (key === undefined ? '' : `${this.scalar(key, true)}: `) + this.flow(value);
  }

  /** The lines of a pair or an item, from its key or its dash on. */
  member(key: string | undefined, value: unknown, column: number): string {
    if (key === undefined) return `-${this.afterHead(value, column, true)}`;
    const name = this.scalar(key);
    const head = name.length > MAX_KEY_LENGTH ? `? ${name}\n${' '.repeat(column)}` : name;
    return `${head}:${this.afterHead(value, column, false)}`;
  }

  /** What follows the colon, or the dash, of a member in this column. */
  afterHead(value: unknown, column: number, isItem: boolean): string {
    if (!isFilled(value)) return ` ${this.scalar(value)}`;
    if (isItem && Array.isArray(value)) return ` ${this.flow(value)}`;
    if (isItem) return ` ${this.block(value, column + '- '.length)}`;
    const inner = column + (isRecord(value) || this.style.indentsLists ? this.style.step : 0);
    return `\n${' '.repeat(inner)}${this.block(value, inner)}`;
  }

  /** A value whose first line has been indented to the column. */
  block(value: unknown, column: number): string {
    if (!isFilled(value)) return this.scalar(value);
    const members = Array.isArray(value)
      ? value.map((it) => this.member(undefined, it, column))
      : Object.entries(value).map(([key, it]) => this.member(key, it, column));
    return members.join(`\n${' '.repeat(column)}`);
  }

  private scalar(value: unknown, isInFlow = false): string {
    const json = toJson(value, this.style);
    const isPlain =
      typeof value === 'string' &&
      isPlainText(value) &&
      !(isInFlow && /[,[\]{}]/.test(value)) &&
      !json.includes('\\u');
    return isPlain ? value : json;
  }
}

export function toYaml(value: unknown): string {
  return `${new YamlPrinter(styleOf('')).block(value, 0)}\n`;
}
