import {
  compareText,
  type DoubtfulCall,
  type LikelySink,
  type Place,
  type Site,
  type Survey,
  triggerOf,
} from '@trackcue/scanner';
import type { Project } from './config';
import { surveyProject } from './survey';

export type { Place };

interface ScanSite extends Place {
  trigger?: string;
  /** It is found only through a sink that is neither known nor configured. */
  inferred?: true;
}

/** What `scan --format json` prints. */
export interface ScanResult {
  /** An event is `inferred` if each of its sites is. */
  events: { name: string; inferred?: true; sites: ScanSite[] }[];
  /** The entries that the config lacks, if there are any. */
  inferred?: LikelySink[];
  /** The functions that look like analytics and gave no name, if there are any. */
  doubtful?: DoubtfulCall[];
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

const keyOf = ({ name, place }: Site): string => JSON.stringify([name, place]);

/** Lists every event in the code. `paths` are from the working directory. */
export async function scanProject(
  project: Project,
  paths?: string[],
  { infer = false } = {},
): Promise<ScanResult> {
  const known = await surveyProject(project, paths);
  const { survey, sinks } = infer ? known.withInferred() : { survey: known, sinks: [] };
  const doubtful = infer ? survey.doubtfulCalls() : [];
  const certain = new Set(known.sites.map(keyOf));
  const mark = (sites: Site[]): { inferred?: true } =>
    sites.some((it) => certain.has(keyOf(it))) ? {} : { inferred: true };

  function describe(site: Site): ScanSite {
    const trigger = triggerOf(site);
    return { ...site.place, ...(trigger && trigger !== 'unknown' && { trigger }), ...mark([site]) };
  }

  return {
    events: [...sitesByName(survey)].map(([name, sites]) => ({
      name,
      ...mark(sites),
      sites: sites.map(describe),
    })),
    ...(sinks.length && { inferred: sinks }),
    ...(doubtful.length && { doubtful }),
    unresolved: survey.unresolved.map(({ place, reason }) => ({ ...place, reason })),
    unparsed: survey.unparsed,
    files: survey.fileCount,
  };
}
