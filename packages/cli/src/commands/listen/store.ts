import type { CollectedEvent } from './collected';

/** So that large events cannot fill the memory before the count is reached. */
const MAX_CHARACTERS = 200_000_000;

/** The newest events, in order of arrival. */
export class EventStore {
  readonly #limit: number;
  readonly #onFull: () => void;
  /** A Set is a queue whose oldest entry is cheap to remove. */
  readonly #entries = new Set<{ json: string; key?: string }>();
  readonly #keys = new Set<string>();
  #characters = 0;
  #hasDropped = false;

  /** `onFull` is called when the first event is dropped to make room. */
  constructor(limit: number, onFull: () => void) {
    this.#limit = limit;
    this.#onFull = onFull;
  }

  /** Stores an event, and returns it as stored: marked, if it is a retry. */
  add(received: CollectedEvent): CollectedEvent {
    const { vendor, type, event, id } = received;
    const key = id === undefined ? undefined : JSON.stringify([vendor, type, event, id]);
    const isRetry = key !== undefined && this.#keys.has(key);
    const stored: CollectedEvent = isRetry ? { ...received, duplicate: true } : received;
    const json = JSON.stringify(stored);
    this.#entries.add({ json, key: isRetry ? undefined : key });
    if (key !== undefined) this.#keys.add(key);
    this.#characters += json.length;
    this.#dropOldest();
    return stored;
  }

  clear(): void {
    this.#entries.clear();
    this.#keys.clear();
    this.#characters = 0;
    this.#hasDropped = false;
  }

  /** The events as a JSON array. */
  serialise(): string {
    return `[${Array.from(this.#entries, ({ json }) => json).join(',')}]`;
  }

  #dropOldest(): void {
    for (const entry of this.#entries) {
      if (this.#entries.size <= this.#limit && this.#characters <= MAX_CHARACTERS) return;
      this.#entries.delete(entry);
      if (entry.key !== undefined) this.#keys.delete(entry.key);
      this.#characters -= entry.json.length;
      if (!this.#hasDropped) this.#onFull();
      this.#hasDropped = true;
    }
  }
}
