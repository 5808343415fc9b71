// Mixpanel's answers as tables. Each reader gives undefined for an answer of another shape.
import type { Properties } from '@trackcue/core';
import { isRecord, own } from '@trackcue/core/internal';
import { asRecord } from '../../../exports/record';
import type { Result } from '../print-result';

export type ResultReader = (answer: unknown) => Result | undefined;

const DATE = /^\d{4}-\d\d-\d\d/;
/** The keys that hold the values of an Insights report. */
const INNERMOST = new RegExp(`${DATE.source}|^all$`);

/** Mixpanel gives dates in any order. Other keys keep its ranking. */
function entriesOf(record: Properties): [string, unknown][] {
  const entries = Object.entries(record);
  return entries.every(([key]) => DATE.test(key))
    ? entries.sort(([a], [b]) => (a < b ? -1 : 1))
    : entries;
}

/** Each value of nested objects, after the keys that lead to it. */
function leavesOf(value: unknown, isLeaf: (it: Properties) => boolean = () => false): unknown[][] {
  if (!isRecord(value) || isLeaf(value)) return [[value]];
  return entriesOf(value).flatMap(([key, inner]) =>
    leavesOf(inner, isLeaf).map((it) => [key, ...it]),
  );
}

const longest = (lists: unknown[][]): number =>
  lists.reduce((most, it) => Math.max(most, it.length), 0);
const padded = (cells: unknown[], length: number): unknown[] =>
  Array.from({ length }, (_, at) => cells[at]);

export const readInsights: ResultReader = (answer) => {
  const { headers, series } = asRecord(answer);
  if (!isRecord(series)) return undefined;
  const named = Array.isArray(headers) ? headers.map(String) : [];
  const found = leavesOf(series);
  const length = longest(found);
  // A subtotal skips the breakdowns below it, but its date and value belong in their own columns.
  const leaves = found.map((it) =>
    it.length > 1 && INNERMOST.test(String(it.at(-2)))
      ? [...padded(it.slice(0, -2), length - 2), ...it.slice(-2)]
      : it,
  );
  const depth = Math.max(length - 1, named.length);
  // The innermost keys, dates or "all", may have no header.
  const titleOf = (at: number): string =>
    named[at]?.replace(/^\$(?=(event|metric)$)/, '') ??
    (leaves.some((it) => DATE.test(String(it[at]))) ? 'date' : `key ${at + 1}`);
  return {
    header: [...Array.from({ length: depth }, (_, at) => titleOf(at)), 'value'],
    rows: leaves.map((it) => [...padded(it.slice(0, -1), depth), it.at(-1)]),
  };
};

export const readSegmentation: ResultReader = (answer) => {
  const { series, values } = asRecord(asRecord(answer).data);
  if (!Array.isArray(series) || !isRecord(values)) return undefined;
  const segments = Object.entries(values);
  const dates = segments.length ? series.map(String).sort() : [];
  return {
    header: ['date', 'segment', 'value'],
    rows: dates.flatMap((date) =>
      segments.map(([name, it]) => [date, name, own(asRecord(it), date) ?? 0]),
    ),
  };
};

export const readFunnelList: ResultReader = (answer) =>
  Array.isArray(answer)
    ? {
        header: ['id', 'name'],
        rows: answer.map(asRecord).map((it) => [it.funnel_id, it.name]),
        units: { id: 'id' },
      }
    : undefined;

/** With `--on`, a date holds the steps of each segment in place of `steps`. */
export const readFunnel: ResultReader = (answer) => {
  const { data } = asRecord(answer);
  if (!isRecord(data)) return undefined;
  const leaves = leavesOf(data, (it) => Array.isArray(it.steps));
  const isSplit = longest(leaves) > 2;
  const rows = leaves.flatMap((leaf) => {
    const last = leaf.at(-1);
    const steps = isRecord(last) ? last.steps : last;
    return (Array.isArray(steps) ? steps.map(asRecord) : []).map((it, at) => [
      ...padded(leaf.slice(0, -1), isSplit ? 2 : 1),
      at + 1,
      it.event ?? it.goal,
      it.count,
      it.step_conv_ratio,
      it.overall_conv_ratio,
      it.avg_time,
    ]);
  });
  return {
    header: [
      'date',
      ...(isSplit ? ['segment'] : []),
      'step',
      'event',
      'count',
      'of_previous',
      'of_first',
      'average_time',
    ],
    rows,
    units: { of_previous: 'share', of_first: 'share', average_time: 'seconds' },
  };
};

export const readRetention: ResultReader = (answer) => {
  if (!isRecord(answer)) return undefined;
  const leaves = leavesOf(answer, (it) => Array.isArray(it.counts));
  const cohorts = leaves.map((it) => asRecord(it.at(-1)));
  if (!cohorts.every((it) => Array.isArray(it.counts))) return undefined;
  const keys = longest(leaves) > 2 ? ['date', 'segment'] : ['date'];
  const intervals = longest(cohorts.map((it) => it.counts as unknown[]));
  return {
    header: [...keys, 'users', ...Array.from({ length: intervals }, (_, at) => `after_${at}`)],
    rows: cohorts.map(({ first, counts }, at) => [
      ...padded(leaves[at]!.slice(0, -1), keys.length),
      first,
      ...padded(counts as unknown[], intervals),
    ]),
  };
};

/** A script may give anything. `groupBy` gives a list as `key`, which gets a column for each part. */
export const readJql: ResultReader = (answer) => {
  if (!Array.isArray(answer)) return undefined;
  const records = answer.map((it: unknown) => {
    const { key, ...rest } = isRecord(it) ? it : { key: undefined, value: it };
    const parts = Array.isArray(key) ? key : key === undefined ? [] : [key];
    const keys = parts.map((part, at): [string, unknown] => [
      parts.length > 1 ? `key.${at}` : 'key',
      part,
    ]);
    return new Map([...keys, ...Object.entries(rest)]);
  });
  const header = [...new Set(records.flatMap((it) => [...it.keys()]))];
  const keys = header.filter((name) => /^key(\.\d+)?$/.test(name));
  return {
    header,
    rows: records.map((it) => header.map((name) => it.get(name))),
    units: Object.fromEntries(keys.map((name) => [name, 'id'])),
  };
};
