import { InvalidArgumentError } from 'commander';

const UNIT_MS: Record<string, number> = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 };

/** `30m`, `24h`, `7d`, as milliseconds. */
export function parseDuration(text: string): number {
  const [, count, unit] = /^(\d+(?:\.\d+)?) ?([dhms])$/.exec(text) ?? [];
  if (unit && Number(count) > 0) return Number(count) * UNIT_MS[unit]!;
  throw new InvalidArgumentError('It must be a number and a unit: 90s, 30m, 24h or 7d.');
}

export function formatDuration(ms: number): string {
  const [unit, size] = Object.entries(UNIT_MS).find(([, it]) => ms >= it) ?? ['s', 1000];
  return `${Number((ms / size).toFixed(1))}${unit}`;
}

/** `2%` or `0.02`, as a share of one. A bare `1` or `2` could mean either, and is refused. */
export function parseShare(text: string): number {
  const [, digits, sign] = /^(\d*\.?\d+) ?(%?)$/.exec(text) ?? [];
  const number = Number(digits);
  if (sign ? number <= 100 : number < 1) return sign ? Number(`${digits}e-2`) : number;
  throw new InvalidArgumentError(
    'It must be a percentage up to 100%, such as 2%, or a share such as 0.02.',
  );
}

/** Never rounds to 0% or 100%: one bad event in a million must still show. */
export function formatShare(part: number, whole: number): string {
  const percent = whole ? (100 * part) / whole : 0;
  if (percent > 0 && percent < 0.1) return '<0.1%';
  if (percent > 99.9 && percent < 100) return '>99.9%';
  return `${Number(percent.toFixed(1))}%`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** `2026-03-01 09:00 to 2026-03-02 17:30`, in UTC; empty when no time is known. */
export function formatPeriod({
  firstSeen,
  lastSeen,
}: {
  firstSeen?: string;
  lastSeen?: string;
}): string {
  const times = [firstSeen, lastSeen].flatMap((time) => {
    const inUtc: string | null = new Date(time ?? NaN).toJSON();
    return inUtc?.slice(0, 16).replace('T', ' ') ?? [];
  });
  return [...new Set(times)].join(' to ');
}

export function formatBar(share: number, width: number): string {
  return '█'.repeat(Math.round(Math.min(share, 1) * width)).padEnd(width, '░');
}
