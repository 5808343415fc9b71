import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { declarationOf } from '../../src/lexicon/declaration/declaration';
import { makeFolder } from '../support/cli';

const ROOT = resolve(import.meta.dirname, '../../../..');
const HOSTILE = '*/ oops(); /* "\'`${x}\u2028\n// @ts-nocheck\n@deprecated';

const declaration = declarationOf({
  version: 1,
  common: { properties: { version: { type: 'string' } }, required: ['version'] },
  scoped: { properties: { list: { type: 'string' } } },
  definitions: {
    item: {
      type: 'object',
      properties: { id: { type: 'integer' }, parts: { items: { $ref: '#/definitions/item' } } },
      required: ['id'],
    },
  },
  events: {
    'buy:clicked': {
      description: 'A visitor buys.',
      properties: {
        plan: { enum: ['free', 'pro'], description: 'The plan.' },
        item: { $ref: '#/definitions/item' },
        'paid at': { type: ['string', 'null'], format: 'date-time' },
      },
      required: ['plan', 'list'],
    },
    'hero:viewed': { deprecated: 'Use buy:clicked.' },
    loaded: { properties: { duration_ms: { type: 'number' } }, required: ['duration_ms'] },
    loose: { additionalProperties: true },
    either: {
      oneOf: [
        { properties: { kind: { const: 'a' }, n: { type: 'number' } }, required: ['kind', 'n'] },
        { properties: { kind: { const: 'b' } }, required: ['kind'] },
      ],
    },
    constructor: { properties: { toString: { type: 'string' } } },
    [HOSTILE]: { description: HOSTILE, properties: { [HOSTILE]: { const: HOSTILE } } },
  } as never,
});

/** Compiles against the packages' source. Exactly the lines that say `wrong` must have errors. */
async function expectErrorsAtMarks(
  compiler: string,
  binding: string,
  files: Record<string, string>,
) {
  const { paths } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')).compilerOptions;
  const folder = makeFolder({
    ...files,
    'events.d.ts': declaration,
    'tsconfig.json': {
      extends: join(ROOT, 'tsconfig.base.json'),
      compilerOptions: {
        noEmit: true,
        rootDir: '/',
        typeRoots: [join(ROOT, 'node_modules/@types')],
        paths: Object.fromEntries(
          Object.entries<string[]>(paths).map(([name, [file]]) => [name, [join(ROOT, file!)]]),
        ),
      },
      angularCompilerOptions: { strictTemplates: true },
    },
  });
  symlinkSync(join(ROOT, 'packages', binding, 'node_modules'), join(folder, 'node_modules'));
  const output = await new Promise<string>((done) => {
    const args = [join(ROOT, compiler), '-p', 'tsconfig.json'];
    execFile(process.execPath, args, { cwd: folder }, (_error, out, err) => done(out + err));
  });
  const errors = stripVTControlCharacters(output).matchAll(/^(\S+?)[(:](\d+)[,:]\d+.*error/gm);
  const marked = Object.entries(files).flatMap(([file, text]) =>
    text.split('\n').flatMap((line, at) => (line.includes('wrong') ? `${file}:${at + 1}` : [])),
  );
  expect(new Set([...errors].map(([, file, line]) => `${file}:${line}`)), output).toEqual(
    new Set(marked),
  );
}

describe('the generated types', { timeout: 240_000 }, () => {
  it('carry descriptions and deprecations, and keep text as text', () => {
    expect(declaration).toContain('/** A visitor buys. */\n    "buy:clicked": {');
    expect(declaration).toContain('/** The plan. */\n      plan: "free" | "pro";');
    expect(declaration).toContain('/** @deprecated Use buy:clicked. */');
    expect(declaration).not.toMatch(/^\s*\*.*@(ts-nocheck|deprecated)|\u2028/m);
  });

  it('hold tracker.track, trackConfig and <Track> to the Lexicon', () =>
    expectErrorsAtMarks('node_modules/typescript/bin/tsc', 'react', {
      // As a .ts file, the declaration is checked in spite of `skipLibCheck`.
      'copy.ts': declaration.replace('declare global', 'export declare namespace Copy'),
      'app.tsx': `import { createTracker, trackConfig, type TrackingAdapter } from '@trackcue/core';
        import { Track, tracked, TrackingProvider, useTrack, useTrackRef } from '@trackcue/react';
        interface Anything { a: number }
        declare const anything: Anything;
        const tracker = createTracker({ adapters: [] });
        export const adapter: TrackingAdapter = tracker;
        createTracker({ adapters: [tracker] });
        tracker.track('buy:clicked', { plan: 'pro', 'paid at': new Date(), list: 'all' });
        tracker.track('buy:clicked', { plan: 'free', item: { id: 1, parts: [{ id: 2 }] } });
        tracker.track('hero:viewed');
        tracker.track('loose', anything);
        tracker.track('either', { kind: 'b' });
        tracker.track('constructor', {});
        tracker.track(${JSON.stringify(HOSTILE).replace('\u2028', '\\u2028')});
        tracker.startTimer('loaded')();
        tracker.track('buy:clickd', { plan: 'pro' }); // wrong
        tracker.track('buy:clicked'); // wrong
        tracker.track('buy:clicked', { plan: 'gold' }); // wrong
        tracker.track('buy:clicked', { plan: 'pro', extra: 1 }); // wrong
        tracker.track('buy:clicked', { plan: 'pro', item: { id: 1, parts: [{}] } }); // wrong
        tracker.track('either', { kind: 'a' }); // wrong
        tracker.forUser(1).track('nothing'); // wrong
        tracker.startTimer('nothing'); // wrong
        useTrack()('buy:clicked', {}); // wrong
        useTrackRef([trackConfig('buy:clicked', { plan: 'pro' }), { event: 'hero:viewed' }]);
        useTrackRef({ event: 'buy:clicked' }); // wrong
        tracked(<b />, { event: 'buy:clicked', data: { plan: 'pro' } });
        tracked(<b />, { event: 'buy:clicked', data: { plan: 'gold' } }); // wrong
        trackConfig('nothing'); // wrong
        trackConfig('buy:clicked', { plan: 1 }); // wrong
        <TrackingProvider adapter={tracker}><Track event="hero:viewed" /></TrackingProvider>;
        <Track event="buy:clicked" data={{ plan: 'pro' }}><b /></Track>;
        <Track event="nothing" />; // wrong
        <Track event="buy:clicked" />; // wrong
        <Track event="buy:clicked" data={{ plan: 'gold' }} />; // wrong`,
    }));

  it('hold a strict Angular template to the Lexicon', () =>
    expectErrorsAtMarks(
      'packages/angular/node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js',
      'angular',
      {
        'page.ts': `import { Component } from '@angular/core';
          import { trackConfig, TrackEventDirective } from '@trackcue/angular';
          @Component({ selector: 'app-page', templateUrl: './page.html', imports: [TrackEventDirective] })
          export class Page { protected readonly trackConfig = trackConfig; }`,
        'page.html': `<b trackEvent="hero:viewed"></b>
          <b trackEvent="buy:clicked" [trackData]="{ plan: 'pro' }"></b>
          <b [trackEvent]="trackConfig('buy:clicked', { plan: 'pro' })"></b>
          <b [trackEvent]="[{ event: 'buy:clicked', data: { plan: 'free' } }, null]"></b>
          <b trackEvent="hero:viewd">wrong</b>
          <b trackEvent="buy:clicked" [trackData]="{ plan: 'gold' }">wrong</b>
          <b [trackEvent]="{ event: 'nothing' }">wrong</b>
          <b [trackEvent]="{ event: 'buy:clicked' }">wrong</b>
          <b [trackEvent]="trackConfig('nothing')">wrong</b>
          <b [trackEvent]="trackConfig('buy:clicked', { plan: 1 })">wrong</b>`,
      },
    ));
});
