import type { Batch, Destination, Entry, Post } from './types';

/** The next request: the oldest waiting entry, and as many of its route as fit in `room` bytes. */
export function nextBatch(
  entries: Iterable<Entry>,
  batchSize: number,
  room: number,
  destination: Destination,
  leaving?: boolean,
): [batch: Batch<Entry>, request: Post, bytes: number] | undefined {
  let batch: Batch<Entry> | undefined;
  const heldBack = new Set<Entry['route']>();
  for (const entry of entries) {
    if (leaving && entry.unrepeatable) heldBack.add(entry.route);
    if (entry.inFlight || heldBack.has(entry.route)) continue;
    if (!batch) batch = [entry];
    else if (batch.length >= (batch[0].batchSize ?? batchSize)) break;
    else if (entry.route === batch[0].route) batch.push(entry);
  }
  while (batch) {
    const request = destination.encode(batch);
    const bytes = new Blob([request.body]).size;
    if (bytes <= room || batch.length < 2) return [batch, request, bytes];
    batch.length >>= 1;
  }
}
