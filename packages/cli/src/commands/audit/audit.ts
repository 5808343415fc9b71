import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { CliError, EXIT } from '../../exit';
import type { AuditReport } from '../../exports/audit-report';
import { findSources } from '../../exports/input/sources';
import { Plan } from '../../exports/plan';
import { readLexicon } from '../../lexicon/file';
import { type GlobalOptions, loadProject } from '../../project/config';
import { printJson } from '../../terminal/print';
import { auditSources } from './audit-sources';
import { splitEventNames } from './event-names';
import { FunnelTally } from './funnel';
import { failuresOf } from './gates';
import { printReport } from './print-report';

export interface AuditOptions extends GlobalOptions {
  format: 'text' | 'json';
  maxInvalid: number;
  expect?: string[];
  expectAll?: boolean;
  funnel?: string[];
  window: number;
}

export async function audit(paths: string[], options: AuditOptions): Promise<void> {
  const plan = new Plan(readLexicon(loadProject(options).lexiconFile));
  const planned = new Set(plan.events.keys());
  const expected = (options.expect ?? []).flatMap((it) => splitEventNames('--expect', it, planned));
  const funnels = (options.funnel ?? []).map((text) => {
    const steps = splitEventNames('--funnel', text, new Set([...planned, PAGE_VIEW_EVENT]));
    if (steps.length > 1) return new FunnelTally(steps, options.window);
    throw new CliError('--funnel needs two steps or more, separated by commas.');
  });

  const findings = await auditSources(findSources(paths), plan, funnels);
  if (options.expectAll) expected.push(...findings.missing);
  const failures = failuresOf(findings, { maxInvalid: options.maxInvalid, expected });
  const report: AuditReport = { version: 1, ...findings, failures };
  process.exitCode = failures.length ? EXIT.findings : EXIT.fine;
  (options.format === 'json' ? printJson : printReport)(report);
}
