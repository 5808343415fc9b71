import type { Dirent } from 'node:fs';

/** How files are read, so that the caller's encodings and limits hold. Each throws if it cannot. */
export interface FileReader {
  readText(file: string): string;
  /** JSON, with comments, or YAML. */
  readData(file: string): unknown;
  readFolder(folder: string): Dirent[];
}

/** What a project says of its own code. */
export interface ScanConfig {
  include?: string[];
  exclude?: string[];
  calls?: { callee: string; name: string; data?: string }[];
  elements?: { tag: string; name: string; data?: string }[];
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
