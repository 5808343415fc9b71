import { statSync } from 'node:fs';
import { scanProject } from '../code/scan-project';
import { CliError } from '../exit';
import { shownPath } from '../files/file-error';
import { writeFileAtomic } from '../files/write-file';
import { type GlobalOptions, loadProject } from '../project/config';
import { readLexicon } from '../project/lexicon-file';
import { plural, printNote, safe } from '../terminal/print';
import { buildCatalogue } from './catalogue';
import { renderPage } from './page/page';
import { readAudit } from './read-audit';

export interface DocsOptions extends GlobalOptions {
  out: string;
  audit?: string;
  sourceUrl?: string;
}

export async function writeCatalogue(options: DocsOptions): Promise<void> {
  const { out, sourceUrl } = options;
  if (!/\.html?$/i.test(out) && statSync(out, { throwIfNoEntry: false })?.isFile()) {
    throw new CliError(
      `${shownPath(out)} exists and is not an .html file, so it is not replaced. Pass another --out.`,
    );
  }
  const project = loadProject(options);
  const lexicon = readLexicon(project.lexiconFile);
  const audit = options.audit === undefined ? undefined : readAudit(options.audit);
  const scan = await scanProject(project);
  const catalogue = buildCatalogue({
    lexicon,
    scan,
    audit,
    sourceUrl,
    vendors: project.config.vendors,
  });
  writeFileAtomic(out, renderPage(catalogue));
  printNote(`Wrote ${plural(catalogue.events.length, 'event')} to ${safe(shownPath(out))}.`);
}
