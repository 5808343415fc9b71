// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import {
  Children,
  cloneElement,
  createRef,
  forwardRef,
  type ReactElement,
  type ReactNode,
  useEffect,
  useImperativeHandle,
  version,
} from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Track, tracked, TrackingProvider, TrackScope } from '../src';

let adapter = { track: vi.fn() };
const sent = () => adapter.track.mock.calls;
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
const warnings = () => warn.mock.calls.map(([message]) => message);

const wrapper = ({ children }: { children: ReactNode }) => (
  <TrackingProvider adapter={adapter}>{children}</TrackingProvider>
);

beforeEach(() => {
  adapter = { track: vi.fn() };
  warn.mockClear();
});
afterEach(cleanup);

// These use `forwardRef`, as the tests also run on React 18.
const Clone = forwardRef(({ children, ...props }, ref) =>
  cloneElement(children, ref ? { ...props, ref } : props),
);
const forwarding = (Tag) => forwardRef((props, ref) => <Tag {...props} ref={ref} />);
const Button = forwarding('button');
const NoRef = ({ className }: { className?: string }) => <button className={className} />;
const button = () => screen.getByRole<HTMLButtonElement>('button');

describe.each([
  ['an element', 'button' as const],
  ['a component', Button],
])('under a parent that clones it, around %s', (_, Child) => {
  test('handlers, classes and styles add up, and the child’s other props win', () => {
    const order: string[] = [];
    const { container } = render(
      <Clone
        className="a"
        style={{ top: 1, left: 1 }}
        type="button"
        title="t"
        onClick={() => order.push('parent')}
      >
        <Track event="outer:clicked">
          <Track event="inner:clicked">
            <Child
              className="b"
              style={{ left: 2 }}
              type="submit"
              onClick={() => order.push('child')}
            />
          </Track>
        </Track>
      </Clone>,
      { wrapper },
    );
    expect(container.innerHTML).toBe(
      '<button class="a b" style="top: 1px; left: 2px;" type="submit" title="t"></button>',
    );
    fireEvent.click(button());
    expect(order).toEqual(['child', 'parent']);
    expect(sent().flat().filter(Boolean).sort()).toEqual(['inner:clicked', 'outer:clicked']);
  });

  test('each ref is set once, and cleared in its own way', () => {
    const undo = vi.fn();
    const [parentRef, childRef] = [vi.fn(() => undo), createRef<HTMLButtonElement>()];
    const ui = () => (
      <Clone ref={parentRef}>
        <Track event="a:clicked">
          <Child ref={childRef} />
        </Track>
      </Clone>
    );
    const { rerender, unmount } = render(ui());
    rerender(ui());
    const element = button();
    expect(childRef.current).toBe(element);
    unmount();
    expect([parentRef.mock.calls, undo.mock.calls, childRef.current]).toEqual([
      [[element]],
      [[]],
      null,
    ]);
  });

  test('the parent’s `disabled` and `data` go to the child, and <Track>’s own do not', () => {
    const ui = (fromParent: object, own: object) => (
      <Clone className="a" {...fromParent}>
        <Track event="a:clicked" {...own}>
          <Child />
        </Track>
      </Clone>
    );
    const { rerender } = render(ui({ disabled: true }, {}), { wrapper });
    expect(button().disabled).toBe(true);
    rerender(ui({}, { disabled: true }));
    expect(button().disabled).toBe(false);
    fireEvent.click(button());
    rerender(ui({ data: 'theirs' }, {}));
    fireEvent.click(button());
    expect([button().getAttribute('data'), sent()]).toEqual(['theirs', [['a:clicked', undefined]]]);
  });
});

test('an option written after a spread is still <Track>’s own', () => {
  const Off = (props: { event: string; children: ReactNode }) => <Track {...props} disabled />;
  render(
    <Off event="a:clicked">
      <button />
    </Off>,
    { wrapper },
  );
  fireEvent.click(button());
  expect([button().disabled, sent()]).toEqual([false, []]);
});

test('a component that gives its ref no element gets the props, and a wrapper', () => {
  const Handle = forwardRef(function Handle(props, ref) {
    useImperativeHandle(ref, () => ({ focus() {} }));
    return <NoRef {...props} />;
  });
  for (const Child of [NoRef, Handle]) {
    const { container, unmount } = render(
      <Clone className="a">
        <Track event="a:clicked">
          <Child />
        </Track>
      </Clone>,
      { wrapper },
    );
    expect(container.innerHTML).toBe(
      '<span style="display: contents;"><button class="a"></button></span>',
    );
    fireEvent.click(button());
    unmount();
  }
  expect(sent()).toHaveLength(2);
});

test('a child is not remounted when its parent starts to hand down props', () => {
  const mounted = vi.fn();
  function Child(props: object) {
    useEffect(mounted, []);
    return <button {...props} />;
  }
  const ui = (props: object) => (
    <Clone {...props}>
      <Track event="a:clicked">
        <Child />
      </Track>
    </Clone>
  );
  render(ui({})).rerender(ui({ className: 'a' }));
  expect([button().className, mounted.mock.calls.length]).toEqual(['a', 1]);
});

test('around text, the wrapper is the element that the parent asked for', () => {
  const ref = createRef();
  const { container } = render(
    <Clone ref={ref} title="t">
      <Track event="a:clicked" as="button">
        Go
      </Track>
    </Clone>,
  );
  expect([container.innerHTML, ref.current]).toEqual(['<button title="t">Go</button>', button()]);
});

test('where a wrapper would hide the child, there is none', () => {
  const Dot = forwarding('circle');
  const Option = () => <option>One</option>;
  const { container } = render(
    <>
      <svg>
        <Track event="dot:clicked">
          <Dot />
        </Track>
      </svg>
      <select>
        <Track event="option:clicked">
          <Option />
        </Track>
      </select>
    </>,
    { wrapper },
  );
  expect(container.innerHTML).toBe(
    '<svg><circle></circle></svg><select><option>One</option></select>',
  );
  fireEvent.click(container.querySelector('circle')!);
  expect(sent()).toEqual([['dot:clicked', undefined]]);
  expect(warnings()).toEqual([expect.stringContaining('"option:clicked" has no element')]);
});

describe('tracked()', () => {
  test('shows its parent the same key, props and statics, and has the scopes around it', () => {
    const Tab = Object.assign(forwarding('button'), {
      kind: 'tab',
    });
    const seen: unknown[] = [];
    function Tabs({ children }: { children: ReactElement<{ value: string; title: string }>[] }) {
      return Children.map(children, (child) => {
        seen.push([child.key, child.props.value, (child.type as typeof Tab).kind]);
        return cloneElement(child, { title: 'cloned' });
      });
    }
    const ui = (n: number) => (
      <TrackScope data={{ list: 'tabs' }}>
        <Tabs>
          {['a'].map((id) =>
            tracked(<Tab key={id} value={id} />, { event: 'tab:clicked', data: { n } }),
          )}
        </Tabs>
      </TrackScope>
    );
    const { container, rerender } = render(ui(1), { wrapper });
    const element = button();
    rerender(ui(2));
    fireEvent.click(element);
    expect(seen[0]).toEqual(['a', 'a', 'tab']);
    expect(container.innerHTML).toBe('<button value="a" title="cloned"></button>');
    expect(sent()).toEqual([['tab:clicked', { list: 'tabs', n: 2 }]]);
  });

  test('nests, and keeps the element’s ref and `disabled`', () => {
    const ref = createRef<HTMLButtonElement>();
    const ui = (disabled: boolean) =>
      tracked(tracked(<button ref={ref} disabled={disabled} />, { event: 'a:clicked' }), [
        { event: 'b:clicked' },
        { event: 'c:clicked', disabled: true },
      ]);
    const { rerender } = render(ui(true), { wrapper });
    expect(ref.current!.disabled).toBe(true);
    rerender(ui(false));
    fireEvent.click(ref.current!);
    expect(sent().map(([event]) => event)).toEqual(['a:clicked', 'b:clicked']);
  });

  const IS_18 = version.startsWith('18.');

  test.runIf(IS_18)('warns of a component that ignores its ref, and still shows it', () => {
    const { container } = render(tracked(<NoRef />, { event: 'lost:clicked' }));
    expect(container.innerHTML).toBe('<button></button>');
    expect(warnings()).toEqual([expect.stringContaining('"lost:clicked" has no element')]);
  });

  test.runIf(!IS_18)('follows the element of a component that ignores its ref', () => {
    const Any = ({ Tag }) => Tag && <Tag role="button" />;
    const ui = (Tag?: string) => tracked(<Any Tag={Tag} />, { event: 'a:clicked', data: Tag });
    const { rerender } = render(ui(), { wrapper });
    for (const Tag of ['b', 'i']) {
      rerender(ui(Tag));
      fireEvent.click(button());
    }
    expect([sent().map(([, data]) => data), warnings()]).toEqual([['b', 'i'], []]);
  });

  test('takes the element that a component passes its ref to, and no other', () => {
    const Field = forwardRef<HTMLButtonElement>((_, ref) => (
      <p>
        <button ref={ref} />
      </p>
    ));
    render(tracked(<Field />, { event: 'a:clicked' }), { wrapper });
    fireEvent.click(button().parentElement!);
    expect(sent()).toEqual([]);
    fireEvent.click(button());
    expect(sent()).toHaveLength(1);
  });

  test('warns of a parent that takes its props, and never renders it', () => {
    const Options = ({ children }) => <li {...children.props} />;
    render(<Options>{tracked(<NoRef />, { event: 'option:clicked' })}</Options>);
    expect(warnings()).toEqual([expect.stringMatching(/option:clicked.*never renders it/)]);
  });
});

describe('a development warning', () => {
  test('names a parent that takes no wrapper', () => {
    const Item = () => <li />;
    render(
      <ul>
        <Track event="item:clicked">
          <Item />
        </Track>
      </ul>,
    );
    expect(warnings()).toEqual([expect.stringContaining('does not belong in a <ul>')]);
  });

  test('names a CSS rule that the wrapper cuts off, and no other', () => {
    render(
      <>
        <style>
          {'.row button, .row > a, .row > button:first-child, .row > * + * { margin: 1px }'}
        </style>
        <div className="row">
          <i />
          <Track event="gap:clicked">
            <Button />
          </Track>
        </div>
        <div>
          <Track event="fine:clicked">
            <Button />
          </Track>
        </div>
      </>,
    );
    expect(warnings()).toEqual([expect.stringMatching(/gap:clicked.*".row > \* \+ \*" misses/)]);
  });

  test('tells of a label that a `render` prop could not hand on', () => {
    const Trigger = ({ render, ...props }) => cloneElement(render, { ...props, ...render.props });
    const child = (
      <Track event="label:clicked">
        <button />
      </Track>
    );
    render(
      <Trigger render={child} type="button">
        Open
      </Trigger>,
    );
    expect(warnings()).toEqual([expect.stringMatching(/label:clicked.*is empty/)]);
  });

  test('tells of a parent that reads `value`, and of props that no one child can take', () => {
    render(
      <>
        <Clone value={1}>
          <Track event="tab:clicked">
            <Button value="b">B</Button>
          </Track>
        </Clone>
        <Clone active>
          <Track event="two:clicked">
            <i />
            <i />
          </Track>
        </Clone>
      </>,
    );
    expect(warnings()).toEqual([
      expect.stringMatching(/tab:clicked.*cannot see this one's `value`/),
      expect.stringMatching(/two:clicked.*\(active\)/),
    ]);
  });
});
