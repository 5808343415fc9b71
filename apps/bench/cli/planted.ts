// How many planted mistakes `trackcue check` catches after a plain `init`. Build the command, and
// clone the apps of planted/apps.json into one folder, each at its commit and as owner__name. Where an
// app's names come from a package, install that in its clone.
//   node apps/bench/cli/planted.ts <folder> [owner/name...] [--apps <list>] [--misses] [--seed 1]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findCalls, type Pattern } from './planted/find-calls.ts';
import { type Kind, KINDS, type Mistake, mistakesAt, seeded } from './planted/mistakes.ts';
import { type Finding, Trial } from './planted/trial.ts';

interface App {
  name: string;
  calls: Pattern[];
}

interface Result {
  kind: Kind;
  mistake: Mistake;
  finding?: Finding;
}

/** The rules that hold the code to the Lexicon, which an app that is unchanged must not break. */
const DATA_RULES = /^(unknown-event|(missing|undeclared)-property|wrong-(type|value))$/;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    apps: { type: 'string', default: join(import.meta.dirname, 'planted/apps.json') },
    misses: { type: 'boolean' },
    seed: { type: 'string', default: '1' },
  },
});
const [folder, ...names] = positionals;
if (!folder) throw new Error('Name the folder that has the apps.');
const apps = JSON.parse(readFileSync(options.apps, 'utf8')) as App[];
for (const name of names)
  if (!apps.some((it) => it.name === name)) throw new Error(`${options.apps} has no ${name}.`);

function resultsOf(trial: Trial, patterns: Pattern[]): Result[] {
  const pick = seeded(Number(options.seed));
  // A wrapper and its callers are changed in separate runs, so that neither is caught for the other.
  const groups = patterns.flatMap((pattern) => [
    ...Map.groupBy(findCalls(trial.root, pattern), (it) => !it.name).values(),
  ]);
  return KINDS.flatMap((kind) =>
    groups.flatMap((calls) => {
      const mistakes = mistakesAt(calls, kind, pick);
      const caught = trial.catches(kind, mistakes);
      return mistakes.map((mistake) => ({ kind, mistake, finding: caught.get(mistake) }));
    }),
  );
}

function summaryOf(results: Result[]): string {
  const parts = KINDS.map((kind) => {
    const planted = results.filter((it) => it.kind === kind);
    const caught = planted.filter((it) => it.finding).length;
    const share = planted.length ? ` (${((100 * caught) / planted.length).toFixed(1)}%)` : '';
    return `${kind} ${caught}/${planted.length}${share}`;
  });
  const warned = results.filter((it) => it.finding?.severity === 'warning').length;
  const guessed = results.filter((it) => it.finding?.message.includes('x-likely-type')).length;
  return `${parts.join(', ')}; ${warned} by a warning, ${guessed} by a guessed type`;
}

function describe({ kind, mistake: { call, start, end } }: Result): string {
  const source = call.node.getSourceFile();
  const line = source.getLineAndCharacterOfPosition(start).line + 1;
  return `  ${kind} ${call.file}:${line} ${source.text.slice(start, end).replace(/\s+/g, ' ')}`;
}

const all: Result[] = [];
for (const { name, calls } of apps.filter((it) => !names.length || names.includes(it.name))) {
  using trial = new Trial(join(folder, name.replace('/', '__')));
  const results = resultsOf(trial, calls);
  const alarms = trial.before.filter((it) => DATA_RULES.test(it.rule)).length;
  console.log(`${name}: ${summaryOf(results)}; ${alarms} with nothing planted`);
  for (const { message } of trial.before)
    if (message.includes('Install that package'))
      console.log(`  Not ready to be judged: ${message}`);
  if (options.misses) for (const it of results) if (!it.finding) console.log(describe(it));
  all.push(...results);
}
console.log(`All: ${summaryOf(all)}`);
