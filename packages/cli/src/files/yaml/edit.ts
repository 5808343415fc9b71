import { isDeepStrictEqual } from 'node:util';
import type { EditOptions } from '../document';
import { library } from '../libraries';
import { YamlLines } from './lines';
import { changedKeys, hasKeysOf, pinned, type Wanted, wantedMembers } from './members';
import { nodesIn, type YamlMember, type YamlNode } from './node';
import { yamlTree } from './parse';
import { styleOf, YamlPrinter, type YamlStyle } from './print';

export function yamlComments(text: string): string[] {
  if (!text.includes('#')) return [];
  const { Lexer } = library('yaml');
  const tokens = [...new Lexer().lex(text)];
  // The lexer puts this mark before a scalar, which may start with "#" too.
  return tokens.filter((token, at) => token.startsWith('#') && tokens[at - 1] !== '\x1f');
}

/** Makes YAML text hold `value`. All that is unchanged stays as it was typed. */
export function editYaml(source: string, value: unknown, options: EditOptions = {}): string {
  const text = source.endsWith('\n') ? source : `${source}\n`;
  const style = { ...styleOf(text), isAscii: options.isAscii };
  const edited = new YamlEditor(text, style, options).edit(yamlTree('', source), value);
  return source === text ? edited : edited.slice(0, -1);
}

/** Goes through the text once, from top to bottom. */
class YamlEditor {
  private readonly lines: YamlLines;
  private readonly printer: YamlPrinter;
  private readonly output: string[] = [];
  private copied = 0;
  /** The anchors that an alias uses, and those of them that no longer have their value. */
  private readonly used = new Set<string>();
  private readonly stale = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly style: YamlStyle,
    private readonly options: EditOptions,
  ) {
    this.lines = new YamlLines(text);
    this.printer = new YamlPrinter(style);
  }

  edit(root: YamlNode, value: unknown): string {
    if (this.text.includes('*'))
      for (const { alias } of nodesIn(root)) if (alias) this.used.add(alias);
    if (!this.editInside(root, value, false))
      this.splice(root.start, root.end, this.printer.block(value, 0));
    return this.output.join('') + this.text.slice(this.copied);
  }

  private splice(start: number, end: number, text: string): void {
    this.output.push(this.text.slice(this.copied, start), text);
    this.copied = end;
  }

  private retire(node: YamlNode): void {
    if (this.used.size) for (const { anchor } of nodesIn(node)) if (anchor) this.stale.add(anchor);
  }

  private usesStale(node: YamlNode): boolean {
    return !!this.stale.size && [...nodesIn(node)].some((it) => this.stale.has(it.alias!));
  }

  private editMember(member: YamlMember, value: unknown, isInFlow: boolean): void {
    const { node, head, start } = member;
    const isItem = member.key === undefined;
    const isSame = isDeepStrictEqual(node.value, value);
    const usesStale = this.usesStale(node);
    if (isSame && !usesStale) return;
    const isShared =
      node.alias !== undefined ||
      (this.options.keepsLines && this.used.has(node.anchor!) && !isSame);
    if (isShared && !usesStale && hasKeysOf(node.value, value))
      return this.extend(member, value, isInFlow);
    if (node.anchor && !isSame) this.stale.add(node.anchor);
    if (this.editInside(node, value, isInFlow)) return;
    this.retire(node);
    const staysFlow = isInFlow || (node.isFlow && !!node.members!.length);
    const printed = staysFlow
      ? (isInFlow && isItem ? '' : ' ') + this.printer.flow(value)
      : this.printer.afterHead(value, this.lines.columnOf(start), isItem);
    this.splice(head, node.end, printed);
  }

  /** Other places share this map and must not change, so it goes under `<<`, and the news beside it. */
  private extend(
    { node, head, start, key }: YamlMember,
    value: Record<string, unknown>,
    isInFlow: boolean,
  ): void {
    const news = changedKeys(node.value, value);
    const old = this.text.slice(head, node.end);
    if (isInFlow) {
      const pairs = news.map((it) => `, ${this.printer.flow(value[it], it)}`);
      return this.splice(head, node.end, ` { <<: ${old}${pairs.join('')} }`);
    }
    const step = key === undefined ? '- '.length : this.style.step;
    const column = this.lines.columnOf(start) + step;
    const newLine = `\n${' '.repeat(column)}`;
    const indented = old.replace(/\n(?=[^\n])/g, `\n${' '.repeat(step)}`);
    const pairs = news.map((it) => this.printer.member(it, value[it], column) + newLine);
    this.splice(head, node.end, `${newLine}${pairs.join('')}<<:${indented}`);
  }

  /** False, with nothing done, where a map or a list has to be written anew. */
  private editInside(node: YamlNode, value: unknown, isInFlow: boolean): boolean {
    const { members, isFlow } = node;
    if (!members) return false;
    const wanted = wantedMembers(node, value, (it) => this.usesStale(it));
    const kept = wanted.flatMap((it) => it.old ?? []);
    const isReordered = kept.some((it, at) => at && it.start < kept[at - 1]!.start);
    if (!wanted.length || isReordered) return false;
    const [first] = members as [YamlMember];
    if (isFlow) {
      // An empty `{}` gives way to lines, since all that it gains would else stand on one.
      if (kept.length < members.length || !(kept.length || isInFlow)) return false;
      this.editFlow(node, wanted);
    } else if (this.lines.isFirstOnLine(first.start)) this.editBlock(members, wanted);
    // The first member shares its line with a dash, and so has to stay the first.
    else if (kept[0] === first) this.editBlock(members, pinned(wanted, first, 'start'));
    else return false;
    return true;
  }

  private editBlock(members: YamlMember[], wanted: Wanted[]): void {
    const { lines, text } = this;
    const column = lines.columnOf(members[0]!.start);
    const isSpaced =
      members.length > 1 && members.slice(0, -1).every((it) => text[lines.below(it)] === '\n');
    const gap = isSpaced ? '\n' : '';
    let at = lines.above(members[0]!);
    let next = 0;
    const removeUpTo = (kept?: YamlMember): void => {
      for (; members[next] !== kept; next++) {
        this.retire(members[next]!.node);
        this.splice(at, (at = lines.below(members[next]!)), '');
      }
    };
    for (const { key, value, old } of wanted) {
      if (old) {
        removeUpTo(old);
        this.editMember(old, value, false);
        [at, next] = [lines.below(old), next + 1];
      } else {
        const printed = `${' '.repeat(column)}${this.printer.member(key, value, column)}\n`;
        this.splice(at, at, next ? gap + printed : printed + gap);
      }
    }
    removeUpTo();
  }

  /** Only adds. Where members have lines of their own, none goes last, so that no old line needs a comma. */
  private editFlow({ members = [], end }: YamlNode, wanted: Wanted[]): void {
    const print = ({ key, value }: Wanted): string => this.printer.flow(value, key);
    const last = members.at(-1);
    if (!last) return this.splice(end - 1, end - 1, wanted.map(print).join(', '));
    const hasLines = last.key !== undefined && this.lines.isFirstOnLine(last.start);
    let news: string[] = [];
    for (const it of hasLines ? pinned(wanted, last, 'end') : wanted) {
      if (!it.old) {
        news.push(print(it));
        continue;
      }
      const { start } = it.old;
      const space = this.lines.isFirstOnLine(start)
        ? `\n${' '.repeat(this.lines.columnOf(start))}`
        : ' ';
      this.splice(start, start, news.map((one) => `${one},${space}`).join(''));
      news = [];
      this.editMember(it.old, it.value, true);
    }
    this.splice(last.node.end, last.node.end, news.map((it) => `, ${it}`).join(''));
  }
}
