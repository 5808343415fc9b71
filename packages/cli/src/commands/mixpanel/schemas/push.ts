import { CliError } from '../../../exit';
import { describeChange } from '../../../lexicon/changes';
import { readLexicon } from '../../../lexicon/file';
import { type OutputFormat, printSection } from '../../../plans/report';
import { type GlobalOptions, loadProject } from '../../../project/config';
import { plural, print, printJson, safe } from '../../../terminal/print';
import { type AccountOptions, readAccount } from '../client/account';
import { realClock } from '../client/clock';
import { type Entry, type SchemasApi, schemasApi } from './schemas-api';
import { toEntries } from './to-entries';
import { planUploads, toBatches } from './uploads';

export interface PushOptions extends GlobalOptions, AccountOptions {
  yes?: boolean;
  format: OutputFormat;
}

export async function runPush(options: PushOptions, clock = realClock): Promise<void> {
  const account = readAccount(options);
  const api = schemasApi(account, clock);
  const local = toEntries(readLexicon(loadProject(options).lexiconFile));
  const { entries, changes } = planUploads(
    local.map(({ entry }) => entry),
    await api.list(),
  );
  const batches = toBatches(entries);
  const leftOut = local.flatMap(({ name, untyped }) =>
    untyped.map((property) => ({ name, property })),
  );

  const project = `Mixpanel project ${account.projectId}`;
  if (options.format === 'text') {
    print(`Compared ${plural(local.length, 'schema')} with ${project}.`);
    printSection('Changes', changes.map(describeChange));
    printSection(
      'Left out, because Mixpanel needs exactly one type',
      leftOut.map(({ name, property }) => safe(`- ${name} › ${property}`)),
    );
  }
  if (options.yes) await send(api, batches);

  const schemas = plural(entries.length, 'schema');
  if (options.format === 'json')
    printJson({ changes, leftOut, sent: options.yes ? entries.length : 0 });
  else if (!entries.length) print(`\n${project} is up to date.`);
  else
    print(options.yes ? `\nSent ${schemas}.` : `\nNothing was sent. Add --yes to send ${schemas}.`);
}

async function send(api: SchemasApi, batches: Entry[][]): Promise<void> {
  let sent = 0;
  try {
    for (const batch of batches) {
      await api.upload(batch);
      sent += batch.length;
    }
  } catch (error) {
    if (!(error instanceof CliError) || !sent) throw error;
    const progress = `${sent} of ${batches.flat().length} schemas had been sent`;
    throw new CliError(`${error.message} ${progress}; push again to send the rest.`);
  }
}
