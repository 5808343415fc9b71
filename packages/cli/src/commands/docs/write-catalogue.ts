import { statSync } from 'node:fs';
import { CliError } from '../../exit';
import { shownPath } from '../../files/file-error';
import { writeFileAtomic } from '../../files/write-file';
import { readLexicon } from '../../lexicon/file';
import { type GlobalOptions, loadProject } from '../../project/config';
import { scanProject } from '../../project/scan-project';
import { plural, printNote, safe, safeLines } from '../../terminal/print';
import { buildCatalogue } from './catalogue';
import { renderPage } from './page/page';
import { readAudit } from '../../exports/read-audit-report';

export interface DocsOptions extends GlobalOptions {
  out: string;
  audit?: string;
  sourceUrl?: string;
}

/** A plan may be kept apart from the code, and is worth a catalogue all the same. */
function withoutCode(error: unknown): { events: [] } {
  if (!(error instanceof CliError)) throw error;
  printNote(`The catalogue will not say where events are sent. ${safeLines(error.message)}`);
  return { events: [] };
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
  const scan = await scanProject(project).catch(withoutCode);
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
