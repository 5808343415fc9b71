import pc from 'picocolors';
import { CONFIG_FILE, type GlobalOptions, loadProject } from '../../project/config';
import { scanProject } from '../../project/scan-project';
import { printDoubtful, printInferred } from '../../terminal/inferred';
import { NO_EVENTS_HINT, shownPlace } from '../../terminal/places';
import { plural, print, printJson, printNote, safe } from '../../terminal/print';

export async function scan(
  paths: string[],
  options: GlobalOptions & { format: string },
): Promise<void> {
  const project = loadProject(options);
  const result = await scanProject(project, paths, { infer: true });
  const { events, inferred, doubtful = [], unresolved, unparsed, files } = result;
  for (const it of unparsed) {
    printNote(`${shownPlace(project.root, it)}: Not parsed: ${safe(it.reason)}`);
  }
  if (options.format === 'json') return printJson(result);

  for (const { name, sites } of events) {
    print(pc.bold(safe(name)));
    for (const site of sites) {
      const trigger = site.trigger ? `  on ${safe(site.trigger)}` : '';
      print(
        `  ${pc.dim(shownPlace(project.root, site))}${trigger}${site.inferred ? pc.yellow('  inferred') : ''}`,
      );
    }
  }
  if (unresolved.length) print(pc.yellow('\nUnresolved'));
  for (const it of unresolved) {
    print(`  ${pc.dim(shownPlace(project.root, it))}  ${safe(it.reason)}`);
  }
  if (inferred) {
    print(pc.yellow(`\nInferred. "check" reads these once they are in ${CONFIG_FILE}:`));
    printInferred(project.root, inferred);
  }
  printDoubtful(project.root, doubtful);
  const guessed = inferred ? `, ${events.filter((it) => it.inferred).length} inferred` : '';
  const siteCount = events.reduce((sum, it) => sum + it.sites.length, 0);
  print(
    `\n${plural(events.length, 'event')} at ${plural(siteCount, 'place')} in ` +
      `${plural(files, 'file')}${guessed}, ${unresolved.length} unresolved.`,
  );
  if (!events.length) printNote(NO_EVENTS_HINT);
}
