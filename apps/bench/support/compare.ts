import type { Browser } from '@playwright/test';
import type { Site } from '../../e2e/support/site.ts';
import { Probe } from './probe.ts';

export type Figures = Record<string, number>;

export interface Options {
  rounds: number;
  /** A checkout of ng-track-event-directive. */
  peer?: string;
}

export interface Suite {
  site(options: Options): Promise<Site>;
  variants: string[];
  /** For a slow suite whose figures hardly vary. */
  maxRounds?: number;
  measure(probe: Probe, variant: string): Promise<Figures>;
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/** Runs the variants in turn, each round starting with another, and gives each one's medians. */
export async function compare(
  browser: Browser,
  suite: Suite,
  options: Options,
): Promise<Record<string, Figures>> {
  const { variants } = suite;
  const { rounds } = options;
  const site = await suite.site(options);
  const results = new Map(variants.map((variant) => [variant, [] as Figures[]]));
  try {
    for (let round = 0; round < Math.min(rounds, suite.maxRounds ?? rounds); round++) {
      for (let turn = 0; turn < variants.length; turn++) {
        const variant = variants[(round + turn) % variants.length]!;
        const probe = await Probe.open(browser, site, variant);
        results.get(variant)!.push(await suite.measure(probe, variant));
        await probe.page.close();
      }
    }
  } finally {
    await site.close();
  }
  const medians = (runs: Figures[]): Figures =>
    Object.fromEntries(
      Object.keys(runs[0]!).map((name) => [
        name,
        Number(median(runs.map((run) => run[name]!)).toFixed(2)),
      ]),
    );
  return Object.fromEntries([...results].map(([variant, runs]) => [variant, medians(runs)]));
}
