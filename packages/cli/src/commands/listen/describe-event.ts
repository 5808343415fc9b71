import colors from 'picocolors';
import type { Plan } from '../../exports/plan';
import { asRecord } from '../../exports/record';
import { maskSensitive } from '../../exports/sensitive';
import { safe } from '../../terminal/print';
import { type CollectedEvent, shapeOfRecord } from './collected';

const MAX_DATA_LENGTH = 200;

function mark({ verdict }: CollectedEvent): string {
  if (!verdict) return colors.dim('·');
  if (!verdict.valid) return colors.red('✗');
  return verdict.warnings.length ? colors.yellow('!') : colors.green('✓');
}

function printableData(collected: CollectedEvent, plan?: Plan): unknown {
  const shape = shapeOfRecord(collected, plan);
  if (collected.type !== 'profile') return maskSensitive(collected.data, shape);
  const operations = Object.entries(asRecord(collected.data));
  return Object.fromEntries(operations.map(([name, it]) => [name, maskSensitive(it, shape)]));
}

/** One line for the event, and one for each finding. */
export function describeEvent(collected: CollectedEvent, plan?: Plan): string {
  const { vendor, type, event, userId, verdict } = collected;
  const json = JSON.stringify(printableData(collected, plan));
  const shown = json.length > MAX_DATA_LENGTH ? `${json.slice(0, MAX_DATA_LENGTH)}…` : json;
  const summary = [
    colors.dim(new Date().toTimeString().slice(0, 8)),
    mark(collected),
    colors.dim(vendor.padEnd('amplitude'.length)),
    event === undefined ? type : colors.bold(safe(event)),
    json !== '{}' && safe(shown),
    userId !== undefined && colors.dim(`user ${safe(userId)}`),
  ];
  return [
    summary.filter(Boolean).join(' '),
    ...(verdict?.errors ?? []).map((it) => `  ${colors.red('error')} ${safe(it.message)}`),
    ...(verdict?.warnings ?? []).map((it) => `  ${colors.yellow('warning')} ${safe(it.message)}`),
  ].join('\n');
}
