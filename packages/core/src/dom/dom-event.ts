import { warn } from '../warn';
import { listen } from './controls';

/** Counts a DOM event where a listener on the element would hear it. Gives the undo function. */
export function watchDomEvent(element: Element, type: string, onEvent: () => void): () => void {
  if (process.env.NODE_ENV !== 'production' && /^key(down|up)\./.test(type)) {
    warn(
      `The trigger "${type}" is never sent: only Angular filters keys. Call \`track\` from a key handler.`,
    );
  }
  return listen(element, [type], (event: Event) => {
    // A wrapper with no box stands for its content, but the pointer enters and leaves it too.
    const isWrapper =
      (element as HTMLElement).style?.display === 'contents' && !/(enter|leave)$/.test(type);
    if (event.bubbles || event.target === element || isWrapper) onEvent();
  });
}
