// @vitest-environment jsdom
import { fireEvent } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { afterEach, describe, expect, it, vi } from 'vitest';
import type { TrackConfig } from '../../src';
import { TrackBinding } from '../../src/dom';
import { enterView, leaveView, viewFor, whilePageHidden } from '../../src/testing';
import { setUp } from './support';

const { recorder, tracker } = setUp();
const bindings: TrackBinding[] = [];

function mount(config: TrackConfig, parent: ParentNode | null = document.body) {
  const element = document.createElement('div');
  parent?.append(element);
  const binding = new TrackBinding();
  binding.update(config, { tracker });
  binding.attach(element);
  bindings.push(binding);
  return element;
}

function unmountAll() {
  for (const binding of bindings.splice(0)) binding.detach();
  document.body.replaceChildren();
}

const names = () => recorder.events.map(({ event }) => event);

afterEach(() => {
  unmountAll();
  recorder.clear();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('enterView', () => {
  it('needs no set-up, and leaves other elements alone', () => {
    const element = mount({ event: 'a:viewed' });
    mount({ event: 'b:viewed' });
    expect(names()).toEqual([]);
    enterView(element);
    expect(names()).toEqual(['a:viewed']);
  });

  it('is held to the threshold', () => {
    const element = mount({ event: 'a:viewed', view: { threshold: 0.5 } });
    enterView(element, { share: 0.49 });
    expect(names()).toEqual([]);
    enterView(element, { share: 0.5 });
    expect(names()).toEqual(['a:viewed']);
  });

  it('is held to once', () => {
    mount({ event: 'once:viewed' });
    mount({ event: 'each:viewed', once: false });
    enterView(document.body);
    enterView(document.body);
    leaveView(document.body);
    enterView(document.body);
    expect(names()).toEqual(['once:viewed', 'each:viewed', 'each:viewed']);
  });

  it('takes the nearest tracked element around one that has none', () => {
    const card = mount({ event: 'card:viewed' }, mount({ event: 'list:viewed' }));
    enterView(card.appendChild(document.createElement('h2')));
    expect(names()).toEqual(['card:viewed']);
  });

  it('reaches into a shadow root, and a tree that is not in the document', () => {
    const host = document.createElement('div');
    mount({ event: 'a:viewed' }, host.attachShadow({ mode: 'open' }));
    enterView(host);
    expect(names()).toEqual(['a:viewed']);
  });

  it('does not show what the page does not display', () => {
    const panel = mount({ event: 'panel:clicked' });
    mount({ event: 'a:viewed' }, panel);
    panel.hidden = true;
    enterView(panel);
    expect(names()).toEqual([]);
  });

  it('lets an element in view be counted when it is enabled', async () => {
    enterView(mount({ event: 'a:viewed', disabled: true }));
    expect(names()).toEqual([]);
    bindings[0]!.update({ event: 'a:viewed' }, { tracker });
    await expect.poll(() => recorder).toHaveTrackedTimes('a:viewed', 1);
  });

  it('says what is wrong with a bad call', async () => {
    const element = mount({ event: 'a:clicked' });
    expect(() => enterView(element)).toThrow('No view event is declared');
    expect(() => enterView(null!)).toThrow('Expected an element, not null');
    expect(() => enterView(element, { share: 50 })).toThrow('from 0 to 1');
    await expect(viewFor(element, { share: 1 } as never)).rejects.toThrow('needs milliseconds');
  });
});

describe.each(['fake', 'real'])('with %s timers', (timers) => {
  function mountDwelling() {
    if (timers === 'fake') vi.useFakeTimers();
    return mount({ event: 'a:viewed', view: { dwell: 30 } });
  }

  it('counts a view that lasts for the dwell', async () => {
    await viewFor(mountDwelling(), 30);
    expect(names()).toEqual(['a:viewed']);
  });

  it('counts nothing while the page is hidden', async () => {
    const element = mountDwelling();
    await whilePageHidden(() => viewFor(element, 60));
    expect(names()).toEqual([]);
  });
});

it('does not add up views that are shorter than the dwell', async () => {
  vi.useFakeTimers();
  const element = mount({ event: 'a:viewed', view: { dwell: 1000 } });
  for (let pass = 0; pass < 3; pass++) await viewFor(element, 999);
  expect(names()).toEqual([]);
});

describe('whilePageHidden', () => {
  it('breaks a dwell, which starts again when the page is shown', async () => {
    vi.useFakeTimers();
    enterView(mount({ event: 'a:viewed', view: { dwell: 1000 } }));
    vi.advanceTimersByTime(900);
    await whilePageHidden(() => vi.advanceTimersByTime(5000));
    vi.advanceTimersByTime(999);
    expect(names()).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(names()).toEqual(['a:viewed']);
  });

  it('shows the page again after a failure', async () => {
    const failing = whilePageHidden(() => Promise.reject(new Error(`hidden: ${document.hidden}`)));
    await expect(failing).rejects.toThrow('hidden: true');
    expect(document.visibilityState).toBe('visible');
    expect(Object.hasOwn(document, 'hidden')).toBe(false);
  });
});

describe('the simulated observer', () => {
  class AppsMock {
    observe() {}
  }

  it.each([leaveView, unmountAll])('is gone after $name', (end) => {
    const element = mount({ event: 'a:viewed' });
    enterView(element);
    expect(typeof IntersectionObserver).toBe('function');
    end(element);
    expect(typeof IntersectionObserver).toBe('undefined');
    expect('IntersectionObserver' in window).toBe(false);
  });

  it("takes over from an app's own mock, and gives it back", () => {
    vi.stubGlobal('IntersectionObserver', AppsMock);
    mount({ event: 'other:viewed' });
    enterView(mount({ event: 'a:viewed' }));
    expect(names()).toEqual(['a:viewed']);
    unmountAll();
    expect(IntersectionObserver).toBe(AppsMock);
  });

  it("takes over while a detached element, such as a closed tab's, keeps the page's observer", () => {
    vi.stubGlobal('IntersectionObserver', AppsMock);
    mount({ event: 'leftover:viewed' }, null);
    enterView(mount({ event: 'a:viewed' }));
    expect(names()).toEqual(['a:viewed']);
  });
});

describe.each([
  ['in the document', document.body],
  ['detached', null],
])('an element that is %s', (_, parent) => {
  it.each([
    ['element.click()', 'a:clicked', (element: HTMLElement) => element.click()],
    ['fireEvent.click', 'a:clicked', fireEvent.click],
    ['userEvent.click', 'a:clicked', userEvent.click],
    ['fireEvent.mouseEnter', 'a:hovered', fireEvent.mouseEnter],
    ['fireEvent.pointerEnter', 'a:hovered', fireEvent.pointerEnter],
    ['userEvent.hover', 'a:hovered', userEvent.hover],
  ])('counts %s once', async (_, event, act) => {
    await act(mount({ event }, parent));
    expect(names()).toEqual([event]);
  });
});
