import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { CliError, EXIT } from '../../exit';
import type { AuditReport } from '../../exports/audit-report';
import { findSources } from '../../exports/input/sources';
import { Plan } from '../../exports/plan';
import { readAudit } from '../../exports/read-audit-report';
import { readLexicon } from '../../lexicon/file';
import { type GlobalOptions, loadProject } from '../../project/config';
import { printJson, printNote } from '../../terminal/print';
import { auditSources } from './audit-sources';
import { BreakdownTally } from './breakdown';
import { compareAudits } from './compare';
import { splitEventNames } from './event-names';
import { FunnelTally } from './funnel';
import { failuresOf } from './gates';
import { printReport } from './print-report';

export interface AuditOptions extends GlobalOptions {
  format: 'text' | 'json';
  maxInvalid: number;
  maxBroken: number;
  by?: string;
  against?: string;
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

  const breakdown = options.by === undefined ? undefined : new BreakdownTally(options.by, plan);
  const earlier = options.against === undefined ? undefined : readAudit(options.against);

  const { records, ...findings } = await auditSources(
    await findSources(paths),
    plan,
    funnels,
    breakdown,
  );
  if (options.expectAll) expected.push(...findings.missing);
  const failures = failuresOf(findings, records, { ...options, expected, lexicon: plan.lexicon });
  const against = earlier && compareAudits(earlier, findings);
  const report: AuditReport = { version: 1, ...findings, against, failures };
  process.exitCode = failures.length ? EXIT.findings : EXIT.fine;
  (options.format === 'json' ? printJson : printReport)(report);
  if (records && !findings.total.count && !findings.profiles && !failures.length)
    printNote(
      'Nothing was judged: every record was left out. Pass --expect to fail such an export.',
    );
}
