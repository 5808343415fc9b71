import type { Declared } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';
import { cloneElement, type ReactElement, useInsertionEffect, useRef } from 'react';
import { type Source, useSource } from './context';
import { handOn, type Props } from './parent-props';
import { type AnyRef, type ElementRef, isElement, mergeRefs, refOf } from './refs';

export function createBinding({ Binding }: Source): TrackBinding | undefined {
  // With no provider, warnings and test helpers still work in development.
  if (process.env.NODE_ENV !== 'production') return new (Binding ?? TrackBinding)();
  return Binding && new Binding();
}

/** Turns React's calls of a ref into one attach and one detach. */
export class RefBinding {
  /** What the ref was last given, which may be no DOM element. */
  current: Element | null = null;
  readonly #events?: TrackBinding;
  #mounted = false;
  #merged?: { others: AnyRef[]; ref: ElementRef };

  constructor(source: Source) {
    this.#events = createBinding(source);
  }

  readonly ref: ElementRef = (element) => {
    this.current = element;
    if (isElement(element)) this.#events?.attach(element);
    else if (!this.#mounted) this.#events?.detach();
    // A ref merged inline is cleared and set again in every commit, which must not restart a view.
    else void Promise.resolve().then(() => isElement(this.current) || this.#events?.detach());
  };

  /** The effect's cleanup. On an update the effect follows at once; on unmount, the ref's null. */
  readonly unmount = (): void => {
    this.#mounted = false;
  };

  /** Changes only when one of the refs does, so the child's is called as often as without us. */
  mergedWith(...others: AnyRef[]): ElementRef {
    if (!others.some(Boolean)) return this.ref;
    const before = this.#merged?.others;
    if (before?.length !== others.length || others.some((ref, index) => ref !== before[index])) {
      this.#merged = { others, ref: mergeRefs(this.ref, ...others) };
    }
    return this.#merged!.ref;
  }

  /** The child, with this binding's ref among its own and its parent's. */
  bind(child: ReactElement<Props>, outerRef: AnyRef, fromParent?: Props): ReactElement {
    const childRef = refOf(child);
    // The common case, on every render of every row.
    if (!outerRef && !childRef && !fromParent) return cloneElement(child, { ref: this.ref });
    return handOn(child, fromParent, this.mergedWith(outerRef, childRef, fromParent?.ref));
  }

  /** Gives the effect's cleanup. */
  commit(config: Declared | readonly Declared[], source: Source): () => void {
    this.#events?.update(config, source);
    this.#mounted = true;
    return this.unmount;
  }
}

export function useBinding(config: Declared | readonly Declared[]): RefBinding {
  const source = useSource();
  // Not `useState`, which costs each row an update queue.
  const binding = (useRef<RefBinding>(null).current ??= new RefBinding(source));
  // At commit, so that a click has the data on screen and not that of a render in progress.
  useInsertionEffect(() => binding.commit(config, source));
  return binding;
}

/** Gives a ref, which never changes, that declares these events on the element it is put on. */
export function useTrackRef(config: Declared | readonly Declared[]): ElementRef {
  return useBinding(config).ref;
}
