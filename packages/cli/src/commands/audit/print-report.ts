import colors from 'picocolors';
import type {
  AuditReport,
  Breakdown,
  Comparison,
  EventReport,
  FunnelReport,
  SecretReport,
  Seen,
  Violation,
} from '../../exports/audit-report';
import { plural, print, safe } from '../../terminal/print';
import {
  formatBar,
  formatCount,
  formatDuration,
  formatPeriod,
  formatShare,
} from '../../terminal/units';
import { NO_VALUE } from './breakdown';

/** Of a list that has no bound of its own. The JSON has all of it. */
const MAX_LISTED = 50;
const MAX_VALUES_LISTED = 6;
const COUNT_WIDTH = 12;

const count = (value: number): string => formatCount(value).padStart(COUNT_WIDTH);
const indent = (width: number, text: string): string => ' '.repeat(width) + text;

function section(title: string, lines: string[]): string[] {
  return lines.length ? ['', colors.bold(title), ...lines] : [];
}

function listed<T>(items: T[], describe: (item: T) => string, total = items.length): string[] {
  const lines = items.slice(0, MAX_LISTED).map(describe);
  return total > lines.length
    ? [...lines, `  … and ${formatCount(total - lines.length)} more`]
    : lines;
}

function summary({ total, ignored, broken }: AuditReport): string[] {
  const period = formatPeriod(total);
  const shares = (['valid', 'invalid', 'unplanned'] as const).map(
    (kind) => `${formatCount(total[kind])} ${kind} (${formatShare(total[kind], total.count)})`,
  );
  const leftOut = [
    ignored.testTraffic && `${plural(ignored.testTraffic, 'record')} of test traffic`,
    ignored.vendorEvents && `${plural(ignored.vendorEvents, 'event')} of the vendor's own`,
    ignored.pageViews && plural(ignored.pageViews, 'page view'),
    ignored.otherCalls && plural(ignored.otherCalls, 'identity or profile call'),
  ].filter(Boolean);
  return [
    colors.bold(plural(total.count, 'event')) + (period && `, ${period} UTC`),
    ...(total.count ? [shares.join(', ')] : []),
    ...(broken.count ? [colors.red(`Not judged: ${plural(broken.count, 'broken line')}`)] : []),
    ...(leftOut.length ? [colors.dim(`Left out: ${leftOut.join(', ')}`)] : []),
  ];
}

/** From the lowest value of `--by`, which shows where a fault came in. */
function valuesOf({ by = [] }: Seen): string {
  const shown = by
    .slice(0, MAX_VALUES_LISTED)
    .map((it) => `${safe(it.value)} (${formatCount(it.count)})`);
  const rest = by.length - shown.length;
  return shown.length ? `; in ${shown.join(', ')}${rest ? ` and ${rest} more` : ''}` : '';
}

function whenSeen(seen: Seen, noun: string): string {
  const period = formatPeriod(seen);
  return colors.dim(plural(seen.count, noun) + (period && `, ${period}`) + valuesOf(seen));
}

function violationLines(violation: Violation, noun: string): string[] {
  const paint = violation.severity === 'error' ? colors.red : colors.yellow;
  return [
    `  ${paint(violation.severity)} ${safe(violation.message)}`,
    `  ${whenSeen(violation, noun)}`,
  ];
}

function eventLines(
  { name, count: volume, valid, violations }: EventReport,
  noun: string,
): string[] {
  const paint = valid === volume ? colors.green : colors.red;
  const byProperty = [...new Set(violations.map(({ path }) => path))].flatMap((path) => [
    colors.cyan(safe(path) || `(the ${noun})`),
    ...violations.filter((it) => it.path === path).flatMap((it) => violationLines(it, noun)),
  ]);
  return [
    `${count(volume)}  ${paint(formatShare(valid, volume).padStart(6))}  ${safe(name)}`,
    ...byProperty.map((line) => indent(COUNT_WIDTH + 12, line)),
  ];
}

function breakdownSection({ property, values }: Breakdown): string[] {
  const lines = values.every((it) => it.value === NO_VALUE)
    ? ['  No event has this property.']
    : listed(
        values,
        (it) =>
          `${count(it.count)}  ${formatShare(it.valid, it.count).padStart(6)}  ${safe(it.value)}`,
      );
  return section(`${'Volume'.padStart(COUNT_WIDTH)}   Valid  By ${safe(property)}`, lines);
}

function comparisonSections({ collapsed, newFaults }: Comparison): string[] {
  if (!collapsed.length && !newFaults.length) {
    return ['', 'Since the earlier report, no event has collapsed and no fault is new.'];
  }
  return [
    ...section(
      'Collapsed since the earlier report',
      listed(collapsed, (it) => {
        const [before, now] = [it.shareBefore, it.share].map((share) => formatShare(share, 1));
        return `${count(it.count)}  ${safe(it.name)}  from ${before} of the volume to ${now}`;
      }),
    ),
    ...section(
      'New since the earlier report',
      listed(newFaults, (it) => `${count(it.count)}  ${safe(it.event)}  ${safe(it.message)}`),
    ),
  ];
}

function secretLine(it: SecretReport): string {
  const kind = it.kind === 'email' ? 'e-mail address' : 'token';
  const place = `${safe(it.event ?? 'profile')}  ${colors.cyan(safe(it.path))}`;
  return `${count(it.count)}  ${place}  ${kind}  ${colors.dim(formatPeriod(it) + valuesOf(it))}`.trimEnd();
}

function funnelSection({ steps, windowMs, unattributed }: FunnelReport): string[] {
  const entered = steps[0]?.users ?? 0;
  const lines = steps.map(({ event, users, medianMs }, at) => {
    const before = steps[at - 1];
    const details = [
      before && `${formatShare(users, before.users)} of the step before`,
      medianMs !== undefined && `median ${formatDuration(medianMs)}`,
    ].filter(Boolean);
    const share = formatShare(users, entered).padStart(6);
    const bar = formatBar(entered && users / entered, 20);
    return `${count(users)}  ${share}  ${bar}  ${safe(event)}  ${colors.dim(details.join(', '))}`.trimEnd();
  });
  if (unattributed)
    lines.push(`  Not counted: ${plural(unattributed, 'event')} with no user or no time.`);
  return section(`Funnel: users, within ${formatDuration(windowMs)}`, lines);
}

export function printReport(report: AuditReport): void {
  const { events, unplanned, missing, broken, funnels, failures } = report;
  const { profiles, secrets, breakdown, against } = report;
  const lines = [
    ...summary(report),
    ...section(
      `${'Volume'.padStart(COUNT_WIDTH)}   Valid  Event`,
      events.flatMap((it) => eventLines(it, 'event')),
    ),
    ...section(
      `${'Profiles'.padStart(COUNT_WIDTH)}   Valid`,
      profiles ? eventLines(profiles, 'profile') : [],
    ),
    ...(breakdown ? breakdownSection(breakdown) : []),
    ...(against ? comparisonSections(against) : []),
    ...section('Private values, in properties that are not sensitive', listed(secrets, secretLine)),
    ...section(
      `Unplanned (${formatCount(unplanned.length)})`,
      listed(unplanned, (it) => {
        const hint =
          it.suggestion === undefined ? '' : `Did you mean ${JSON.stringify(it.suggestion)}?`;
        return [
          count(it.count),
          safe(it.name),
          colors.dim(formatPeriod(it) + valuesOf(it)),
          safe(hint),
        ]
          .join('  ')
          .trimEnd();
      }),
    ),
    ...section(
      `Planned, but never came (${formatCount(missing.length)})`,
      listed(missing, (name) => `  - ${safe(name)}`),
    ),
    ...section(
      `Broken lines (${formatCount(broken.count)})`,
      listed(
        broken.examples,
        (it) => `  - ${safe(it.file)}:${it.line}: ${it.reason}`,
        broken.count,
      ),
    ),
    ...funnels.flatMap(funnelSection),
    ...section(
      'Failed',
      failures.map((failure) => `  ${colors.red('✗')} ${safe(failure)}`),
    ),
  ];
  print(lines.join('\n'));
}
