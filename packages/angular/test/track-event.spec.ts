import { Component, Directive, effect, NgModule, output, signal, type Type } from '@angular/core';
import { DeferBlockBehavior, DeferBlockState, TestBed } from '@angular/core/testing';
import {
  injectTrack,
  injectTracker,
  provideTrackingAdapter,
  type TrackConfig,
  trackConfig,
  TrackEventDirective,
  TRACKING_ADAPTER,
  TrackScopeDirective,
} from '@trackcue/angular';
import { createTracker } from '@trackcue/core';

const track = jest.fn();
const imports = [TrackEventDirective, TrackScopeDirective];

beforeEach(() => track.mockClear());

function render<T>(component: Type<T>, providers = [provideTrackingAdapter({ track })]) {
  TestBed.configureTestingModule({ providers, deferBlockBehavior: DeferBlockBehavior.Manual });
  const fixture = TestBed.createComponent(component);
  fixture.detectChanges();
  const clickAll = () =>
    fixture.nativeElement.querySelectorAll('button').forEach((it: HTMLElement) => it.click());
  return { fixture, clickAll };
}

test('takes an inline config, a name with data, a list and null', () => {
  @Component({
    imports,
    template: `
      <button [trackEvent]="trackConfig('a:clicked', { n: 1 })">a</button>
      <button trackEvent="b:clicked" trackData="any value">b</button>
      <button
        [trackEvent]="[trackConfig('c:clicked'), null, trackConfig('d:clicked', { n: 4 })]"
        [trackData]="{ n: 3 }"
      >
        c
      </button>
      <button [trackEvent]="null">none</button>
    `,
  })
  class Host {
    trackConfig = trackConfig;
  }
  render(Host).clickAll();
  expect(track.mock.calls).toEqual([
    ['a:clicked', { n: 1 }],
    ['b:clicked', 'any value'],
    ['c:clicked', { n: 3 }],
    ['d:clicked', { n: 4 }],
  ]);
});

test('a new event name re-arms once, and null switches it off', () => {
  @Component({ imports, template: `<button [trackEvent]="config()">a</button>` })
  class Host {
    config = signal<TrackConfig | null>(null);
  }
  const { fixture, clickAll } = render(Host);
  for (const name of ['a:clicked', 'a:clicked', 'b:clicked', null]) {
    fixture.componentInstance.config.set(name ? trackConfig(name, undefined, true) : null);
    fixture.detectChanges();
    clickAll();
  }
  expect(track.mock.calls).toStrictEqual([
    ['a:clicked', undefined],
    ['b:clicked', undefined],
  ]);
});

describe('a row that nobody has clicked yet', () => {
  @Component({ imports, template: `<button [trackEvent]="declared()">a</button>` })
  class Row {
    declared = signal<string | TrackConfig | null>('first:clicked');
  }

  test.each([
    ['another name', 'next:clicked', [['next:clicked', undefined]]],
    ['a config', trackConfig('next:clicked', { n: 1 }), [['next:clicked', { n: 1 }]]],
    ['another trigger', trackConfig('next:hovered'), []],
    ['a disabled click', { event: 'next:clicked', disabled: true }, []],
    ['nothing', null, []],
  ])('follows a change to %s, and back', (_, next, sent) => {
    const { fixture, clickAll } = render(Row);
    for (const declared of [next, 'first:clicked']) {
      fixture.componentInstance.declared.set(declared);
      fixture.detectChanges();
      clickAll();
    }
    expect(track.mock.calls).toEqual([...sent, ['first:clicked', undefined]]);
  });

  test('has started its adapter, so that an SDK is loaded before the click', () => {
    const init = jest.fn();
    render(Row, [provideTrackingAdapter({ track, init })]);
    expect(init).toHaveBeenCalledTimes(1);
  });

  test('sends nothing once it is destroyed', () => {
    const { fixture } = render(Row);
    const button = fixture.nativeElement.querySelector('button');
    // Another row keeps the page's listeners in place.
    TestBed.createComponent(Row).detectChanges();
    fixture.destroy();
    document.body.appendChild(button).click();
    button.remove();
    expect(track).not.toHaveBeenCalled();
  });
});

test('works under @for and @defer, and scopes reach into components', async () => {
  @Component({
    selector: 'app-row',
    imports,
    template: `<button trackEvent="a:clicked">a</button>`,
  })
  class Row {}
  @Component({
    imports: [imports, Row],
    template: `<div [trackScope]="{ list: 'x', id: 0 }">
      @defer {
        @for (id of [1, 2]; track id) {
          <app-row [trackScope]="{ id }" />
        }
      }
    </div>`,
  })
  class Host {}
  await TestBed.compileComponents();
  const { fixture, clickAll } = render(Host);
  await (await fixture.getDeferBlocks())[0]!.render(DeferBlockState.Complete);
  clickAll();
  expect(track.mock.calls).toEqual([
    ['a:clicked', { list: 'x', id: 1 }],
    ['a:clicked', { list: 'x', id: 2 }],
  ]);
});

test('works as a host directive, in an NgModule that provides the token itself', () => {
  @Component({
    selector: 'app-cta',
    hostDirectives: [{ directive: TrackEventDirective, inputs: ['trackEvent: cta'] }],
    template: '<button>a</button>',
  })
  class Cta {}
  @Component({
    // eslint-disable-next-line @angular-eslint/prefer-standalone -- the case under test
    standalone: false,
    template: `<app-cta cta="a:clicked" /><button trackEvent="b:clicked">b</button>`,
  })
  class Host {}
  @NgModule({
    declarations: [Host],
    imports: [Cta, TrackEventDirective],
    providers: [{ provide: TRACKING_ADAPTER, useValue: { track } }],
  })
  class Feature {}
  TestBed.configureTestingModule({ imports: [Feature] });
  render(Host, []).clickAll();
  expect(track.mock.calls.map(([name]) => name)).toEqual(['a:clicked', 'b:clicked']);
});

test('a component may provide an adapter of its own, and its fixture may be detached', () => {
  const own = jest.fn();
  @Component({
    imports,
    providers: [provideTrackingAdapter({ track: own })],
    template: `<button trackEvent="a:clicked">a</button>`,
  })
  class Host {}
  TestBed.configureTestingModule({ providers: [provideTrackingAdapter({ track })] });
  const fixture = TestBed.createComponent(Host);
  fixture.nativeElement.remove();
  fixture.detectChanges();
  fixture.nativeElement.querySelector('button').click();
  expect([own.mock.calls.length, track.mock.calls.length]).toEqual([1, 0]);
});

test('injectTrack has the scope, and an effect does not depend on it', () => {
  @Component({ selector: 'app-child', template: '' })
  class Child {
    constructor() {
      const send = injectTrack();
      effect(() => send('shown', { own: 1 }));
    }
  }
  @Component({ imports: [imports, Child], template: `<app-child [trackScope]="{ n: n() }" />` })
  class Host {
    n = signal(1);
  }
  const { fixture } = render(Host);
  fixture.componentInstance.n.set(2);
  fixture.detectChanges();
  expect(track.mock.calls).toEqual([['shown', { n: 1, own: 1 }]]);
});

test('injectTracker gives the provided tracker', () => {
  const tracker = createTracker({ adapters: [] });
  TestBed.configureTestingModule({ providers: [provideTrackingAdapter(tracker)] });
  expect(TestBed.runInInjectionContext(injectTracker)).toBe(tracker);
});

test('with nothing provided it does nothing', () => {
  @Component({ imports, template: `<button trackEvent="a:clicked" (click)="send('b')">a</button>` })
  class Host {
    send = injectTrack();
  }
  expect(render(Host, []).clickAll).not.toThrow();
});

test('warns of a host that never reaches the page, and not of one that waits to', async () => {
  @Component({ selector: 'app-tab', template: '<ng-template><ng-content /></ng-template>' })
  class Tab {}
  @Component({ selector: 'app-option', template: '<ng-content />' })
  class Option {}
  @Component({
    imports: [imports, Tab, Option],
    template: `
      <app-tab>
        <app-tab trackEvent="tab:clicked">Reviews</app-tab>
        <app-option trackEvent="option:clicked">Large</app-option>
      </app-tab>
      <ng-container trackEvent="container:clicked"><button>a</button></ng-container>
      <app-option trackEvent="empty:clicked" />
    `,
  })
  class Host {}
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  await render(Host).fixture.whenStable();
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/"tab:clicked" is on a <app-tab> .* Move trackEvent/),
    expect.stringMatching(/"container:clicked" is on an <ng-container> .* Move trackEvent/),
  ]);
  warn.mockRestore();
});

test('warns of a trigger that is an output, unless a DOM event of its name may come', async () => {
  /* eslint-disable @angular-eslint/no-output-native -- component libraries have such outputs */
  @Component({ selector: 'app-toggle,web-toggle', template: '<ng-content />' })
  class Toggle {
    change = output();
  }
  /* eslint-enable @angular-eslint/no-output-native */
  customElements.define('web-toggle', class extends HTMLElement {});
  @Directive({ selector: '[appList]' })
  class List {
    selectionChange = output();
  }
  @Component({
    imports: [imports, Toggle, List],
    template: `
      <app-toggle [trackEvent]="{ event: 'switch', trigger: 'change' }"
        ><button>a</button></app-toggle
      >
      <app-toggle [trackEvent]="{ event: 'checkbox', trigger: 'change' }"><input /></app-toggle>
      <web-toggle [trackEvent]="{ event: 'web', trigger: 'change' }" />
      <ul appList [trackEvent]="{ event: 'list', trigger: 'selectionChange' }"></ul>
      <ul appList [trackEvent]="{ event: 'custom', trigger: 'sl-select' }"></ul>
    `,
  })
  class Host {}
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  await render(Host).fixture.whenStable();
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/"switch" may never be sent: "change" is an output of <app-toggle>/),
    expect.stringMatching(/"list" may never be sent: .* Send it from \(selectionChange\)/),
  ]);
  warn.mockRestore();
});
