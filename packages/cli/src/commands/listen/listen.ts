import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { CliError } from '../../exit';
import { Plan } from '../../exports/plan';
import { shownPath } from '../../files/file-error';
import { readLexicon } from '../../lexicon/file';
import { type GlobalOptions, loadProject } from '../../project/config';
import { plural, print, printNote, safe } from '../../terminal/print';
import { describeEvent } from './describe-event';
import { createCollector } from './server';
import { EventStore } from './store';

export interface ListenOptions extends GlobalOptions {
  port: number;
  maxEvents: number;
}

export async function listen(options: ListenOptions): Promise<void> {
  const { config, lexiconFile } = loadProject(options);
  const isWanted = options.lexicon ?? config.lexicon ?? existsSync(lexiconFile);
  const plan = isWanted ? new Plan(readLexicon(lexiconFile)) : undefined;
  const server = createCollector({
    plan,
    store: new EventStore(options.maxEvents, () =>
      printNote('The store is full, so the oldest events are leaving it. See --max-events.'),
    ),
    onEvent(event) {
      if (!event.duplicate) print(describeEvent(event, plan));
    },
    onRefusal: (request, reason) => printNote(safe(`Refused ${request}: ${reason}`)),
  });

  try {
    await once(server.listen(options.port, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new CliError(
      `Cannot listen on port ${options.port}: ${cause}. Pass another --port, or 0 for any free one.`,
    );
  }
  print(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  printNote(
    plan
      ? `Checking against ${safe(shownPath(lexiconFile))} (${plural(plan.events.size, 'event')}).`
      : 'No Lexicon found, so events are shown but not checked.',
  );

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => server.close().closeAllConnections());
  }
}
