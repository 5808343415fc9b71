import { CliError } from '../../exit';
import type { AuditReport } from '../../exports/audit-report';
import { FORMATS, readExport } from '../../exports/input/read-export';
import { type Source, textOf } from '../../exports/input/sources';
import type { Plan } from '../../exports/plan';
import type { FunnelTally } from './funnel';
import { startProgress } from './progress';
import { Tally } from './tally';

const MAX_BROKEN_EXAMPLES = 10;

/** One pass over the exports. */
export async function auditSources(
  sources: Source[],
  plan: Plan,
  funnels: FunnelTally[],
): Promise<Omit<AuditReport, 'version' | 'failures'>> {
  const tally = new Tally(plan);
  const broken: AuditReport['broken'] = { count: 0, examples: [] };
  const totalBytes = sources.reduce((sum, { size }) => sum + (size ?? NaN), 0);
  const progress = startProgress(totalBytes || undefined);
  let bytes = 0;
  let records = 0;
  try {
    for (const source of sources) {
      const text = textOf(source, (count) => progress.update((bytes += count), records));
      await readExport(text, plan, {
        onRecord(record) {
          records++;
          if (tally.add(record)) for (const funnel of funnels) funnel.add(record);
        },
        onBroken(line, reason) {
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
      `${first.file}:${first.line}: This line is ${first.reason}, and no other could be read. audit takes ${FORMATS}, as JSON Lines or a JSON array, plain or gzip.`,
    );
  }
  return { ...tally.findings(), broken, funnels: funnels.map((funnel) => funnel.report()) };
}
