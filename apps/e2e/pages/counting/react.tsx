import { Track, TrackingProvider, TrackScope } from '@trackcue/react';
import {
  createElement,
  Fragment,
  type ReactNode,
  StrictMode,
  Suspense,
  use,
  useEffect,
} from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { KeptPages, LatePageViews, RoutedPages } from './react-pages';
import { configsOf, createMountPoint, handleClick, type SceneNode, startTracker } from './scene';

const tracker = startTracker();
const resumed = new Promise<void>((resolve) => (window.resume = resolve));

function Plain({ children }: { children: ReactNode }) {
  useEffect(() => void window.renders++);
  return children;
}

function Suspended({ children }: { children: ReactNode }) {
  use(resumed);
  return children;
}

function renderElement(node: SceneNode): ReactNode {
  const { id, tag = 'div', style, disabled, via } = node;
  if (via === 'text') return node.text;
  const onClick = (event: Event) => handleClick(node, event);
  // An inline ref, which React clears and sets again in every commit.
  const props = { id, style, disabled, onClick, 'aria-disabled': node.ariaDisabled, ref: () => {} };
  if (tag === 'checkbox') return createElement('input', { ...props, type: 'checkbox' });
  let children = renderNodes(node.children);
  if (via === 'portal') children = createPortal(children, document.body);
  if (via === 'suspense')
    children = (
      <Suspense>
        <Suspended>{children}</Suspended>
      </Suspense>
    );
  const element = createElement(
    tag,
    { ...props, href: tag === 'a' ? '#' : undefined },
    node.text,
    children,
  );
  return via === 'component' ? <Plain>{element}</Plain> : element;
}

function renderNodes(nodes: SceneNode[] = []): ReactNode {
  return nodes.map((node, index) => {
    let result = renderElement(node);
    for (const config of configsOf(node).reverse()) result = <Track {...config}>{result}</Track>;
    if (node.scope) result = <TrackScope data={{ ...node.scope }}>{result}</TrackScope>;
    return <Fragment key={node.key ?? index}>{result}</Fragment>;
  });
}

const app = (content: ReactNode) => (
  <StrictMode>
    <TrackingProvider adapter={tracker}>{content}</TrackingProvider>
  </StrictMode>
);

const container = createMountPoint();
let root: Root | undefined;

window.hydrate = (scene) => {
  container.innerHTML = renderToString(app(renderNodes(scene)));
  root = hydrateRoot(container, app(renderNodes(scene)));
};
window.show = (scene) =>
  flushSync(() => (root ??= createRoot(container)).render(app(renderNodes(scene))));
if (location.pathname.startsWith('/pages')) createRoot(container).render(app(<RoutedPages />));
if (location.pathname === '/kept') createRoot(container).render(app(<KeptPages />));
if (location.pathname === '/late') {
  container.innerHTML = renderToString(app(<LatePageViews />));
  hydrateRoot(container, app(<LatePageViews />));
}
