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
