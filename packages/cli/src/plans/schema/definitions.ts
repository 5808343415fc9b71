import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Schema } from '@trackcue/core/internal';
import { isDataFile, readDocument } from '../../files/read-data';
import type { Notes } from '../notes';
import { Spot } from '../spot';

type Convert = (target: Spot, base: Spot) => Schema;

/**
 * What the plan's `$ref`s point to, moved to the Lexicon's `definitions`. Each target is converted
 * once and never inlined, so that a recursive or much-repeated reference costs nothing.
 */
export class Definitions {
  private readonly files = new Map<string, Spot>();
  private readonly ids = new Map<string, Spot>();
  private readonly names = new Map<unknown, string>();
  private readonly pending = new Map<string, () => Schema>();
  private readonly converted = new Map<string, Schema>();
  private isConverting = false;
  private hasLoss = false;

  constructor(
    roots: Spot[],
    private readonly omitted: Notes,
  ) {
    for (const root of roots) {
      this.files.set(resolve(root.document.file), root);
      const id = root.at('$id').text();
      if (id) this.ids.set(id.replace(/#$/, ''), root);
    }
  }

  /** The file that a reference names. A URL is never fetched: only a file's `$id` can match it. */
  rootOf(ref: string, base: Spot): Spot | undefined {
    const [address = ''] = ref.split('#');
    if (!address) return base;
    if (this.ids.has(address) || /^\w+:|^[/\\]/.test(address)) return this.ids.get(address);
    const file = resolve(dirname(base.document.file), decode(address));
    if (!this.files.has(file) && isDataFile(file) && existsSync(file))
      this.files.set(file, Spot.rootOf(readDocument(file)));
    return this.files.get(file);
  }

  /** The Lexicon's own `$ref` for a plan's, or undefined if that points to nothing. */
  refer(ref: string, base: Spot, convert: Convert): string | undefined {
    const pointer = ref.split('#')[1] ?? '';
    if (pointer && !pointer.startsWith('/')) return undefined;
    const keys = pointer.split('/').slice(1).map(unescapeKey);
    // A schema inside a larger file may point from its own root or from the file's.
    const roots = [this.rootOf(ref, base), ref.startsWith('#') && Spot.rootOf(base.document)];
    for (const root of roots) {
      const target = root && keys.reduce(step, root);
      if (!root || !target || target.value === undefined) continue;
      const wanted = keys.at(-1) ?? basename(root.document.file).replace(/\..*/, '');
      return `#/definitions/${this.nameOf(target, wanted, () => convert(target, root))}`;
    }
    return undefined;
  }

  /** Whether all that was referred to so far is sure to be carried over with nothing left out. */
  areWhole(): boolean {
    if (this.isConverting) return false;
    this.convertPending();
    return !this.hasLoss;
  }

  finish(): Record<string, Schema> {
    this.convertPending();
    return Object.fromEntries(this.converted);
  }

  private convertPending(): void {
    const before = this.omitted.count;
    this.isConverting = true;
    // Converting one may add others; a Map's iterator reaches those too.
    for (const [name, convert] of this.pending) {
      this.converted.set(name, convert());
      this.pending.delete(name);
    }
    this.isConverting = false;
    this.hasLoss ||= this.omitted.count > before;
  }

  private nameOf({ value }: Spot, wanted: string, convert: () => Schema): string {
    const known = this.names.get(value);
    if (known) return known;
    // Equal copies become one, unless they hold references, which may lead to different places.
    const content = `${wanted} ${JSON.stringify(value)}`;
    let name = content.includes('"$ref"') ? undefined : this.names.get(content);
    if (!name) {
      const stem = wanted.replace(/[^\p{L}\p{N}_.-]+/gu, '_') || 'schema';
      name = stem;
      for (let count = 2; this.pending.has(name) || this.converted.has(name); count++)
        name = `${stem}_${count}`;
      this.pending.set(name, convert);
    }
    this.names.set(value, name).set(content, name);
    return name;
  }
}

const step = (spot: Spot, key: string): Spot => spot.at(Array.isArray(spot.value) ? +key : key);

const unescapeKey = (key: string): string =>
  decode(key).replaceAll('~1', '/').replaceAll('~0', '~');

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
