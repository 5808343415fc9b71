export type DataPath = readonly (string | number)[];

/** A parsed JSON or YAML file. */
export interface DataDocument {
  file: string;
  value: unknown;
  /** The line of the value at this path, or of its nearest ancestor that has one. */
  lineOf(path: DataPath): number | undefined;
}

export function duplicateKey(key: string, firstLine: number): string {
  return `${JSON.stringify(key)} is here twice; it is also on line ${firstLine}. Keep one.`;
}

export interface EditOptions {
  /** Prefer a layout that changes no old line to one that keeps the order of new keys. */
  keepsLines?: boolean;
  /** Escape all that is not ASCII in new text. */
  isAscii?: boolean;
  /** Whether an empty JSON object is to have each brace on a line, so that it can gain lines. */
  isOpen?(path: DataPath): boolean;
}
