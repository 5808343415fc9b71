import type { CheckedConfig } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';
import { useInsertionEffect, useState } from 'react';
import { useSource } from './context';

export type ElementRef = (element: Element | null) => void;

type Declared = CheckedConfig | null | undefined | false;

/** Turns React's calls of a ref into one attach and one detach. */
class RefBinding extends TrackBinding {
  #current: Element | null = null;
  #mounted = false;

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

  mount(): () => void {
    this.#mounted = true;
    return this.unmount;
  }
}

const createBinding = (): RefBinding => new RefBinding();

/** Gives a ref, which never changes, that declares these events on the element it is put on. */
export function useTrackRef(config: Declared | readonly Declared[]): ElementRef {
  const source = useSource();
  const [binding] = useState(createBinding);
  // At commit, so that a click has the data on screen and not that of a render in progress.
  useInsertionEffect(() => {
    binding.update(config, source);
    return binding.mount();
  });
  return binding.ref;
}
