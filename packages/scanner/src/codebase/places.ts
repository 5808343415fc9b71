import { resolve } from 'node:path';
import { memoize } from '../memoize';
import type { Node } from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import type { Codebase } from './codebase';
import { portablePath } from './paths';

export interface Place {
  /** From the project's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
}

const LINE_BREAK = /\r\n?|\n/g;

export function comparePlaces(a: Place, b: Place): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

/** By code unit, so that the order is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** In a sorted list, by halving: a generated file may have an event on each of its many lines. */
function lastIndexUpTo(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (sorted[middle]! <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Turns offsets into lines and columns, which count from 1. */
export class Places {
  constructor(
    private readonly root: string,
    private readonly codebase: Codebase,
  ) {}

  private readonly lineStarts = memoize((file: string): number[] => {
    const breaks = this.codebase.textOf(file).matchAll(LINE_BREAK);
    return [0, ...[...breaks].map((it) => it.index + it[0].length)];
  });

  /** The lines of a place's file. */
  readonly linesOf = memoize((file: string): string[] =>
    this.codebase.textOf(resolve(this.root, file)).split(LINE_BREAK),
  );

  at(file: string, offset: number): Place {
    const starts = this.lineStarts(file);
    const line = lastIndexUpTo(starts, offset);
    return {
      file: portablePath(this.root, file),
      line: line + 1,
      column: offset - starts[line]! + 1,
    };
  }

  of(node: Node): Place {
    return this.at(sourceOf(node).file, node.start);
  }
}
