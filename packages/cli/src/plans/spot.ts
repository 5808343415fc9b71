import { isRecord, own } from '@trackcue/core/internal';
import type { DataDocument, DataPath } from '../files/document';
import { fileError } from '../files/file-error';

/** Where in a plan something was found. */
export interface Place {
  file: string;
  line?: number;
  /** The event, or the sheet, that it belongs to. */
  within?: string;
}

/** A value in a JSON or YAML plan that knows where it is. */
export class Spot {
  private constructor(
    readonly document: DataDocument,
    readonly value: unknown,
    private readonly path: DataPath = [],
    private readonly event?: string,
  ) {}

  static rootOf(document: DataDocument): Spot {
    return new Spot(document, document.value);
  }

  at(...keys: DataPath): Spot {
    let value = this.value;
    for (const key of keys) {
      const isContainer = isRecord(value) || (Array.isArray(value) && typeof key === 'number');
      value = isContainer ? own(value as Record<string, unknown>, String(key)) : undefined;
    }
    return new Spot(this.document, value, [...this.path, ...keys], this.event);
  }

  /** The same spot, less these keys. */
  without(...keys: string[]): Spot {
    const rest = this.entries().filter(([key]) => !keys.includes(key));
    const value = Object.fromEntries(rest.map(([key, spot]) => [key, spot.value]));
    return new Spot(this.document, value, this.path, this.event);
  }

  inEvent(name: string): Spot {
    return new Spot(this.document, this.value, this.path, name);
  }

  has(...keys: DataPath): boolean {
    return this.at(...keys).value !== undefined;
  }

  keys(): string[] {
    return isRecord(this.value) ? Object.keys(this.value) : [];
  }

  entries(): [string, Spot][] {
    return this.keys().map((key) => [key, this.at(key)]);
  }

  items(): Spot[] {
    return Array.isArray(this.value) ? this.value.map((_item, index) => this.at(index)) : [];
  }

  /** Text that is not blank. YAML reads a name such as 404 as a number, so that counts too. */
  text(): string | undefined {
    const isText = typeof this.value === 'string' || typeof this.value === 'number';
    return isText && String(this.value).trim() ? String(this.value) : undefined;
  }

  isEmpty(): boolean {
    const { value } = this;
    if (typeof value === 'object' && value) return Object.keys(value).length === 0;
    return value === undefined || value === null || value === '';
  }

  place(): Place {
    return { file: this.document.file, line: this.document.lineOf(this.path), within: this.event };
  }

  refuse(cause: string): never {
    return refuseAt(this.place(), cause);
  }
}

export function refuseAt({ file, line, within }: Place, cause: string): never {
  throw fileError(file, line, within === undefined ? cause : `${cause} (in ${within})`);
}
