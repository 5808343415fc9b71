import { plural } from './print';
import { formatBar, formatDuration } from './units';

const REDRAW_MS = 200;
/** A log cannot redraw, so it gets a line now and then. */
const LOG_MS = 15_000;
const QUIET_MS = 1000;

export interface Progress {
  /** `isMilestone` shows it even if it is not yet time to. */
  update(bytes: number, count: number, isMilestone?: boolean): void;
  /** Leaves the terminal's line empty. */
  end(): void;
}

/** Shows how far a long run is. `totalBytes` is undefined when the input is a pipe. */
export function startProgress(
  noun: string,
  totalBytes: number | undefined,
  output: { isTTY?: boolean; write(text: string): unknown } = process.stderr,
): Progress {
  const startedAt = Date.now();
  let due = startedAt + (output.isTTY ? QUIET_MS : LOG_MS);
  let isShown = false;

  function describe(bytes: number, records: number): string {
    const count = plural(records, noun);
    if (!totalBytes) return `Read ${count}`;
    const share = Math.min(bytes / totalBytes, 1);
    const left = formatDuration(
      Math.ceil(((Date.now() - startedAt) * (1 / share - 1)) / 1000) * 1000,
    );
    return `${formatBar(share, 24)} ${Math.floor(share * 100)}%  ${count}, ${left} left`;
  }

  return {
    update(bytes, records, isMilestone) {
      if (Date.now() < due && !isMilestone) return;
      due = Date.now() + (output.isTTY ? REDRAW_MS : LOG_MS);
      const text = describe(bytes, records);
      output.write(output.isTTY ? `\r${text}\x1b[K` : `${text}\n`);
      isShown = true;
    },
    end() {
      if (isShown && output.isTTY) output.write('\r\x1b[K');
    },
  };
}
