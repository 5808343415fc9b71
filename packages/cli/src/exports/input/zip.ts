import { openPromise } from 'yauzl';
import { CliError } from '../../exit';
import type { Source } from './sources';

/** The files in a zip archive, as Amplitude's export comes. Each is unpacked as it is read. */
export async function sourcesInZip(path: string, name: string): Promise<Source[]> {
  const damaged = (error: unknown): CliError =>
    new CliError(`${name} is a damaged zip file (${(error as Error).message}). Fetch it again.`);
  const sources: Source[] = [];
  try {
    const zip = await openPromise(path, { autoClose: false });
    for await (const entry of zip.eachEntry()) {
      if (/\/$|(^|\/)(\.|__MACOSX\/)/.test(entry.fileName)) continue;
      sources.push({
        name: `${name}/${entry.fileName}`,
        size: entry.uncompressedSize,
        async *open() {
          try {
            yield* await zip.openReadStreamPromise(entry);
          } catch (error) {
            throw damaged(error);
          }
        },
      });
    }
  } catch (error) {
    throw damaged(error);
  }
  return sources;
}
