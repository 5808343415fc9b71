import { compareText, type Place, type Site, type Survey, triggerOf } from '@trackcue/scanner';
import type { Project } from './config';
import { surveyProject } from './survey';

export type { Place };

/** What `scan --format json` prints. */
export interface ScanResult {
  events: { name: string; sites: (Place & { trigger?: string })[] }[];
  unresolved: (Place & { reason: string })[];
  /** The files that could not be read or parsed. */
  unparsed: (Place & { reason: string })[];
  /** How many source files were looked at. */
  files: number;
}

/** Each event's sites, in the order of the names. */
export function sitesByName({ sites }: Survey): Map<string, Site[]> {
  const names = [...new Set(sites.map((it) => it.name))].sort(compareText);
  const groups = new Map(names.map((name): [string, Site[]] => [name, []]));
  for (const site of sites) groups.get(site.name)!.push(site);
  return groups;
}

function describe(site: Site): Place & { trigger?: string } {
  const trigger = triggerOf(site);
  return trigger && trigger !== 'unknown' ? { ...site.place, trigger } : site.place;
}

/** Lists every event in the code. `paths` are from the working directory. */
export async function scanProject(project: Project, paths?: string[]): Promise<ScanResult> {
  const survey = await surveyProject(project, paths);
  return {
    events: [...sitesByName(survey)].map(([name, sites]) => ({ name, sites: sites.map(describe) })),
    unresolved: survey.unresolved.map(({ place, reason }) => ({ ...place, reason })),
    unparsed: survey.unparsed,
    files: survey.fileCount,
  };
}
