// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createTracker } from '@trackcue/core';
import { createRecorder } from '@trackcue/core/testing';
import { createRef, type ReactNode, StrictMode, useEffect } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  Track,
  TrackingProvider,
  TrackScope,
  usePageView,
  useTrack,
  useTracker,
  useTrackRef,
} from '../src';

const init = vi.fn();
let adapter = { track: vi.fn(), init };
const sent = () => adapter.track.mock.calls;

function wrapper({ children }: { children: ReactNode }) {
  return (
    <StrictMode>
      <TrackingProvider adapter={adapter}>{children}</TrackingProvider>
    </StrictMode>
  );
}

beforeEach(() => void (adapter = { track: vi.fn(), init: init.mockClear() }));
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  history.replaceState(null, '', '/');
});

test('adds no node around a host element, and keeps its ref and handler', () => {
  const [ref, onClick] = [createRef<HTMLButtonElement>(), vi.fn()];
  const { container, unmount } = render(
    <Track event="a:clicked" data={{ n: 1 }}>
      <Track event="b:clicked">
        <button ref={ref} onClick={onClick} />
      </Track>
    </Track>,
    { wrapper },
  );
  expect(container.innerHTML).toBe('<button></button>');
  fireEvent.click(ref.current!);
  expect(sent().sort()).toEqual([
    ['a:clicked', { n: 1 }],
    ['b:clicked', undefined],
  ]);
  expect(onClick).toHaveBeenCalledOnce();
  unmount();
  expect(ref.current).toBeNull();
});

test('runs the cleanup of the child’s ref, and does not call a stable ref again', () => {
  const undo = vi.fn();
  const ref = vi.fn(() => undo);
  const ui = () => (
    <Track event="a:clicked">
      <button ref={ref} />
    </Track>
  );
  const { rerender, unmount } = render(ui());
  rerender(ui());
  unmount();
  expect([ref.mock.calls.length, undo.mock.calls.length]).toEqual([1, 1]);
});

test('wraps other children in the tag that `as` picks, with no box', () => {
  const { container } = render(
    <Track event="a:clicked" as="div">
      <i>one</i>
      <i>two</i>
    </Track>,
    { wrapper },
  );
  expect(container.innerHTML).toBe('<div style="display: contents;"><i>one</i><i>two</i></div>');
  fireEvent.click(screen.getByText('two'));
  expect(sent()).toHaveLength(1);
});

test('with no children prop a view goes once on mount; with an empty one, never', () => {
  const ui = (n: number) => (
    <>
      <Track event="mount:viewed" data={n} once={false} />
      <Track event="late:viewed">{false}</Track>
      <Track event="late:viewed">{undefined}</Track>
    </>
  );
  const { container, rerender } = render(ui(1), { wrapper });
  rerender(ui(2));
  expect([sent(), container.innerHTML]).toEqual([[['mount:viewed', 1]], '']);
});

test('a bare adapter starts once, and onceKeys do not pass from one provider to the next', () => {
  render(<Track event="a:viewed" onceKey="k" />, { wrapper }).unmount();
  render(<Track event="a:viewed" onceKey="k" />, { wrapper });
  expect(sent()).toHaveLength(2);
  expect(adapter.init).toHaveBeenCalledOnce();
});

test('onceKeys are bounded: the oldest are forgotten', () => {
  const ui = (keys: number[]) =>
    keys.map((key) => <Track key={key} event="a:viewed" onceKey={key} />);
  const { rerender } = render(ui([...Array(10_001).keys()]), { wrapper });
  rerender(ui([]));
  adapter.track.mockClear();
  rerender(ui([10_000, 0]));
  expect(sent()).toHaveLength(1);
});

test('Testing Library’s hovers count once each', async () => {
  const Card = () => <p>card</p>;
  render(
    <Track event="a:hovered">
      <Card />
    </Track>,
    { wrapper },
  );
  fireEvent.mouseEnter(screen.getByText('card'));
  expect(sent()).toHaveLength(1);
  await userEvent.hover(screen.getByText('card'));
  expect(sent()).toHaveLength(2);
});

test('useTrackRef takes a list, which may be reordered, and follows its element', () => {
  const configs = [{ event: 'a:clicked', once: true }, { event: 'b:clicked' }];
  function Row({ flip }: { flip?: boolean }) {
    return <button ref={useTrackRef(flip ? [null, ...configs.toReversed()] : configs)} />;
  }
  const { rerender } = render(<Row />, { wrapper });
  fireEvent.click(screen.getByRole('button'));
  rerender(<Row flip />);
  fireEvent.click(screen.getByRole('button'));
  expect(sent().map(([name]) => name)).toEqual(['a:clicked', 'b:clicked', 'b:clicked']);
});

test('useTrack has the newest scope data, and an identity that lasts', () => {
  function Child() {
    const track = useTrack();
    useEffect(() => track('effect'), [track]);
    return <button onClick={() => track('click', { own: 1 })} />;
  }
  const ui = (n: number) => (
    <TrackingProvider adapter={adapter}>
      <TrackScope data={{ n: 0, outer: 1 }}>
        <TrackScope data={{ n }}>
          <Child />
        </TrackScope>
      </TrackScope>
    </TrackingProvider>
  );
  render(ui(1)).rerender(ui(2));
  fireEvent.click(screen.getByRole('button'));
  expect(sent()).toEqual([
    ['effect', { n: 1, outer: 1 }],
    ['click', { n: 2, outer: 1, own: 1 }],
  ]);
});

test('useTracker gives the provided tracker; with no provider, everything does nothing', () => {
  const tracker = createTracker({ adapters: [adapter] });
  const provided = renderHook(useTracker, {
    wrapper: (props) => <TrackingProvider adapter={tracker} {...props} />,
  });
  expect(provided.result.current).toBe(tracker);
  renderHook(useTrack).result.current('a');
  render(
    <Track event="a:clicked">
      <button />
    </Track>,
  );
  fireEvent.click(screen.getByRole('button'));
  expect(sent()).toEqual([]);
});

test('a recorder given as a bare adapter sees what the app registers', () => {
  const recorder = createRecorder();
  const { result } = renderHook(useTracker, {
    wrapper: (props) => <TrackingProvider adapter={recorder} {...props} />,
  });
  result.current.register({ plan: 'pro' });
  expect(recorder.properties).toEqual({ plan: 'pro' });
});

test('a second copy of the package finds the first one’s provider', async () => {
  vi.resetModules();
  const second = await import('../src');
  expect(second.Track).not.toBe(Track);
  render(<second.Track event="a:viewed" />, { wrapper });
  expect(sent()).toHaveLength(1);
});

test('a page view goes before the page’s mount view', () => {
  vi.useFakeTimers();
  function App() {
    usePageView({ pathname: '/a', search: '?b' }, 'A');
    return <Track event="a:viewed" />;
  }
  render(<App />, { wrapper });
  act(() => void vi.runAllTimers());
  expect(sent()).toEqual([
    ['page:viewed', { name: 'A' }],
    ['a:viewed', undefined],
  ]);
});

test('an address changed behind the router’s back costs no page view, and a slow redirect adds none', () => {
  vi.useFakeTimers();
  const { rerender } = renderHook((url: string) => usePageView(url), {
    wrapper,
    initialProps: '/old',
  });
  history.replaceState(null, '', '/new');
  vi.runAllTimers();
  expect(sent()).toHaveLength(1);
  rerender('/new');
  vi.runAllTimers();
  expect(sent()).toHaveLength(1);
  history.replaceState(null, '', '/next');
  rerender('/next');
  vi.runAllTimers();
  expect(sent()).toHaveLength(2);
});
