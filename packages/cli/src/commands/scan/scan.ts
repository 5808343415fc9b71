import pc from 'picocolors';
import { type GlobalOptions, loadProject } from '../../project/config';
import { scanProject } from '../../project/scan-project';
import { NO_EVENTS_HINT, shownPlace } from '../../terminal/places';
import { plural, print, printJson, printNote, safe } from '../../terminal/print';

export async function scan(
  paths: string[],
  options: GlobalOptions & { format: string },
): Promise<void> {
  const project = loadProject(options);
  const result = await scanProject(project, paths);
  const { events, unresolved, unparsed, files } = result;
  for (const it of unparsed) {
    printNote(`${shownPlace(project.root, it)}: Not parsed: ${safe(it.reason)}`);
  }
  if (options.format === 'json') return printJson(result);

  for (const { name, sites } of events) {
    print(pc.bold(safe(name)));
    for (const site of sites) {
      const trigger = site.trigger ? `  on ${safe(site.trigger)}` : '';
      print(`  ${pc.dim(shownPlace(project.root, site))}${trigger}`);
    }
  }
  if (unresolved.length) print(pc.yellow('\nUnresolved'));
  for (const it of unresolved) {
    print(`  ${pc.dim(shownPlace(project.root, it))}  ${safe(it.reason)}`);
  }
  const siteCount = events.reduce((sum, it) => sum + it.sites.length, 0);
  print(
    `\n${plural(events.length, 'event')} at ${plural(siteCount, 'place')} in ` +
      `${plural(files, 'file')}, ${unresolved.length} unresolved.`,
  );
  if (!events.length) printNote(NO_EVENTS_HINT);
}
