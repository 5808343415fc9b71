import { resolve } from 'node:path';
import { CONFIG_FILE, type GlobalOptions, loadProject } from '../project/config';
import { applyPlan, readLexiconIfAny } from './apply-plan';
import { readPlan } from './read-plan';
import { type OutputFormat, printImport } from './report';

export interface ImportOptions extends GlobalOptions {
  out?: string;
  dryRun?: boolean;
  format: OutputFormat;
}

export async function runImport(source: string, options: ImportOptions): Promise<void> {
  const project = loadProject(options);
  const file = resolve(options.out ?? project.lexiconFile);
  const ours = [file, project.lexiconFile, resolve(options.config ?? CONFIG_FILE)];
  const plan = await readPlan(source, ours);
  const local = readLexiconIfAny(file);
  printImport(applyPlan(plan, { source, file, local, dryRun: options.dryRun }), options.format);
}
