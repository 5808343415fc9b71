import type { AdapterHost, Call } from '@trackcue/core';

/** When calls leave, and for how long they are tried. Times are in milliseconds. */
export interface DeliveryOptions {
  /** The most calls in one request. A full batch leaves at once. 50. */
  batchSize?: number;
  /** How long a call waits for others to join it. 2,000. */
  flushInterval?: number;
  /** The wait after a failure. It doubles with each further one, up to a minute. 2,000. */
  retryDelay?: number;
  /** How long failures may go on before a call is given up. 5 days in a page, else a minute. */
  retryFor?: number;
  /** How long a request may take. 10,000. */
  timeout?: number;
  /** The most calls that may wait. Further ones are given up. 10,000. */
  maxQueueSize?: number;
}

/** A call on its way. All of this is stored, so it must survive JSON. */
export interface Parcel {
  call: Call;
  /** Only parcels of one route share a request. */
  route?: string;
  /** What to send, where that is not the call itself. */
  record?: unknown;
  /** The destination would count it twice, so it is never a beacon: their answers go unread. */
  unrepeatable?: boolean;
}

/** Parcels of one route: never none. */
export type Batch<T extends Parcel = Parcel> = [T, ...T[]];

export interface Post {
  url: string;
  body: string;
  headers?(): Record<string, string> | undefined;
  credentials?: RequestCredentials;
}

/** Where an outbox delivers, and in what format. */
export interface Destination {
  /** Keeps its stored calls apart from those of other destinations. */
  scope: string;
  encode(batch: Batch): Post;
  /** What the body of a 2xx answer must match, where the status alone proves nothing. */
  receipt?: RegExp;
  /** Why a parcel is no longer worth sending, if it is not. Asked before each request. */
  refuse?(parcel: Parcel): Error | false;
}

export interface Queued extends Parcel {
  queuedAt: number;
  /** Its key in storage, if it found room there. */
  key?: string;
  /** Another page has had a hand in it, so if it has left storage, it was sent or erased. */
  shared?: boolean;
}

export interface Entry extends Queued {
  resolve(): void;
  reject(error: unknown): void;
  /** Its place in the queue. */
  order: number;
  inFlight?: boolean;
  /** The largest batch that it may lead, after a 413. */
  batchSize?: number;
}

export interface Outbox {
  /** Resolves once the parcel is delivered; rejects if it is given up. */
  add(parcel: Parcel): Promise<void>;
  /** Takes over what earlier pages left, and starts to watch the page. */
  init(host?: AdapterHost): void;
  /** Resolves to false if a page's calls wait for a retry. */
  flush(): Promise<unknown>;
  /** Gives up everything, and erases what is stored. */
  revoke(): void;
  /** Makes a last attempt. What fails stays stored, or is given up. */
  dispose(): void;
}
