import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints, isInternal, type Package } from '../packaging/packages.ts';

/** API Extractor's report of each public entry point's built declarations, by its specifier. */
export function typeReports(packages: Package[]): Map<string, string> {
  const scratch = mkdtempSync(join(tmpdir(), 'trackcue-api-'));
  const entries = packages.flatMap((pkg) =>
    entryPoints(pkg.manifest)
      .filter((entry) => !isInternal(entry))
      .map(({ specifier, types }) => ({ specifier, config: configOf(pkg, types.import, scratch) })),
  );
  // One program for all, which saves most of the time.
  const compilerState = CompilerState.create(entries[0]!.config, {
    additionalEntryPoints: entries.map(({ config }) => config.mainEntryPointFilePath),
  });

  const reports = new Map<string, string>();
  for (const { specifier, config } of entries) {
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
    });
    if (!succeeded) throw new Error(`The declarations of ${specifier} could not be read.`);
    reports.set(specifier, readFileSync(join(scratch, 'report.api.md'), 'utf8'));
  }
  rmSync(scratch, { recursive: true });
  return reports;
}

function configOf({ published }: Package, declarations: string, scratch: string): ExtractorConfig {
  const compilerOptions = { target: 'es2022', module: 'preserve', skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(published, 'package.json'),
    configObject: {
      projectFolder: published,
      mainEntryPointFilePath: join(published, declarations),
      compiler: { overrideTsconfig: { compilerOptions, files: [join(published, declarations)] } },
      // A public signature may take a type from a sibling's `/internal`, which has no report.
      bundledPackages: ['@trackcue/*'],
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
        // A type that is not exported still binds us, where an exported one uses it.
        includeForgottenExports: true,
      },
    },
  });
}
