const SIGNATURES = {
  zip: 'PK\x03\x04',
  gzip: '\x1f\x8b',
  /** Office's format before 2007, which also wraps a workbook that has a password. */
  ole: '\xd0\xcf\x11\xe0',
  pdf: '%PDF',
  parquet: 'PAR1',
};

export type BinaryKind = keyof typeof SIGNATURES;

/** The binary format that a file's first bytes announce, if any. */
export function binaryKindOf(bytes: Buffer): BinaryKind | undefined {
  const head = bytes.toString('latin1', 0, 4);
  return (Object.keys(SIGNATURES) as BinaryKind[]).find((it) => head.startsWith(SIGNATURES[it]));
}
