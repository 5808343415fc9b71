import colors from 'picocolors';
import { safe } from '../terminal/print';
import type { CollectedEvent } from './collected';

const MAX_DATA_LENGTH = 200;

function mark({ verdict }: CollectedEvent): string {
  if (!verdict) return colors.dim('·');
  if (!verdict.valid) return colors.red('✗');
  return verdict.warnings.length ? colors.yellow('!') : colors.green('✓');
}

/** One line for the event, and one for each finding. */
export function describeEvent(collected: CollectedEvent): string {
  const { vendor, type, event, userId, data, verdict } = collected;
  const json = JSON.stringify(data);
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
