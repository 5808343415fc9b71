import type { ValidationCode, ValidationIssue, ValidationResult } from './types';

/**
 * An issue that is not yet put into words. A message costs more than the verdict, and those of a
 * failed alternative, or of a fault that an audit has met before, are never read.
 */
export interface Fault {
  code: ValidationCode;
  path: string;
  explain(): string;
}

export interface Faults {
  errors: Fault[];
  warnings: Fault[];
}

export function issueOf({ code, path, explain }: Fault): ValidationIssue {
  return { code, path, message: explain() };
}

export function resultOf({ errors, warnings }: Faults): ValidationResult {
  return { valid: !errors.length, errors: errors.map(issueOf), warnings: warnings.map(issueOf) };
}
