import { checkLexicon } from '@trackcue/core/internal';
import { EXPORTED_EVENTS } from '../review/guard';
import { eventCollection, eventFile } from '../hand-kept/format';
import type { Spot } from '../spot';
import { avo } from './avo';
import type { Format } from './format';
import { jsonSchema } from './json-schema';
import { mixpanel } from './mixpanel';
import { segment } from './segment';

/** The stricter shapes come first. */
const FORMATS = [mixpanel, segment, avo, eventFile, jsonSchema, eventCollection];

/** Files that would be misread if they were taken for one of the formats, and the way out. */
const OTHER_FORMATS: [test: (root: Spot) => boolean, cause: string][] = [
  [
    (root) => /^rudder\//.test(root.at('version').text() ?? ''),
    "This is a Rudder CLI project, which is not read. Import RudderTyper's plan.json instead.",
  ],
  [(root) => root.has('containerVersion'), 'This is a Google Tag Manager container, not a plan.'],
  [
    (root) => ['openapi', 'swagger', 'asyncapi'].some((key) => root.has(key)),
    'This describes an API, not a tracking plan.',
  ],
  [
    (root) => [root.at(0), root.at('results', 0)].some((it) => it.has('is_numerical')),
    "These are PostHog's property definitions, which name no event. Import its event definitions.",
  ],
  [
    (root) =>
      [root, root.at(0)].some((it) =>
        ['distinct_id', 'time'].every((key) => it.at('properties', key).text()),
      ),
    EXPORTED_EVENTS,
  ],
];

export function formatOf(root: Spot): { format: Format; name: string } | undefined {
  const other = OTHER_FORMATS.find(([test]) => test(root));
  if (other) root.refuse(other[1]);
  for (const format of FORMATS) {
    const name = format.recognise(root);
    if (name) return { format, name };
  }
  return undefined;
}

export function isLexicon(root: Spot): boolean {
  return root.has('events') && checkLexicon(root.value).length === 0;
}

export function whyUnknown(root: Spot): string {
  if (Array.isArray(root.at('properties').value))
    return 'This looks like an event, but has no "name".';
  const keys = (root.items()[0] ?? root)
    .keys()
    .slice(0, 6)
    .map((key) => JSON.stringify(key));
  const holder = Array.isArray(root.value) ? "its first item's" : 'its';
  const found = keys.length
    ? `${holder} keys are ${keys.join(', ')}`
    : 'it holds no object with keys';
  return (
    `This is in no format that trackcue knows: ${found}. It reads plans from Mixpanel, Segment, ` +
    'Typewriter, RudderTyper and Avo, JSON Schemas, lists and maps of events, and spreadsheets.'
  );
}
