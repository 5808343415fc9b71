import type { CheckedConfig } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';
import { type Ref, useInsertionEffect, useRef } from 'react';
import { useSource } from './context';
import { type ElementRef, mergeRefs } from './merge-refs';

type Declared = CheckedConfig | null | undefined | false;

/** Turns React's calls of a ref into one attach and one detach. */
class RefBinding extends TrackBinding {
  #current: Element | null = null;
  #mounted = false;
  #merged?: { outer?: ElementRef; child?: Ref<Element>; ref: ElementRef };

  readonly ref: ElementRef = (element) => {
    this.#current = element;
    if (element) this.attach(element);
    else if (!this.#mounted) this.detach();
    // A ref merged inline is cleared and set again in every commit, which must not restart a view.
    else void Promise.resolve().then(() => this.#current ?? this.detach());
  };

  /** The effect's cleanup. On an update the effect follows at once; on unmount, the ref's null. */
  readonly unmount = (): void => {
    this.#mounted = false;
  };

  /** Changes only when one of the refs does, so the child's is called as often as without us. */
  mergedWith(outer?: ElementRef, child?: Ref<Element>): ElementRef {
    if (!outer && !child) return this.ref;
    if (this.#merged?.outer !== outer || this.#merged?.child !== child) {
      this.#merged = { outer, child, ref: mergeRefs(mergeRefs(this.ref, outer), child) };
    }
    return this.#merged!.ref;
  }

  mount(): () => void {
    this.#mounted = true;
    return this.unmount;
  }
}

export function useBinding(config: Declared | readonly Declared[]): RefBinding {
  const source = useSource();
  // Not `useState`, which costs each row an update queue.
  const binding = (useRef<RefBinding>(null).current ??= new RefBinding());
  // At commit, so that a click has the data on screen and not that of a render in progress.
  useInsertionEffect(() => {
    binding.update(config, source);
    return binding.mount();
  });
  return binding;
}

/** Gives a ref, which never changes, that declares these events on the element it is put on. */
export function useTrackRef(config: Declared | readonly Declared[]): ElementRef {
  return useBinding(config).ref;
}
