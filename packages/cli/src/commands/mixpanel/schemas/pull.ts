import { resolve } from 'node:path';
import { applyPlan, readLexiconIfAny } from '../../../plans/apply-plan';
import { Draft, type Plan } from '../../../plans/draft';
import { mixpanel, MIXPANEL_FORMAT } from '../../../plans/formats/mixpanel';
import { printImport } from '../../../plans/report';
import { Spot } from '../../../plans/spot';
import { loadProject } from '../../../project/config';
import type { ImportOptions } from '../../../plans/options';
import { type AccountOptions, readAccount } from '../client/account';
import { realClock } from '../client/clock';
import { type Entry, schemasApi } from './schemas-api';
import { type LocalEntry, toEntries } from './to-entries';
import { idOf } from './uploads';

export async function runPull(options: ImportOptions & AccountOptions): Promise<void> {
  const account = readAccount(options);
  const file = resolve(options.out ?? loadProject(options).lexiconFile);
  const local = readLexiconIfAny(file);
  const remote = await schemasApi(account, realClock).list();

  const source = `project ${account.projectId}`;
  const ours = local ? toEntries(local) : [];
  const byId = new Map(ours.map((it) => [idOf(it.entry), it]));
  const read = (entries: Entry[]): Plan =>
    toPlan(
      source,
      entries.map((entry) => withLocalNames(entry, byId.get(idOf(entry)))),
    );
  // Mixpanel holds less than a Lexicon can say. What it lost on the way there is no change.
  const echo = read(ours.map(({ entry }) => entry)).lexicon;
  const result = applyPlan(read(remote), { source, file, local, echo, dryRun: options.dryRun });
  printImport(result, options.format);
}

function toPlan(source: string, entries: Entry[]): Plan {
  const draft = new Draft();
  mixpanel.read([Spot.rootOf({ file: source, value: entries, lineOf: () => undefined })], draft);
  return draft.finish(MIXPANEL_FORMAT);
}

function withLocalNames(entry: Entry, local: LocalEntry | undefined): Entry {
  if (!local) return entry;
  const rename = (name: string): string => local.propertyNames.get(name) ?? name;
  const { properties, required } = entry.schemaJson;
  const renamed = Object.entries(properties ?? {}).map(([name, it]) => [rename(name), it]);
  const schemaJson = {
    ...entry.schemaJson,
    properties: Object.fromEntries(renamed),
    ...(Array.isArray(required) && { required: required.map(rename) }),
  };
  return { ...entry, name: local.name, schemaJson };
}
