import { CliError } from '../../exit';
import type { AuditReport } from '../../exports/audit-report';
import { FORMATS } from '../../exports/input/formats';
import { INCOMPLETE } from '../../exports/input/parse-record';
import { readExport } from '../../exports/input/read-export';
import { type Source, textOf } from '../../exports/input/sources';
import type { Plan } from '../../exports/plan';
import { startProgress } from '../../terminal/progress';
import type { BreakdownTally } from './breakdown';
import type { FunnelTally } from './funnel';
import { Tally } from './tally';

const MAX_BROKEN_EXAMPLES = 10;

/** One pass over the exports. */
export async function auditSources(
  sources: Source[],
  plan: Plan,
  funnels: FunnelTally[],
  breakdown?: BreakdownTally,
): Promise<Omit<AuditReport, 'version' | 'failures'> & { records: number }> {
  const tally = new Tally(plan, breakdown);
  const broken: AuditReport['broken'] = { count: 0, examples: [] };
  const totalBytes = sources.reduce((sum, { size }) => sum + (size ?? NaN), 0);
  const progress = startProgress('record', totalBytes || undefined);
  let bytes = 0;
  let records = 0;
  try {
    for (const source of sources) {
      const text = textOf(source, (count) => progress.update((bytes += count), records));
      await readExport(text, plan, {
        onRecord(judged) {
          records++;
          if (tally.add(judged)) for (const funnel of funnels) funnel.add(judged.record);
        },
        onBroken(line, reason) {
          if (reason === INCOMPLETE) {
            throw new CliError(
              `${source.name}:${line}: The download broke off here. Export it again.`,
            );
          }
          if (broken.count++ < MAX_BROKEN_EXAMPLES)
            broken.examples.push({ file: source.name, line, reason });
        },
      });
    }
  } finally {
    progress.end();
  }

  const [first] = broken.examples;
  if (first && !records) {
    throw new CliError(
      `${first.file}:${first.line}: This line is ${first.reason}, and no other could be read. audit takes ${FORMATS}, as JSON Lines or a JSON array.`,
    );
  }
  return {
    ...tally.findings(),
    broken,
    funnels: funnels.map((funnel) => funnel.report()),
    records,
  };
}
