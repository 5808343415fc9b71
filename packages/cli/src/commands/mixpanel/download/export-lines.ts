import { CliError } from '../../../exit';
import { decodeStream } from '../../../files/decode-stream';
import type { Account } from '../client/account';
import { causeOf, detailOf } from '../client/request';

/**
 * The export's events, in batches of whole lines. Each is checked, because Mixpanel reports a late
 * failure as a line of plain text in an answer whose status was 200.
 */
export async function* eventLines(response: Response, account: Account): AsyncIterable<string[]> {
  const checked = (lines: string[]): string[] => {
    const filled = lines.filter((line) => line.trim());
    const broken = filled.find((line) => !isEvent(line));
    if (broken === undefined) return filled;
    // Half an event is not shown: it may hold private values.
    const said = broken.includes('"properties"')
      ? 'an event is cut short'
      : detailOf(broken, account);
    throw new CliError(`The export broke off: ${said}.`);
  };
  if (!response.body) return;
  let rest = '';
  try {
    for await (const text of decodeStream(response.body as unknown as AsyncIterable<Uint8Array>)) {
      const lines = (rest + text).split('\n');
      rest = lines.pop()!;
      yield checked(lines);
    }
  } catch (error) {
    throw error instanceof CliError
      ? error
      : new CliError(`The export broke off: ${causeOf(error)}.`);
  }
  yield checked([rest]);
}

function isEvent(line: string): boolean {
  try {
    return typeof (JSON.parse(line) as { event?: unknown }).event === 'string';
  } catch {
    return false;
  }
}
