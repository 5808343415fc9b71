import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { MB } from './files/limits';

/** Where Node 22 and earlier stop by themselves. */
const MAX_YOUNG_BYTES = 32 * MB;

let isHeld = false;

/**
 * Call it now and then while streaming. In any long run V8 keeps doubling the space for new
 * objects, in Node 24 up to 128 MB, however little is alive. That limit can be set only before
 * the process starts, so the doubling is stopped instead.
 */
export function holdMemory(): void {
  if (isHeld) return;
  const young = getHeapSpaceStatistics().find((it) => it.space_name === 'new_space');
  isHeld = (young?.space_size ?? 0) >= MAX_YOUNG_BYTES;
  if (isHeld) setFlagsFromString('--semi-space-growth-factor=1');
}
