import { own } from '@trackcue/core/internal';
import { CliError } from '../../../exit';
import { type Change, changesBetween } from '../../../lexicon/changes';
import { PER_MINUTE } from './rate-limit';
import { type Entry, type MixpanelSchema, updatesIn } from './schemas-api';

export const idOf = ({ entityType, name }: Entry): string => `${entityType} ${name}`;

/** The entries that would change Mixpanel, and how. */
export function planUploads(
  local: Entry[],
  remote: Entry[],
): { entries: Entry[]; changes: Change[] } {
  const existing = new Map(remote.map((entry) => [idOf(entry), entry.schemaJson]));
  const uploads = local
    .map((entry) => {
      const before = existing.get(idOf(entry));
      const schemaJson = overlay(before, entry.schemaJson);
      const changes = changesBetween(before, schemaJson, [entry.entityType, entry.name]);
      return { entry: { ...entry, schemaJson }, changes };
    })
    .filter(({ changes }) => changes.length > 0);
  return { entries: uploads.map((it) => it.entry), changes: uploads.flatMap((it) => it.changes) };
}

/** An upload replaces a schema, so it must repeat all that only Mixpanel has. */
function overlay(remote: MixpanelSchema | undefined, local: MixpanelSchema): MixpanelSchema {
  if (!remote) return local;
  const merged = { ...remote, ...local };
  if (local.type !== undefined && local.type !== remote.type && !local.format) delete merged.format;
  if (local.properties) {
    const ours = Object.entries(local.properties).map(([name, it]) => [
      name,
      overlay(own(remote.properties, name), it),
    ]);
    merged.properties = { ...remote.properties, ...Object.fromEntries(ours) };
    const kept = remote.required?.filter(
      (name) => local.required?.includes(name) || !own(local.properties, name),
    );
    if (kept) merged.required = union(kept, local.required);
  }
  const [theirs, ours] = [remote, local].map((it) => it.metadata?.['com.mixpanel']);
  if (ours) {
    const tags = ours.tags && { tags: union(theirs?.tags, ours.tags) };
    merged.metadata = { ...remote.metadata, 'com.mixpanel': { ...theirs, ...ours, ...tags } };
  }
  return merged;
}

const union = (first?: string[], second?: string[]): string[] => [
  ...new Set([...(first ?? []), ...(second ?? [])]),
];

/** Groups entries so that each request fits in one minute's allowance. */
export function toBatches(entries: Entry[]): Entry[][] {
  const batches: Entry[][] = [];
  let room = 0;
  for (const entry of entries) {
    const updates = updatesIn([entry]);
    if (updates > PER_MINUTE.updates) {
      const limit = `more properties than the ${PER_MINUTE.updates} that Mixpanel takes in a minute`;
      throw new CliError(`${JSON.stringify(entry.name)} has ${limit}. Nothing was sent.`);
    }
    if (updates > room) {
      batches.push([]);
      room = PER_MINUTE.updates;
    }
    batches.at(-1)!.push(entry);
    room -= updates;
  }
  return batches;
}
