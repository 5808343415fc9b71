import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TrackEventDirective, TrackScopeDirective } from '@trackcue/angular';
import { configsOf, handleClick, type SceneNode } from '../scene';

@Component({
  selector: 'app-nodes',
  imports: [TrackEventDirective, TrackScopeDirective],
  // eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection -- so that every pass makes new configs
  changeDetection: ChangeDetectionStrategy.Eager,
  host: { style: 'display: contents' },
  template: `
    @for (node of nodes(); track node.key ?? $index) {
      <ng-container [trackScope]="node.scope">
        @switch (node.tag) {
          @case ('button') {
            <button
              [id]="node.id"
              [disabled]="node.disabled"
              [attr.aria-disabled]="node.ariaDisabled"
              [trackEvent]="configsOf(node)"
              (click)="handleClick(node, $event)"
            >
              {{ node.text }}<app-nodes [nodes]="node.children" />
            </button>
          }
          @case ('a') {
            <a href="#" [id]="node.id" [trackEvent]="configsOf(node)">{{ node.text }}</a>
          }
          @case ('label') {
            <label [id]="node.id" [trackEvent]="configsOf(node)"
              >{{ node.text }}<app-nodes [nodes]="node.children"
            /></label>
          }
          @case ('checkbox') {
            <input
              type="checkbox"
              [id]="node.id"
              [disabled]="node.disabled"
              [trackEvent]="configsOf(node)"
            />
          }
          @default {
            <div
              [id]="node.id"
              [style]="node.style"
              [attr.aria-disabled]="node.ariaDisabled"
              [trackEvent]="configsOf(node)"
            >
              {{ node.text }}<app-nodes [nodes]="node.children" />
            </div>
          }
        }
      </ng-container>
    }
  `,
})
export class Nodes {
  readonly nodes = input<SceneNode[]>();
  protected readonly configsOf = configsOf;
  protected readonly handleClick = handleClick;
}
