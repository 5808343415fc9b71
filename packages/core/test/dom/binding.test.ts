// @vitest-environment jsdom
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createTracker } from '../../src';
import { TrackBinding, trackedOn } from '../../src/dom';

const bindings: TrackBinding[] = [];

afterEach(() => {
  for (const binding of bindings.splice(0)) binding.detach();
  vi.restoreAllMocks();
});

function setUp() {
  const sent: unknown[] = [];
  const tracker = createTracker({ adapters: [{ track: (...call) => void sent.push(call) }] });
  const source = { tracker };
  const button = document.body.appendChild(document.createElement('button'));
  const bind = (config) => {
    const binding = new TrackBinding();
    bindings.push(binding);
    binding.update(config, source);
    binding.attach(button);
    return binding;
  };
  return { sent, source, button, bind };
}

describe('a click that has not happened yet', () => {
  it('has the newest name and data when it does', () => {
    const { sent, source, button, bind } = setUp();
    bind({ event: 'play:clicked', data: 1 }).update({ event: 'pause:clicked', data: 2 }, source);
    button.click();
    expect(sent).toEqual([['pause:clicked', 2]]);
  });

  it.each([
    ['nothing', null],
    ['a disabled click', { event: 'a:clicked', disabled: true }],
    ['another trigger', { event: 'a:clicked', trigger: 'focus' }],
  ])('gives way to %s', (_, next) => {
    const { sent, source, button, bind } = setUp();
    bind({ event: 'a:clicked' }).update(next, source);
    button.click();
    expect(sent).toEqual([]);
  });

  it('shares its element with other bindings, in their order', () => {
    const { sent, button, bind } = setUp();
    const events = ['a:clicked', 'b:clicked', 'c:hovered', 'd:clicked'];
    for (const event of events) bind({ event });
    expect(trackedOn(button).map(({ config }) => config.event)).toEqual(events);
    button.click();
    expect(sent.flat().filter(Boolean)).toEqual(['a:clicked', 'b:clicked', 'd:clicked']);
  });

  it('moves with its binding', () => {
    const { sent, button, bind } = setUp();
    const other = document.body.appendChild(document.createElement('button'));
    bind({ event: 'a:clicked' }).attach(other);
    button.click();
    expect(sent).toHaveLength(0);
    other.click();
    expect(sent).toHaveLength(1);
  });

  it('leaves no listener and no mark when it goes', () => {
    const { button, bind } = setUp();
    const added = vi.spyOn(window, 'addEventListener');
    const removed = vi.spyOn(window, 'removeEventListener');
    bind({ event: 'a:clicked' }).detach();
    expect(added).toHaveBeenCalled();
    expect(removed.mock.calls).toEqual(added.mock.calls);
    expect(trackedOn(button)).toEqual([]);
  });
});
