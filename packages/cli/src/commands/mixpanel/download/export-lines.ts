import type { Properties } from '@trackcue/core';
import { CliError } from '../../../exit';
import { asRecord } from '../../../exports/record';
import { asTime } from '../../../exports/time';
import { decodeStream } from '../../../files/decode-stream';
import { MB } from '../../../files/limits';
import type { Account } from '../client/account';
import { parseAnswer } from '../client/parse-answer';
import { causeOf, detailOf } from '../client/request';

/** Mixpanel takes no event over 1 MB. */
const MAX_LINE_LENGTH = 10 * MB;

export interface ExportedEvent {
  line: string;
  event: string;
  properties: Properties;
}

/**
 * The export's events, in batches of whole lines. Each is checked, because Mixpanel reports a late
 * failure as a line of plain text in an answer whose status was 200.
 */
export async function* exportedEvents(
  response: Response,
  account: Account,
): AsyncIterable<ExportedEvent[]> {
  const read = (line: string): ExportedEvent => {
    const { event, properties } = asRecord(parseAnswer(line));
    if (typeof event === 'string') return { line, event, properties: asRecord(properties) };
    // Half an event is not shown: it may hold private values.
    const said = line.includes('"properties"') ? 'an event is cut short' : detailOf(line, account);
    throw new CliError(`The export broke off: ${said}.`);
  };
  const checked = (lines: string[]): ExportedEvent[] => lines.filter((it) => it.trim()).map(read);
  if (!response.body) return;
  let rest = '';
  try {
    for await (const text of decodeStream(response.body as unknown as AsyncIterable<Uint8Array>)) {
      const lines = (rest + text).split('\n');
      rest = lines.pop()!;
      yield checked(lines);
      if (rest.length > MAX_LINE_LENGTH)
        throw new Error(`a line is over ${MAX_LINE_LENGTH / MB} MB`);
    }
  } catch (error) {
    throw error instanceof CliError
      ? error
      : new CliError(`The export broke off: ${causeOf(error)}.`);
  }
  yield checked([rest]);
}

/** The event's line with `time` in seconds, as readers of Mixpanel's exports expect, and a fraction. */
export function lineInSeconds({ line, properties: { time } }: ExportedEvent): string {
  const ms = typeof time === 'number' ? asTime(time) : undefined;
  if (ms === undefined || ms !== time) return line;
  // Writing the event anew would change other numbers, so only this one is replaced.
  let depth = 0;
  return line.replace(/"time"\s*:\s*\d[\d.eE+]*|"[^"\\]*(?:\\.[^"\\]*)*"|[{}]/g, (token) => {
    if (token.length === 1) depth += token === '{' ? 1 : -1;
    const isTime = depth === 2 && Number(token.split(':')[1]) === ms;
    return isTime ? `"time":${ms / 1000}` : token;
  });
}
