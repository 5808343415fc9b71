import { parseTriggerFromEvent, type TrackConfig } from '../contract/track-config';
import { internalsOf, type Scope } from '../tracker/internals';
import type { UserTracker } from '../tracker/types';
import { warn } from '../warn';
import { watchClicks } from './clicks';
import { watchDomEvent } from './dom-event';
import { watchHovers } from './hover';
import { append, type Armed, armedOn, setArmed } from './tracked';
import { watchViews } from './views';
import { recheckViews } from './views/repeats';

const MAX_ONCE_KEYS = 10_000;

/** Where an element's events go, and the data that they inherit. Read when an event is sent. */
export interface TrackSource extends Scope {
  readonly tracker: UserTracker;
  /** Listens for a trigger in the framework's own syntax: `keydown.enter`. Gives the undo function. */
  listen?(element: Element, trigger: string, listener: () => void): () => void;
}

let firing: Element | null = null;

/** The element whose event is being sent at this moment, for a `subscribe` listener to ask. */
export function firingElement(): Element | null {
  return firing;
}

export function triggerOf({ trigger, event }: TrackConfig): string {
  return trigger ?? parseTriggerFromEvent(`${event}`);
}

/** Whether a change of config leaves what is watched, and what has been counted, as it is. */
function watchesAlike(a: TrackConfig, b: TrackConfig): boolean {
  return (
    a.event === b.event &&
    a.trigger === b.trigger &&
    a.once === b.once &&
    a.onceKey === b.onceKey &&
    !a.disabled === !b.disabled &&
    (a.view === b.view ||
      (['threshold', 'dwell', 'root', 'rootMargin'] as const).every(
        (key) => a.view?.[key] === b.view?.[key],
      ))
  );
}

/** A binding's scopes give their newest data; the copy keeps what they hold at this moment. */
function copyScope(scope?: Scope | null): Scope | undefined {
  return scope ? { data: scope.data, parent: copyScope(scope.parent) } : undefined;
}

/** One event name at work on one element: picks its trigger, and applies `once` and `onceKey`. */
export class DeclaredEvent implements Armed {
  trigger = '';
  countedBy?: object;
  declare sentData?: string;
  /** Where it is being watched; null for a view that has no element. */
  #element?: Element | null;
  #firedOn?: Element | null;
  #unwatch?: () => void;
  /** The options that it was last watched with. A copy, as an app may change its config in place. */
  #watched?: TrackConfig;

  constructor(
    public config: TrackConfig,
    public source: TrackSource,
  ) {}

  get hasFired(): boolean {
    return this.#element !== undefined && this.#firedOn === this.#element;
  }

  get isSpent(): boolean {
    const { once = this.trigger === 'view', onceKey } = this.config;
    return once && (onceKey ?? null) === null && this.hasFired;
  }

  update(config: TrackConfig, source: TrackSource): void {
    this.config = config;
    this.source = source;
    if (this.#watched && !watchesAlike(this.#watched, config)) this.watch(this.#element);
    else if (this.sentData) recheckViews(source.tracker);
  }

  rearm(): void {
    this.#firedOn = undefined;
    this.watch(this.#element);
  }

  /** Moves to an element, or with undefined to none. */
  watch(element: Element | null | undefined): void {
    this.#stop();
    if (this.#element)
      setArmed(
        this.#element,
        armedOn(this.#element).filter((other) => other !== this),
      );
    this.#element = element;
    if (element === undefined) return;
    const { event, trigger, once, onceKey, disabled, view } = this.config;
    const before = this.trigger;
    this.trigger = triggerOf(this.config);
    // `once` is for one name and one trigger.
    if (this.trigger !== before || event !== this.#watched?.event) this.#firedOn = undefined;
    this.#watched = { event, trigger, once, onceKey, disabled, view: view && { ...view } };
    if (element) setArmed(element, append(armedOn(element), this));
    // A spent view waits for the next page view.
    if (disabled || (this.isSpent && this.trigger !== 'view')) return;
    try {
      this.#unwatch = this.#start(element);
    } catch (error) {
      if (process.env.NODE_ENV !== 'production') {
        warn(`"${event}" cannot be watched. Check its \`view\` options and its element.`, error);
      }
    }
  }

  prepare(): () => void {
    const { event, data, onceKey, disabled } = this.config;
    const element = this.#element;
    const scope = copyScope(this.source);
    const { onceKeys, track } = internalsOf(this.source.tracker);
    // A config may have been changed in place, with no render to tell of it.
    const isStale = triggerOf(this.config) !== this.trigger;
    const isOff = disabled || this.isSpent || isStale;
    if (isStale) this.watch(element);
    return () => {
      if (isOff || element === undefined) return;
      this.#firedOn = element;
      if (this.isSpent && this.trigger !== 'view') this.#stop();
      if ((onceKey ?? null) !== null) {
        const key = `${event}\n${onceKey}`;
        if (onceKeys.has(key)) return;
        if (onceKeys.add(key).size > MAX_ONCE_KEYS) onceKeys.delete(onceKeys.keys().next().value!);
      }
      firing = element;
      track(event, data, scope);
      firing = null;
    };
  }

  #start(element: Element | null): (() => void) | undefined {
    const { trigger, config } = this;
    if (trigger === 'click' && element) return watchClicks(element, this);
    if (trigger === 'view') return watchViews(element, this);
    const fire = (): void => this.prepare()();
    if (element && trigger !== 'unknown') {
      if (trigger === 'hover') return watchHovers(element, fire);
      if (trigger.includes('.') && this.source.listen)
        return this.source.listen(element, trigger, fire);
      return watchDomEvent(element, trigger, fire);
    }
    if (process.env.NODE_ENV !== 'production') {
      warn(
        trigger === 'unknown'
          ? `"${config.event}" has no trigger, so it is never sent. End its name with :clicked, :hovered or :viewed, or set \`trigger\`.`
          : `"${config.event}" has no element to listen on, so it is never sent. Give <Track> a child.`,
      );
    }
    return undefined;
  }

  #stop(): void {
    this.#unwatch?.();
    this.#unwatch = this.countedBy = undefined;
  }
}
