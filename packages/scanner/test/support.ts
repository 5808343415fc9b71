import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { onTestFinished } from 'vitest';
import { type FileReader, type ScanConfig, surveyCode, triggerOf } from '../src';

/** Some files, or the text of one `app.tsx`. */
export type Files = string | Record<string, unknown>;

/** Makes a folder of these files for one test. Anything but text or bytes is written as JSON. */
export function makeFolder(files: Record<string, unknown> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'trackcue-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

export function makeApp(files: Files) {
  return makeFolder({
    'package.json': {},
    ...(typeof files === 'string' ? { 'app.tsx': files } : files),
  });
}

export const reader: FileReader = {
  readText: (file) => readFileSync(file, 'utf8'),
  readData: (file) => parse(readFileSync(file, 'utf8')),
  readFolder: (folder) => readdirSync(folder, { withFileTypes: true }),
};

export function survey(files: Files, config: ScanConfig = {}) {
  return surveyCode({ root: makeApp(files), isProject: true, config, paths: [], reader });
}

export async function scan(files: Files, config?: ScanConfig) {
  const { sites, unresolved, unparsed } = await survey(files, config);
  const events = [...new Set(sites.map((it) => it.name))].sort().map((name) => ({
    name,
    sites: sites
      .filter((it) => it.name === name)
      .map((it) => ({ ...it.place, trigger: triggerOf(it) })),
  }));
  return {
    events,
    unresolved: unresolved.map(({ place, reason }) => ({ ...place, reason })),
    unparsed,
  };
}

/** The names that are found, then a `?` for each place that is unresolved. */
export async function namesIn(files: Files, config?: ScanConfig) {
  const { events, unresolved, unparsed } = await scan(files, config);
  if (unparsed[0]) throw new Error(JSON.stringify(unparsed));
  return [...events.map((it) => it.name), ...unresolved.map(() => '?')].join(' ');
}

/** A component with an external template. */
export function component(template: string, members = '', imports = '') {
  return {
    'page.html': template,
    'page.ts': `import { Component, Input, computed, inject, input, signal } from '@angular/core';
      ${imports}
      @Component({ selector: 'app-page', imports: [TrackEventDirective], templateUrl: './page.html' })
      export class Page { ${members} }`,
  };
}
