import type { LexiconSchema } from '@trackcue/core';
import { validateSchema } from '@trackcue/core/internal';
import type { Findings } from './audit-report';
import { fileError } from '../files/file-error';
import { readData } from '../files/read-data';

export type StoredAudit = Pick<Findings, 'total' | 'events' | 'unplanned'> &
  Partial<Pick<Findings, 'secrets'>>;

const text = { type: 'string' };
const count = { type: 'integer', minimum: 0 };

function seen(fields: Record<string, LexiconSchema>): LexiconSchema {
  return {
    type: 'object',
    properties: { count, firstSeen: text, lastSeen: text, suggestion: text, ...fields },
    required: ['count', ...Object.keys(fields)],
  };
}

const listOf = (items: LexiconSchema): LexiconSchema => ({ type: 'array', items });
const violation = seen({ path: text, severity: { enum: ['error', 'warning'] }, message: text });

/** The part of an audit's report that is read back. */
const REPORT: LexiconSchema = {
  type: 'object',
  properties: {
    version: { const: 1 },
    total: seen({ valid: count }),
    events: listOf(seen({ name: text, valid: count, violations: listOf(violation) })),
    unplanned: listOf(seen({ name: text })),
    secrets: listOf(seen({ path: text, kind: text })),
  },
  required: ['version', 'total', 'events', 'unplanned'],
};

export function readAudit(file: string): StoredAudit {
  const data = readData(file);
  const [fault] = validateSchema({ version: 1, events: {} }, REPORT, data).errors;
  if (!fault) return data as StoredAudit;
  throw fileError(
    file,
    undefined,
    `This is not what "trackcue audit --format json" prints. ${fault.message}`,
  );
}
