import { resolve } from 'node:path';
import { fileError } from '../../files/file-error';
import { applyPlan, readLexiconIfAny } from '../../plans/apply-plan';
import type { ImportOptions } from '../../plans/options';
import { readPlan } from '../../plans/read-plan';
import { printImport } from '../../plans/report';
import { CONFIG_FILE, loadProject } from '../../project/config';

export async function runImport(
  source: string,
  options: ImportOptions & { type?: string; force?: boolean },
): Promise<void> {
  const project = loadProject(options);
  const file = resolve(options.out ?? project.lexiconFile);
  const ours = [file, project.lexiconFile, resolve(options.config ?? CONFIG_FILE)];
  const plan = await readPlan(source, ours, options.type);
  if (plan.doubt && !options.force) {
    const advice = 'Nothing was written. To see what was read, add --force --dry-run.';
    throw fileError(source, undefined, `${plan.doubt} ${advice}`);
  }
  const local = readLexiconIfAny(file);
  printImport(applyPlan(plan, { source, file, local, dryRun: options.dryRun }), options.format);
}
