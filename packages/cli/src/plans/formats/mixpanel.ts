import type { Draft } from '../draft';
import { convertEvent } from '../schema/convert';
import type { Spot } from '../spot';
import type { Format } from './format';

export const MIXPANEL_FORMAT = 'Mixpanel schemas';

/** What Mixpanel calls the schema of user profiles. */
export const USER_PROFILE = '$user';

const entriesOf = (root: Spot): Spot[] =>
  [root, root.at('entries'), root.at('results')].flatMap((list) => list.items());

/** The Schemas API: an upload's `entries`, or a listing's `results`. */
export const mixpanel: Format = {
  recognise: (root) =>
    entriesOf(root).some((entry) => entry.has('schemaJson')) ? MIXPANEL_FORMAT : undefined,
  read(roots, draft) {
    for (const entry of roots.flatMap(entriesOf)) readEntry(entry, draft);
  },
};

function readEntry(entry: Spot, draft: Draft): void {
  const name = entry.at('name').text() ?? entry.refuse('This entry has no "name".');
  const kind = entry.at('entityType').text()?.trim().toLowerCase() ?? 'event';
  const schema = entry.at('schemaJson').inEvent(name);
  if (kind === 'event') draft.addEvent(name, convertEvent(schema, draft), () => entry.place());
  else if (kind === 'profile' && name === USER_PROFILE)
    draft.addSection('profile', convertEvent(schema, draft), entry.place());
  else draft.omitted.add(`The ${kind} ${JSON.stringify(name)}`, entry.place());
  draft.omitted.addKeys(entry.inEvent(name).without('name', 'entityType', 'schemaJson'));
}
