import { isDeepStrictEqual } from 'node:util';
import { isRecord, own } from '@trackcue/core/internal';
import type { EditOptions } from '../document';
import { keepOrder, matchItems } from '../keep-order';
import { library } from '../libraries';
import { YamlLines } from './lines';
import type { YamlMember, YamlNode } from './node';
import { yamlTree } from './parse';
import { styleOf, toYaml, YamlPrinter, type YamlStyle } from './print';

type Data = Record<string, unknown>;

/** A member that a map or a list is to have: one that it has, or else a new one. */
interface Wanted {
  key?: string;
  value: unknown;
  old?: YamlMember;
}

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

function* nodesIn(node: YamlNode): Iterable<YamlNode> {
  yield node;
  for (const it of node.members ?? []) yield* nodesIn(it.node);
}

const hasKeysOf = (old: unknown, value: unknown): value is Data =>
  isRecord(old) && isRecord(value) && Object.keys(old).every((key) => Object.hasOwn(value, key));

const differences = (old: unknown, value: Data): [string, unknown][] =>
  Object.entries(value).filter(([key, it]) => !isDeepStrictEqual(own(old as Data, key), it));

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
      this.splice(root.start, root.end, toYaml(value).trimEnd());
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
  private extend({ node, head, start, key }: YamlMember, value: Data, isInFlow: boolean): void {
    const news = differences(node.value, value);
    const old = this.text.slice(head, node.end);
    if (isInFlow) {
      const pairs = news.map(([name, it]) => `, ${this.printer.flowMember(name, it)}`);
      return this.splice(head, node.end, ` { <<: ${old}${pairs.join('')} }`);
    }
    const step = key === undefined ? '- '.length : this.style.step;
    const column = this.lines.columnOf(start) + step;
    const newLine = `\n${' '.repeat(column)}`;
    const indented = old.replace(/\n(?=[^\n])/g, `\n${' '.repeat(step)}`);
    const pairs = news.map(([name, it]) => this.printer.member(name, it, column) + newLine);
    this.splice(head, node.end, `${newLine}${pairs.join('')}<<:${indented}`);
  }

  /** False, with nothing done, where a map or a list has to be written anew. */
  private editInside(node: YamlNode, value: unknown, isInFlow: boolean): boolean {
    const { members, isFlow } = node;
    const wanted = members && this.membersFor(node, value);
    if (!wanted?.length) return false;
    const kept = wanted.flatMap((it) => it.old ?? []);
    if (kept.some((it, at) => at && it.start < kept[at - 1]!.start)) return false;
    if (isFlow) {
      // An empty `{}` gives way to lines, since all that it gains would else stand on one.
      if (kept.length < members!.length || !(kept.length || isInFlow)) return false;
      this.editFlow(node, wanted);
    } else {
      const [first] = members as [YamlMember];
      if (!this.lines.isFirstOnLine(first.start)) {
        // The first member shares its line with a dash, and so stays the first.
        if (kept[0] !== first) return false;
        wanted.unshift(
          ...wanted.splice(
            wanted.findIndex((it) => it.old === first),
            1,
          ),
        );
      }
      this.editBlock(members!, wanted);
    }
    return true;
  }

  private membersFor({ members = [], value: old }: YamlNode, value: unknown): Wanted[] | undefined {
    if (Array.isArray(old) && Array.isArray(value))
      return matchItems(old, value).map((at, index) => ({ value: value[index], old: members[at] }));
    if (!isRecord(old) || !isRecord(value)) return undefined;
    const merges = members.filter((it) => it.key === undefined);
    // A merge cannot leave a key out, so it is written out in full when one goes.
    const keepsMerges = hasKeysOf(old, value) && !merges.some((it) => this.usesStale(it.node));
    const pairs = new Map(members.flatMap((it) => (it.key === undefined ? [] : [[it.key, it]])));
    const wanted = keepOrder([...pairs.keys()], Object.keys(value))
      .filter(
        (key) => pairs.has(key) || !keepsMerges || !isDeepStrictEqual(own(old, key), value[key]),
      )
      .map((key): Wanted => ({ key, value: value[key], old: pairs.get(key) }));
    for (const merge of keepsMerges ? merges : []) {
      const at = wanted.findLastIndex((it) => it.old && it.old.start < merge.start) + 1;
      wanted.splice(at, 0, { value: merge.node.value, old: merge });
    }
    return wanted;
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
    const print = ({ key, value }: Wanted): string => this.printer.flowMember(key, value);
    const last = members.at(-1);
    if (!last) return this.splice(end - 1, end - 1, wanted.map(print).join(', '));
    if (last.key !== undefined && this.lines.isFirstOnLine(last.start))
      wanted.push(
        ...wanted.splice(
          wanted.findIndex((it) => it.old === last),
          1,
        ),
      );
    let news: string[] = [];
    for (const it of wanted) {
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
