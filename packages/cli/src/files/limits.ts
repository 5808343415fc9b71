export const MB = 1024 * 1024;

/** Far above real use: a plan of 1,000 events is about 2 MB, and a dozen levels deep. */
export const LIMITS = {
  fileBytes: 50 * MB,
  /** YAML takes many times longer to parse than JSON. */
  yamlBytes: 10 * MB,
  markdownBytes: 5 * MB,
  /** A workbook's XML. */
  unpackedBytes: 100 * MB,
  cells: 10_000_000,
  /** As in Google Sheets; Excel allows fewer. */
  cellCharacters: 50_000,
  depth: 100,
  /** What YAML aliases may add to a file by repeating its parts. */
  repeatedValues: 1_000_000,
} as const;

export const TOO_DEEP = `This is nested more than ${LIMITS.depth} levels deep, which is the limit.`;

export function tooLarge(limit: number): string {
  return `The file is larger than ${limit / MB} MB, which is the limit.`;
}
