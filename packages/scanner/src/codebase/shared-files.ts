import { basename } from 'node:path';
import { memoize } from '../memoize';
import type { Tree } from '../syntax/source';
import { GramFilter } from './gram-filter';

interface SharedFile {
  text: string;
  filter?: GramFilter;
  trees: { start: number | undefined; tree: Tree; users: Set<object> }[];
}

/**
 * The work on a file that depends only on its name and text, done once for all the versions of a
 * project that have it.
 */
export class SharedFiles {
  /** By name and length, which cost less to look up than a text. */
  readonly #alike = memoize<string, SharedFile[]>(() => []);

  filterOf(file: string, text: string): GramFilter {
    return (this.#find(file, text).filter ??= new GramFilter(text));
  }

  /**
   * A tree that `user` does not have yet: a node stands at one place in a codebase, though two of
   * its files may be the same. `start` is where a template begins, in the file or in a script.
   */
  treeFor(
    user: object,
    file: string,
    text: string,
    start: number | undefined,
    parse: () => Tree,
  ): Tree {
    const { trees } = this.#find(file, text);
    let found = trees.find((it) => it.start === start && !it.users.has(user));
    if (!found) trees.push((found = { start, tree: parse(), users: new Set() }));
    found.users.add(user);
    return found.tree;
  }

  #find(file: string, text: string): SharedFile {
    const files = this.#alike(`${basename(file)}:${text.length}`);
    let found = files.find((it) => it.text === text);
    if (!found) files.push((found = { text, trees: [] }));
    return found;
  }
}
