import type { YamlMember } from './node';

/** Text that ends with a line break, seen as the lines of its block maps and lists. */
export class YamlLines {
  constructor(private readonly text: string) {}

  startOf(offset: number): number {
    return offset && this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  columnOf(offset: number): number {
    return offset - this.startOf(offset);
  }

  /** False for what follows a dash, a brace or a comma. */
  isFirstOnLine(offset: number): boolean {
    let at = offset;
    while (this.text[at - 1] === ' ') at--;
    return at === 0 || this.text[at - 1] === '\n';
  }

  /** Where a member's lines start, with the comments above it. Those at the top are the file's. */
  above({ start }: YamlMember): number {
    const own = this.startOf(start);
    let at = own;
    while (at > 0 && this.commentColumn(this.startOf(at - 1)) >= 0) at = this.startOf(at - 1);
    return start === own ? own : at;
  }

  /** Where a member's lines end, with the comments that are indented under it. */
  below({ start, node }: YamlMember): number {
    const column = this.columnOf(start);
    let at = this.next(node.end);
    while (this.commentColumn(at) > column) at = this.next(at);
    return at;
  }

  private next(offset: number): number {
    return this.text.indexOf('\n', offset) + 1;
  }

  private commentColumn(lineStart: number): number {
    let at = lineStart;
    while (this.text[at] === ' ') at++;
    return this.text[at] === '#' ? at - lineStart : -1;
  }
}
