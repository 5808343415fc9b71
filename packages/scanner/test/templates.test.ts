import { describe, expect, it } from 'vitest';
import { component, namesIn, scan } from './support';

const KIT = `import { trackConfig } from '@trackcue/angular'; import posthog from 'posthog-js';`;

describe('an Angular template', () => {
  it.each([
    ['a', `<b trackEvent="a" [trackData]="{ x: 1 }"></b>`, ''],
    ['a', `<b *ngIf="on" [trackEvent]="{ event: 'a' }"></b>`, ''],
    ['a b', `<b [trackEvent]="[make('a'), on ? { event: 'b' } : null]"></b>`, 'make = trackConfig'],
    ['a', `<b [trackEvent]="config()"></b>`, `config = computed(() => trackConfig('a'))`],
    ['a b', `<b [trackEvent]="name()" (click)="name.set('b')"></b>`, `name = signal('a')`],
    ['a b', `<b [trackEvent]="name" (click)="name = 'b'"></b>`, `name = 'a'`],
    ['x:a x:b', `<b trackEvent="x:{{ mode }}" [(mode)]="mode"></b>`, `mode: 'a' | 'b' = 'a'`],
    ['a', `<b [trackEvent]="config"></b>`, `get config() { return { event: 'a' } }`],
    ['a', `<b (change)="sdk.capture('a'); other()"></b>`, 'sdk = posthog'],
    ['a{{x}}', `<b (click)="sdk.capture('a{{x}}')"></b>`, 'sdk = posthog'],
    ['a', `<b (click)="log('a')"></b>`, 'private log(name) { posthog.capture(name) }'],
    [
      'x:add x:edit',
      `<b angulartics2On="click" angularticsAction="x:{{ id ? 'edit' : 'add' }}"></b>`,
      '',
    ],
    ['a', `<b angulartics2On [angularticsAction]="'A' | lowercase"></b>`, ''],
    [
      'a b',
      `@for (it of items; track it) { <b [trackEvent]="it.name"></b> }`,
      `items = [{ name: 'a' }, { name: 'b' }]`,
    ],
    ['a', `<b *ngFor="let name of names" [trackEvent]="name"></b>`, `name = 'no'; names = ['a']`],
    ['a', `@let name = 'a'; @if (name; as alias) { <b [trackEvent]="alias"></b> }`, `name = 'no'`],
    [
      'a b c d',
      `@switch (x) { @case (1) { <b trackEvent="a"></b> } }
       @defer { <b trackEvent="b"></b> } @placeholder { <b trackEvent="c"></b> }
       @for (x of xs; track x) {} @empty { <ng-template><b trackEvent="d"></b></ng-template> }`,
      '',
    ],
    ['a', `<p>mail@example.com }</p><b trackEvent="a"></b><!-- <b trackEvent="no"></b> -->`, ''],
    ['a ?', `<b angulartics2On angularticsEvent="a"></b><b angulartics2On="click"></b>`, ''],
    ['?', `<b [trackEvent]="config$ | async"></b>`, ''],
    ['?', `<ng-template let-name><b [trackEvent]="name"></b></ng-template>`, `name = 'no'`],
  ])('gives "%s" for %s', async (names, template, members) => {
    expect(await namesIn(component(template, members, KIT))).toBe(names);
  });

  it('has exact places, inline and with Windows line endings', async () => {
    const { events } = await scan({
      ...component(`<p>é😀</p>\r\n<b\r\n  trackEvent="a:clicked"></b>`),
      'inline.ts': `@Component({\r\n  template: \`<p>\r\n <b (click)="posthog.capture('b')"></b></p>\` })\r\nclass C {}`,
    });
    expect(events.map((it) => it.sites)).toEqual([
      [{ file: 'page.html', line: 3, column: 3, trigger: 'click' }],
      [{ file: 'inline.ts', line: 3, column: 14 }],
    ]);
  });

  it("follows a component's or a directive's inputs to the templates that set them", async () => {
    const files = {
      ...component(
        `<app-cta event="a" /><app-cta [event]="name" /><app-cta /><b appLog="c"></b>`,
        `name = 'b'`,
      ),
      'cta.ts': `@Component({ selector: 'app-cta', template: '<b [trackEvent]="event()"></b>' })
        class Cta { event = input<string>() }
        @Directive({ selector: '[appLog]' })
        class Log { @Input('appLog') name = ''; send() { mixpanel.track(this.name) } }`,
    };
    expect(await namesIn(files)).toBe('a b c');
  });

  it("takes an app's own [trackEvent] for a wrapper, which needs no trigger", async () => {
    const { events } = await scan({
      ...component(`<b trackEvent="a"></b>`),
      'own.ts': `@Directive({ selector: '[trackEvent]' })
        class Own { @Input() trackEvent; send() { mixpanel.track('x:' + this.trackEvent) } }`,
    });
    expect(events.map((it) => it.name)).toEqual(['x:a']);
  });

  it('that is too deep for the compiler is reported', async () => {
    const { unparsed } = await scan(component(`<b trackEvent="a">${'<i>'.repeat(9000)}`));
    expect(unparsed).toMatchObject([{ file: 'page.html' }]);
  });

  it('that is malformed is reported, and the rest goes on', async () => {
    const result = await scan({
      ...component(`<b trackEvent="a">\n</i></b>`),
      'app.ts': `mixpanel.track('b')`,
    });
    expect(result.unparsed).toMatchObject([{ file: 'page.html', line: 2, column: 1 }]);
    expect(result.events.map((it) => it.name)).toContain('b');
  });
});
