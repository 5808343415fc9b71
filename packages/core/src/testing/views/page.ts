import { pageGlobals } from '../../environment';
import { override } from './override';

export function testWindow(): Window & typeof globalThis {
  const page = pageGlobals();
  if (!page) throw new Error("The view helpers need a DOM. Set the test's environment to jsdom.");
  return page as never;
}

/** Runs `work` with the tab in the background, and then shows it again, even if `work` throws. */
export async function whilePageHidden(work: () => unknown): Promise<void> {
  const { document, Event } = testWindow();
  const announce = (): boolean =>
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  const undos = [
    override(document, 'visibilityState', { value: 'hidden' }),
    override(document, 'hidden', { value: true }),
  ];
  try {
    announce();
    await work();
  } finally {
    for (const undo of undos) undo();
    announce();
  }
}
