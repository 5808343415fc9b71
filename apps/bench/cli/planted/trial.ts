import { spawnSync } from 'node:child_process';
import {
  cpSync,
  globSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { CLI } from '../measure.ts';
import { type Kind, type Mistake, plant } from './mistakes.ts';

export interface Finding {
  file: string;
  line: number;
  rule: string;
  severity: string;
  message: string;
  event?: string;
  property?: string;
}

/** The findings that name each kind of mistake, by rule and message. Any other is no catch. */
const CATCHES: Record<Kind, RegExp> = {
  // A wrapper may send the misspelt name as a property of one event, or look it up in a table.
  typo: /^(unknown-event|wrong-value|unresolved-name .*which does not exist)/,
  dropped: /^missing-property/,
  'wrong type': /^wrong-(type|value)/,
};

const keyOf = ({ file, line, message }: Finding): string => `${file}:${line} ${message}`;
const letters = (text = ''): string => text.toLowerCase().replace(/[\s_-]/g, '');

function isAt({ file, line }: Finding, { call }: Mistake): boolean {
  const source = call.node.getSourceFile();
  const lineOf = (offset: number): number => source.getLineAndCharacterOfPosition(offset).line + 1;
  return (
    file === call.file && line >= lineOf(call.node.getStart()) && line <= lineOf(call.node.end)
  );
}

const isAbout = ({ event, property }: Finding, { subject }: Mistake): boolean =>
  property ? letters(property) === letters(subject) : letters(event).includes(letters(subject));

/** A copy of an app after a plain `init`. */
export class Trial implements Disposable {
  readonly root = mkdtempSync(join(tmpdir(), 'trackcue-planted-'));
  /** What `check` says with nothing planted. */
  readonly before: Finding[];

  constructor(app: string) {
    cpSync(app, this.root, {
      recursive: true,
      dereference: true,
      filter: (it) => !/^(\.git|node_modules)$/.test(basename(it)),
    });
    // Names may come from a package, which a developer would have installed.
    for (const it of globSync('{,*/,*/*/}node_modules', { cwd: app }))
      if (!dirname(it).includes('node_modules')) symlinkSync(resolve(app, it), join(this.root, it));
    this.#run('init');
    this.before = this.#check();
  }

  /** The finding that catches each mistake, where there is one. */
  catches(kind: Kind, mistakes: Mistake[]): Map<Mistake, Finding> {
    const caught = new Map<Mistake, Finding>();
    for (const turn of [0, 1]) {
      let batch = mistakes.filter((it) => !caught.has(it) && turn < it.texts.length);
      let waiting: Mistake[] = [];
      while (batch.length) {
        const findings = this.#checkWith(batch, turn).filter((it) =>
          CATCHES[kind].test(`${it.rule} ${it.message}`),
        );
        // A finding at a caller of the changed code counts only where one mistake can be its cause.
        const elsewhere = findings.filter((it) => !batch.some((one) => isAt(it, one)));
        for (const mistake of batch) {
          const own = findings.find((it) => isAt(it, mistake));
          const other = elsewhere.find((it) => isAbout(it, mistake));
          const isSole = other && batch.filter((it) => isAbout(other, it)).length === 1;
          if (own || isSole) caught.set(mistake, own ?? other!);
          else if (other) waiting.push(mistake);
        }
        batch = [...new Map(waiting.map((it) => [letters(it.subject), it])).values()];
        waiting = waiting.filter((it) => !batch.includes(it));
      }
    }
    return caught;
  }

  [Symbol.dispose](): void {
    rmSync(this.root, { recursive: true });
  }

  #run(...args: string[]): string {
    const options = { cwd: this.root, encoding: 'utf8', maxBuffer: Infinity } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
    if (status !== 0 && status !== 1) throw new Error(`trackcue ${args[0]} failed: ${stderr}`);
    return stdout;
  }

  #check(): Finding[] {
    return (JSON.parse(this.#run('check', '--format', 'json')) as { findings: Finding[] }).findings;
  }

  #checkWith(mistakes: Mistake[], turn: number): Finding[] {
    const files = [...plant(mistakes, turn)].map(([file, text]) => {
      const path = join(this.root, file);
      return { path, text, original: readFileSync(path) };
    });
    for (const { path, text } of files) writeFileSync(path, text);
    const known = new Set(this.before.map(keyOf));
    const findings = this.#check().filter((it) => !known.has(keyOf(it)));
    for (const { path, original } of files) writeFileSync(path, original);
    return findings;
  }
}
