// First, since it loads the compiler that the library's code needs.
import { showTemplates } from './templates';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatChipsModule } from '@angular/material/chips';
import { MatExpansionModule } from '@angular/material/expansion';
import { MatMenuModule } from '@angular/material/menu';
import { MatSelectModule } from '@angular/material/select';
import { MatSlideToggleModule } from '@angular/material/slide-toggle';
import { MatTabsModule } from '@angular/material/tabs';

const OPTIONS = `
  <mat-option value="apple">Apple</mat-option>
  <mat-option value="pear" trackEvent="item:clicked">Pear</mat-option>`;

void showTemplates(
  [
    MatAutocompleteModule,
    MatCheckboxModule,
    MatChipsModule,
    MatExpansionModule,
    MatMenuModule,
    MatSelectModule,
    MatSlideToggleModule,
    MatTabsModule,
  ],
  {
    Menu: [
      'menu',
      `<button trackEvent="control:clicked" [matMenuTriggerFor]="menu" (menuOpened)="onAct()">Go</button>
      <mat-menu #menu>
        <button mat-menu-item>Apple</button>
        <button mat-menu-item trackEvent="item:clicked" (click)="onChoose()">Pear</button>
      </mat-menu>`,
    ],
    Select: [
      'select',
      `<mat-select placeholder="Go" trackEvent="control:clicked" (opened)="onAct()" (valueChange)="onValue($event)">
        ${OPTIONS}
      </mat-select>`,
    ],
    Autocomplete: [
      'combobox',
      `<input placeholder="Go" trackEvent="control:clicked" [matAutocomplete]="list" />
      <mat-autocomplete #list (optionSelected)="onValue($event.option.value)">${OPTIONS}</mat-autocomplete>`,
    ],
    Tabs: [
      'tab',
      `<mat-tab-group (selectedIndexChange)="onAct()">
        <mat-tab label="Apple" />
        <mat-tab>
          <ng-template mat-tab-label><span trackEvent="control:clicked">Go</span></ng-template>
        </mat-tab>
      </mat-tab-group>`,
    ],
    ExpansionPanel: [
      'button',
      `<mat-expansion-panel (opened)="onAct()">
        <mat-expansion-panel-header trackEvent="control:clicked">Go</mat-expansion-panel-header>
      </mat-expansion-panel>`,
    ],
    Chip: [
      'button',
      `<mat-chip-listbox (change)="onAct()">
        <mat-chip-option trackEvent="control:clicked">Go</mat-chip-option>
      </mat-chip-listbox>`,
    ],
    Checkbox: [
      'toggle',
      `<mat-checkbox trackEvent="control:clicked" (change)="onAct()">Go</mat-checkbox>`,
    ],
    SlideToggle: [
      'toggle',
      `<mat-slide-toggle trackEvent="control:clicked" (change)="onAct()">Go</mat-slide-toggle>`,
    ],
  },
);
