import type { Lexicon } from '@trackcue/core';
import { checkLexicon } from '@trackcue/core/internal';
import { fileError } from '../files/file-error';
import { Draft, type Plan } from './draft';
import { Entities } from './entities';
import type { Format } from './formats/format';
import { formatOf, isLexicon, whyUnknown } from './formats/recognise';
import { filesIn, isFolder } from './plan-files';
import { isMarkdownFile, mayBePlan, readSource, type Source } from './read-source';
import { findHeader, whyNoHeader } from './sheets/header';
import { readTables } from './sheets/read-table';
import type { Spot } from './spot';

/**
 * Reads a file or a folder in any known format. `skipped` are a folder's files that are ours, and
 * `type` names the event map in a TypeScript file.
 */
export async function readPlan(path: string, skipped: string[] = [], type?: string): Promise<Plan> {
  const inFolder = isFolder(path);
  if (!inFolder && /\.([cm]?ts|tsx)$/i.test(path)) {
    const { readTypeScript } = await import('./typescript');
    const draft = new Draft();
    return checked(draft.finish(await readTypeScript(path, type, draft)), path);
  }
  if (type !== undefined) throw fileError(path, undefined, '--type is only for a TypeScript file.');
  const files = inFolder ? filesIn(path, skipped) : [path];
  const sources = await readAll(inFolder ? files.filter(mayBePlan) : files);

  const only = inFolder ? undefined : sources[0]!;
  if (only?.root && isLexicon(only.root))
    return { format: 'Lexicon', lexicon: only.root.value as Lexicon, omitted: [], remarks: [] };

  const draft = new Draft(sources.flatMap(({ root }) => root ?? []));
  const others = inFolder ? files.filter((file) => !mayBePlan(file)) : [];
  // Beside a plan in another format, Markdown is a README or was generated from it.
  const documents = sources.some(holdsPlan) ? [] : await readAll(others.filter(isMarkdownFile));
  for (const file of others)
    if (!documents.length || !isMarkdownFile(file))
      draft.omitted.add('A file that is not JSON, YAML or a spreadsheet', { file });
  const formats = await readSources([...sources, ...documents], draft);
  if (!formats.length)
    throw fileError(path, undefined, whyNothingRead(only, sources.length + documents.length));
  return checked(draft.finish(formats.join(' and ')), path);
}

function checked(plan: Plan, path: string): Plan {
  const { events, profile, common } = plan.lexicon;
  if (!Object.keys(events).length && !profile && !common) {
    const leftOut = plan.omitted.slice(0, 5).map(({ message }) => `\n  Left out: ${message}`);
    throw fileError(path, undefined, `It holds no event (${plan.format}).${leftOut.join('')}`);
  }
  const [fault] = checkLexicon(plan.lexicon);
  if (fault) throw fileError(path, undefined, `${fault.message} (in ${fault.path.join(' › ')})`);
  return plan;
}

async function readAll(files: string[]): Promise<Source[]> {
  const sources: Source[] = [];
  for (const file of files) sources.push(await readSource(file));
  return sources;
}

function holdsPlan({ root, tables }: Source): boolean {
  return root ? !!formatOf(root) : tables.some(({ rows }) => findHeader(rows));
}

/** Gives the names of the formats that were found. */
async function readSources(sources: Source[], draft: Draft): Promise<string[]> {
  const names = new Set<string>();
  const groups = new Map<Format, Spot[]>();
  const entities = new Entities(draft);
  for (const { file, root, markdown, tables } of sources) {
    if (markdown) {
      const { readMarkdown } = await import('./markdown/read-markdown');
      if (readMarkdown(file, markdown, entities)) names.add('Markdown');
      continue;
    }
    for (const name of readTables(tables, entities)) names.add(name);
    if (tables.length) continue;
    const found = root && formatOf(root);
    if (!root || !found) {
      draft.omitted.add('A file in which no event was recognised', { file });
      continue;
    }
    names.add(found.name);
    if (!groups.has(found.format)) groups.set(found.format, []);
    groups.get(found.format)!.push(root);
  }
  entities.finish();
  for (const [format, roots] of groups) format.read(roots, draft);
  return [...names];
}

function whyNothingRead(only: Source | undefined, count: number): string {
  if (only?.root) return whyUnknown(only.root);
  if (only?.markdown)
    return 'This is Markdown with no table, list or headings of events. Give a table the column "Event".';
  if (only) return only.tables[0] ? whyNoHeader(only.tables[0]) : 'The file is empty.';
  return count
    ? 'No file in this folder is in a format that trackcue knows. Import one alone to see why.'
    : 'The folder has no Markdown, JSON, YAML, CSV, TSV or xlsx file.';
}
