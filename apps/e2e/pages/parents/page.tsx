import { Track, tracked, TrackingProvider, TrackScope } from '@trackcue/react';
import { type ReactElement, type ReactNode, StrictMode, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';

/** Declares the event on a child, in one of the ways there are, or not at all. */
export type Declare = (child: ReactElement) => ReactElement;

export interface Parent {
  /** The child has the text "Go". The text "Done" shows once the parent has done its work. */
  render(declare: Declare): ReactNode;
  /** The text to click first, to get at the child. */
  opener?: string;
  /** It reads its children's props, or selects them by CSS, so `<Track>` cannot stand in it. */
  needsTracked?: boolean;
}

const FORMS = {
  untracked: (child) => child,
  Track: (child) => (
    <Track key={child.key} event="go:clicked">
      {child}
    </Track>
  ),
  tracked: (child) => tracked(child, { event: 'go:clicked' }),
} satisfies Record<string, Declare>;

export type Form = keyof typeof FORMS;

declare global {
  interface Window {
    parents: {
      version: string;
      all: Record<string, Omit<Parent, 'render'>>;
      show(name: string, form: Form): void;
      sent: unknown[];
    };
  }
}

export function startParents(all: Record<string, Parent>): void {
  const adapter = { track: (...call: unknown[]) => void window.parents.sent.push(call) };
  let root: Root | undefined;

  function show(name: string, form: Form): void {
    const Shown = () => all[name]!.render(FORMS[form]);
    root?.unmount();
    window.parents.sent = [];
    root = createRoot(document.querySelector('main')!);
    flushSync(() =>
      root!.render(
        <StrictMode>
          <TrackingProvider adapter={adapter}>
            <TrackScope data={{ name }}>
              <Shown />
            </TrackScope>
          </TrackingProvider>
        </StrictMode>,
      ),
    );
  }

  window.parents = { version, all, show, sent: [] };
}
