import { type Call, createTracker, type TrackConfig, type Tracker } from '@trackcue/core';

/** A page as data, so that one test can have React and Angular render the same thing. */
export interface SceneNode {
  id?: string;
  /** Its identity among its siblings; its position unless set. */
  key?: string;
  tag?: 'div' | 'button' | 'a' | 'label' | 'checkbox';
  style?: Record<string, string>;
  text?: string;
  disabled?: boolean;
  ariaDisabled?: boolean;
  track?: TrackConfig[];
  /** The id of the element to give as `view.root`. */
  rootId?: string;
  scope?: Record<string, unknown>;
  /** The app's own click handler: it stops the event, or renders another scene at once. */
  onClick?: { stop?: boolean; show?: SceneNode[] };
  /** React only: what stands between the node and its children. */
  via?: 'component' | 'portal' | 'suspense' | 'text';
  children?: SceneNode[];
}

declare global {
  interface Window {
    /** Renders synchronously. */
    show(scene: SceneNode[]): void;
    go(url: string): unknown;
    tracker: Tracker;
    calls: Call[];
    /** React: renders of tracked children. Angular: change detection passes. */
    renders: number;
    /** React: the scene to render on the server and hydrate. */
    hydrate(scene: SceneNode[]): void;
    /** React: ends the suspension of every `via: 'suspense'`. */
    resume(): void;
  }
}

export function startTracker(): Tracker {
  window.calls = [];
  window.renders = 0;
  const send = (call: Call): void => {
    window.calls.push(call);
    // As an SDK would: inside Angular's zone, this timer would cause change detection.
    setTimeout(() => {});
  };
  return (window.tracker = createTracker({ adapters: [{ track() {}, send }] }));
}

/** Fresh objects on every call, like a config written inline. */
export function configsOf({ track = [], rootId }: SceneNode): TrackConfig[] {
  return structuredClone(track).map((config) =>
    rootId
      ? { ...config, view: { ...config.view, root: document.getElementById(rootId) } }
      : config,
  );
}

export function handleClick({ onClick }: SceneNode, event: { stopPropagation(): void }): void {
  if (onClick?.stop) event.stopPropagation();
  if (onClick?.show) window.show(onClick.show);
}

/** The element to render into: in the page or, with `?shadow`, in a closed shadow root. */
export function createMountPoint(): HTMLElement {
  document.body.style.margin = '0';
  const host = document.body.appendChild(document.createElement('div'));
  if (!location.search.includes('shadow')) return host;
  return host.attachShadow({ mode: 'closed' }).appendChild(document.createElement('div'));
}
