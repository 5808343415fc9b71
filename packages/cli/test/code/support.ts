import { join } from 'node:path';
import type { Lexicon } from '@trackcue/core';
import { type Files, makeApp } from '../../../scanner/test/support';
import { findProblems } from '../../src/findings/find-problems';
import type { Config } from '../../src/project/config';
import { scanProject } from '../../src/project/scan-project';
import { surveyProject } from '../../src/project/survey';

export { component } from '../../../scanner/test/support';

export function makeProject(files: Files, config: Config = {}) {
  const root = makeApp(files);
  return { root, config, lexiconFile: join(root, 'lexicon.json') };
}

export function scan(files: Files, config?: Config) {
  return scanProject(makeProject(files, config));
}

/** The names that are found, then a `?` for each place that is unresolved. */
export async function namesIn(files: Files, config?: Config) {
  const { events, unresolved, unparsed } = await scan(files, config);
  if (unparsed[0]) throw new Error(JSON.stringify(unparsed));
  return [...events.map((it) => it.name), ...unresolved.map(() => '?')].join(' ');
}

export async function check(files: Files, lexicon: Omit<Lexicon, 'version'>, config: Config = {}) {
  const whole = { version: 1, ...lexicon };
  const all = {
    ...(typeof files === 'string' ? { 'app.tsx': files } : files),
    'lexicon.json': whole,
  };
  const project = makeProject(all, {
    ...config,
    rules: { 'unused-event': 'off', ...config.rules },
  });
  return findProblems(project, whole, await surveyProject(project));
}
