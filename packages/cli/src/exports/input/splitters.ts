import { MB } from '../../files/limits';

/** Ten times what any vendor accepts for one event. */
export const MAX_RECORD_LENGTH = 10 * MB;

/** Gets each record's text and first line; no text for one that is over the limit. */
export type OnRecord = (text: string | undefined, line: number) => void;

/** Cuts a stream of text into records. It holds no more than the one that is unfinished. */
export interface Splitter {
  write(text: string): void;
  end(): void;
}

/** The start of a record whose end is in a later piece. */
class Unfinished {
  #text: string | undefined = '';

  add(text: string): void {
    if (this.#text === undefined) return;
    this.#text =
      this.#text.length + text.length > MAX_RECORD_LENGTH ? undefined : this.#text + text;
  }

  finish(rest: string): string | undefined {
    this.add(rest);
    const text = this.#text;
    this.#text = '';
    return text;
  }
}

/** JSON Lines. A broken line spoils no other. */
function lineSplitter(onRecord: OnRecord): Splitter {
  const unfinished = new Unfinished();
  let lineEnd: string | undefined;
  let line = 0;
  return {
    write(text) {
      lineEnd ??= /\r[^\r\n]/.test(text) && !text.includes('\n') ? '\r' : '\n';
      let start = 0;
      for (let end; (end = text.indexOf(lineEnd, start)) >= 0; start = end + 1) {
        onRecord(unfinished.finish(text.slice(start, end)), ++line);
      }
      unfinished.add(text.slice(start));
    },
    end: () => onRecord(unfinished.finish(''), ++line),
  };
}

/** The objects of a JSON array, or indented objects one after another, as `bq` and `jq` print. */
function objectSplitter(onRecord: OnRecord): Splitter {
  const unfinished = new Unfinished();
  let depth = 0;
  let inString = false;
  let isEscaped = false;
  let isStray = false;
  let line = 1;
  let firstLine = 1;
  return {
    write(text) {
      let start = 0;
      for (let at = 0; at < text.length; at++) {
        const character = text[at]!;
        if (character === '\n') {
          line++;
          // JSON has no line break in a string, so a lost quote does not spoil all that follows.
          inString = isEscaped = isStray = false;
        } else if (inString) {
          inString = isEscaped || character !== '"';
          isEscaped = !isEscaped && character === '\\';
        } else if (character === '{') {
          if (depth++ === 0) [start, firstLine] = [at, line];
        } else if (depth === 0) {
          // Anything between the objects but punctuation is one broken record a line.
          if (isStray || /[\s,[\]]/.test(character)) continue;
          isStray = true;
          onRecord(character, line);
        } else if (character === '"') inString = true;
        else if (character === '}' && --depth === 0) {
          onRecord(unfinished.finish(text.slice(start, at + 1)), firstLine);
        }
      }
      if (depth) unfinished.add(text.slice(start));
    },
    end: () => onRecord(unfinished.finish(''), firstLine),
  };
}

/** Picks the splitter by how the text starts. */
export function recordSplitter(onRecord: OnRecord): Splitter {
  let splitter: Splitter | undefined;
  let head = '';
  const start = (): Splitter => {
    splitter = (/^\s*(\[\s*[{\]]|\{[ \t]*[\r\n])/.test(head) ? objectSplitter : lineSplitter)(
      onRecord,
    );
    splitter.write(head);
    return splitter;
  };
  return {
    write(text) {
      if (splitter) return splitter.write(text);
      head += text;
      if (head.length >= 1000) start();
    },
    end: () => (splitter ?? start()).end(),
  };
}
