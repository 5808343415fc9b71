// Holds api/ to two rules: nothing that was released is gone, and every type can be imported.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesIn } from '../files-in.ts';
import { ROOT } from '../packaging/packages.ts';

/** The last release. It has all that the earlier ones had, so one is enough. */
const RELEASED = '273b696';
const COMMAND_REPORT = 'cli.md';

const current = new Map(
  filesIn(join(ROOT, 'api'), /\.md$/).map((file) => [basename(file), readFileSync(file, 'utf8')]),
);

function git(...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd: ROOT, encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

const declarationsIn = (report: string): string[] =>
  report
    .split('```')[1]
    ?.slice(3)
    .trim()
    .split(/\n{2,}/) ?? [];
/** Without what the formatter adds or drops as a line grows. */
const tokensOf = (code: string): string[] => code.match(/\w+|[^\s\w,;|()]/g) ?? [];

const aliases = new Map(
  [...current.values()].flatMap(declarationsIn).flatMap((it) => {
    const [, name, meaning] = /^export type (\w+) =(.*)$/s.exec(it) ?? [];
    return name ? [[name, tokensOf(meaning!)]] : [];
  }),
);

/** Whether `now` is `before` with additions, such as a member or an optional parameter. */
function hasGrown(before: string, now: string): boolean {
  const tokens = tokensOf(before);
  // A type that was written out may have been given a name.
  const spelledOut = tokensOf(now).flatMap((it) => [it, ...(aliases.get(it) ?? [])]);
  return spelledOut.reduce((at, token) => at + Number(token === tokens[at]), 0) === tokens.length;
}

/** Writes out the types that nobody could import, and that have since been renamed. */
function withoutPrivateNames(declarations: string[]): string[] {
  const privates = declarations
    .map((it) => /^type (\w+) =(.*);$/s.exec(it))
    .map((it) => (it && !aliases.has(it[1]!) ? it : null));
  const writeOut = (code: string, it: RegExpExecArray | null): string =>
    it ? code.replace(new RegExp(`\\b${it[1]}\\b(?!<)`, 'g'), () => it[2]!) : code;
  return declarations.filter((_, at) => !privates[at]).map((it) => privates.reduce(writeOut, it));
}

function lostDeclarations(name: string, released: string): string[] {
  return withoutPrivateNames(declarationsIn(released))
    .filter((before) => {
      // What nobody could import may move to another entry point.
      const reports = before.startsWith('export')
        ? [current.get(name) ?? '']
        : [...current.values()];
      return !reports.flatMap(declarationsIn).some((now) => hasGrown(before, now));
    })
    .map((it) => it.split('\n')[0]!);
}

/** Each command's arguments, flags and choices. The help's wording is no part of the API. */
function usagesIn(report: string): string[] {
  return report
    .split('Usage: ')
    .slice(1)
    .flatMap((help) => {
      const [, command, operands] = /^([a-z -]+?)(?: \[options\])?( [[<].*)?\n/.exec(help)!;
      const flags = help.match(/(?<=^ {2}(-\w, )?)--[\w-]+( [[<]\w+)?/gm) ?? [];
      const choices = [...help.matchAll(/\(choices:([^)]*?)(?:default:|\))/g)].flatMap(
        ([, list]) => list!.match(/"\w+"/g) ?? [],
      );
      return [operands ?? '', ...flags, ...choices].map((it) => `${command} ${it.trim()}`);
    });
}

function lostUsages(released: string): string[] {
  const usages = usagesIn(current.get(COMMAND_REPORT)!);
  return usagesIn(released).filter((it) => !usages.includes(it));
}

function losses(): string[] {
  const names = git('ls-tree', '--name-only', `${RELEASED}:api`)?.trim().split('\n');
  if (!names) console.warn(`This clone lacks ${RELEASED}, so the API was not compared with it.`);
  return (names ?? []).flatMap((name) => {
    const released = git('show', `${RELEASED}:api/${name}`)!;
    const lost = name === COMMAND_REPORT ? lostUsages(released) : lostDeclarations(name, released);
    return lost.map((it) => `api/${name} has lost or changed what was released: ${it}`);
  });
}

const hidden = [...current].flatMap(([name, report]) =>
  (report.match(/^(type|interface) \w+/gm) ?? []).map(
    (it) => `api/${name} names the ${it}. Export it from a public entry point.`,
  ),
);

for (const problem of [...losses(), ...hidden]) {
  console.error(problem);
  process.exitCode = 1;
}
