import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { memoize } from '../memoize';
import type { FileReader } from '../options';
import { dependencyNames, foldersUp, readManifest, splitRequest } from './manifests';

/** A larger file is a bundle of a whole library, and no list of names. */
const MAX_BYTES = 2_000_000;

export const isInstalledFile = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

const isReadable = (file: string | undefined): file is string =>
  !!file && /\.([cm]?[jt]s|json)$/.test(file) && statSync(file).size <= MAX_BYTES;

/** The packages in `node_modules`, which are read only for their constants. */
export class InstalledPackages {
  readonly #declarations = new ResolverFactory({
    conditionNames: ['types', 'import', 'require'],
    mainFields: ['types', 'typings', 'main'],
    extensions: ['.d.ts', '.ts'],
    extensionAlias: { '.js': ['.d.ts'], '.mjs': ['.d.mts'], '.cjs': ['.d.cts'] },
  });

  readonly #code = new ResolverFactory({
    conditionNames: ['import', 'require'],
    mainFields: ['module', 'main'],
    extensions: ['.js', '.mjs', '.cjs', '.json', '.ts'],
  });

  readonly #listedIn: (folder: string) => string[];

  constructor(reader: FileReader) {
    this.#listedIn = memoize((folder: string) =>
      dependencyNames(readManifest(join(folder, 'package.json'), reader)),
    );
  }

  /** The files that an import means: its declarations, then its code. Code imports only code. */
  filesOf(importer: string, request: string): string[] {
    const isCode = isInstalledFile(importer) && /\.[cm]?js$/.test(importer);
    const resolvers = isCode ? [this.#code] : [this.#declarations, this.#code];
    const paths = resolvers.map((it) => it.sync(dirname(importer), request).path);
    return [...new Set(paths)].filter(isReadable);
  }

  /** The package of an import, if a package.json lists it and it is not installed. */
  missing(importer: string, request: string): string | undefined {
    const [name] = splitRequest(request);
    const folders = foldersUp(dirname(importer));
    const isListed = folders.some((it) => this.#listedIn(it).includes(name));
    const isThere = folders.some((it) => existsSync(join(it, 'node_modules', name)));
    return isListed && !isThere ? name : undefined;
  }
}
