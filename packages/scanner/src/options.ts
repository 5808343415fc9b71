import type { Dirent } from 'node:fs';

/** How files are read, so that the caller's encodings and limits hold. Each throws if it cannot. */
export interface FileReader {
  readText(file: string): string;
  /** JSON, with comments, or YAML. */
  readData(file: string): unknown;
  readFolder(folder: string): Dirent[];
}

/** A call that sends events. `name` and `data` are an argument's index, then keys. */
export interface CallEntry {
  /** The end of its dotted path. A last `*` stands for any keys, and the name `*` for the last. */
  callee: string;
  /** Where the call also carries other things: the command, channel or address of the events. */
  topic?: string;
  name: string;
  data?: string;
  /** The files, folders or globs in which it holds. */
  in?: string[];
}

/** An element that sends events. `name` and `data` are attributes, and the tag `*` is any. */
export interface ElementEntry {
  tag: string;
  name: string;
  data?: string;
}

/** What a project says of its own code. */
export interface ScanConfig {
  include?: string[];
  exclude?: string[];
  calls?: CallEntry[];
  elements?: ElementEntry[];
  /** The callees and attributes that look like analytics and are not. */
  ignoreCalls?: string[];
  /** False for each SDK whose calls are not to be read. */
  sdks?: Record<string, boolean>;
}

export interface ScanOptions {
  /** Where the config's paths, and the places in the result, start. */
  root: string;
  /** False where the root is only a working directory, whose other files are of no concern. */
  isProject: boolean;
  config: ScanConfig;
  /** Report only the events in these files and folders. */
  paths: string[];
  reader: FileReader;
}

export type Entry = CallEntry | ElementEntry;

/** A config with more entries, after its own. */
export function addEntries<T extends ScanConfig>(config: T, entries: Entry[]): T {
  const calls = entries.filter((it) => 'callee' in it);
  const elements = entries.filter((it) => 'tag' in it);
  return {
    ...config,
    ...(calls.length && { calls: [...(config.calls ?? []), ...calls] }),
    ...(elements.length && { elements: [...(config.elements ?? []), ...elements] }),
  };
}

export function hasEntry({ calls = [], elements = [] }: ScanConfig, entry: Entry): boolean {
  return [...calls, ...elements].some((it) => JSON.stringify(it) === JSON.stringify(entry));
}
