import type { Project } from '../project/config';

export interface Place {
  /** From the project's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
}

export interface ScanResult {
  events: { name: string; sites: (Place & { trigger?: string })[] }[];
  unresolved: (Place & { reason: string })[];
}

export async function scanProject(project: Project, paths?: string[]): Promise<ScanResult> {
  void [project, paths];
  return { events: [], unresolved: [] };
}
