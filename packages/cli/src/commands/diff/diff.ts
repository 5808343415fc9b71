import { existsSync, realpathSync } from 'node:fs';
import { portablePath } from '@trackcue/scanner';
import { EXIT } from '../../exit';
import { configFileOf, type GlobalOptions, loadProject } from '../../project/config';
import { changesSince } from './changed-files';
import { compareProjects } from './compare-projects';
import { findBase, historyError } from './git/base';
import { withOldTree } from './git/old-tree';
import { Repository } from './git/repository';
import { PRINTERS } from './print-report';

interface DiffOptions extends GlobalOptions {
  format: keyof typeof PRINTERS;
  failOn?: 'breaking';
}

export async function diff(revision: string | undefined, options: DiffOptions): Promise<void> {
  const project = loadProject(options);
  const repository = Repository.around(project.root);
  const base = findBase(repository, revision);
  const settings = [configFileOf(options), project.lexiconFile]
    .filter((it) => existsSync(it))
    .map((it) => portablePath(repository.top, realpathSync.native(it)));
  const changed = changesSince(repository, base.commit, settings);
  // In a shallow checkout of the main branch, "no changes" would be said of every commit.
  const isIdle = !changed.length && revision === undefined;
  if (isIdle && repository.isShallow && base.commit === repository.commitOf('HEAD'))
    throw historyError(repository, 'There is nothing to compare HEAD with');

  const { changes, notes } = changed.length
    ? await withOldTree(repository.top, changed, (tree) =>
        compareProjects(project, tree, changed, options),
      )
    : { changes: [], notes: [] };
  PRINTERS[options.format]({ base, changes, notes });
  const fails = options.failOn && changes.some((it) => it.breaking);
  process.exitCode = fails ? EXIT.findings : EXIT.fine;
}
