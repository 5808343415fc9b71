import { parentOf } from './room';

export interface VisibilityListener {
  /** Whether enough of the element is on screen. It may repeat itself. */
  onVisibility(isVisible: boolean): void;
}

interface Watch {
  stop(): void;
}

/**
 * An element with `display: contents` has no box: it is visible while any of its children is.
 * Gives the undo function.
 */
export function watchChildren(
  host: Element,
  watch: (child: Element, listener: VisibilityListener) => Watch,
  listener: VisibilityListener,
): () => void {
  const content = host.shadowRoot ?? host;
  const watched = new Map<Element, Watch>();
  const visible = new Set<Element>();

  function set(child: Element, isVisible: boolean): void {
    visible[isVisible ? 'add' : 'delete'](child);
    listener.onVisibility(visible.size > 0);
  }

  function sync(): void {
    const children = new Set(content.children);
    // Bare text cannot be observed; the box that it is laid out in stands for it.
    if (!children.size && content.textContent?.trim()) children.add(boxAround(host));
    for (const child of children) {
      if (!watched.has(child))
        watched.set(child, watch(child, { onVisibility: (is) => set(child, is) }));
    }
    for (const [child, it] of watched) {
      if (children.has(child)) continue;
      it.stop();
      watched.delete(child);
      set(child, false);
    }
  }

  const mutations = new MutationObserver(sync);
  mutations.observe(content, { childList: true });
  sync();
  return () => {
    mutations.disconnect();
    for (const it of watched.values()) it.stop();
    watched.clear();
  };
}

function boxAround(element: Element): Element {
  const parent = parentOf(element) ?? document.body;
  return getComputedStyle(parent).display === 'contents' ? boxAround(parent) : parent;
}
