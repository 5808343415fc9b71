import { CliError } from '../../../exit';
import type { Repository } from './repository';

/** The commit to compare with. */
export interface Base {
  commit: string;
  /** The revision or the branch that led to it. */
  name: string;
}

const USUAL_MAINS = ['main', 'master', 'trunk'];

/** `lack` says what is missing. In a shallow clone, that is nearly always why. */
export function historyError(repository: Repository, lack: string, advice = ''): CliError {
  if (!repository.isShallow) return new CliError(`${lack}. ${advice}`);
  return new CliError(
    `${lack}: this is a shallow clone. In GitHub Actions, give actions/checkout "fetch-depth: 0". ` +
      `Elsewhere, run: git fetch --unshallow origin "+refs/heads/*:refs/remotes/origin/*"`,
  );
}

/** The likeliest first. A pull request names its own target. */
function mainBranchNames(repository: Repository): string[] {
  const { GITHUB_BASE_REF, CI_MERGE_REQUEST_TARGET_BRANCH_NAME } = process.env;
  const [remoteDefault, current] = ['refs/remotes/origin/HEAD', 'HEAD'].map((it) =>
    repository.ask('symbolic-ref', '--quiet', it)?.replace(/^refs\/(remotes\/origin|heads)\//, ''),
  );
  // A clone of a local repository takes whichever branch was checked out there for the default.
  const isDoubtful = remoteDefault === current;
  return [
    GITHUB_BASE_REF,
    CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
    isDoubtful ? undefined : remoteDefault,
    ...USUAL_MAINS,
    remoteDefault,
  ].flatMap((it) => it || []);
}

/** Given a branch both here and on a remote, git takes the later of their merge bases. */
function mergeBase(repository: Repository, name: string, tips: string[]): Base {
  const commit = repository.ask('merge-base', 'HEAD', ...tips);
  if (commit) return { commit, name };
  const advice = 'Name a revision to compare with.';
  throw historyError(repository, `HEAD has no commit in common with ${name}`, advice);
}

function defaultBase(repository: Repository): Base {
  for (const name of mainBranchNames(repository)) {
    const tips = ['heads', 'remotes/origin', 'remotes/upstream'].flatMap(
      (it) => repository.commitOf(`refs/${it}/${name}`) ?? [],
    );
    if (tips.length) return mergeBase(repository, name, tips);
  }
  const advice = 'Name the branch to compare with, as in "trackcue diff develop...".';
  throw historyError(repository, 'There is no main branch', advice);
}

/** As in `git diff`, `branch...` is the merge base with that branch. */
export function findBase(repository: Repository, revision: string | undefined): Base {
  if (!repository.commitOf('HEAD'))
    throw new CliError('This repository has no commit to compare with. Commit the code first.');
  if (revision === undefined) return defaultBase(repository);
  const name = revision.replace(/\.\.\.(HEAD)?$/, '');
  const commit = repository.commitOf(name);
  if (commit) return name === revision ? { commit, name } : mergeBase(repository, name, [commit]);
  const advice = 'Name one branch, tag or commit; the other side is always the working tree.';
  throw historyError(repository, `There is no revision ${JSON.stringify(name)}`, advice);
}
