import { type Lexicon, type LexiconSchema, parseTriggerFromEvent } from '@trackcue/core';
import type { EventReport } from '../../exports/audit-report';
import { Plan } from '../../exports/plan';
import { Shape } from '../../exports/shape';
import type { Place, ScanResult } from '../../project/scan-project';
import { type PropertyRow, propertyRows } from './property-rows';
import type { StoredAudit } from '../../exports/read-audit-report';
import { type VendorName, vendorNames } from './vendor-names';

export interface CatalogueEvent {
  name: string;
  schema: LexiconSchema;
  /** `code` for a call with no element; empty when neither the code nor the name tells. */
  triggers: string[];
  properties: PropertyRow[];
  names: VendorName[];
  /** Undefined when the project has no tracking code to look in. */
  sites?: (Place & { url?: string })[];
  /** Undefined without an audit. */
  production?: EventReport;
}

/** All that the page shows. */
export interface Catalogue {
  title: string;
  description?: string;
  events: CatalogueEvent[];
  shared: Record<'common' | 'scoped' | 'profile', PropertyRow[]>;
  audit?: StoredAudit;
  usesGa4: boolean;
}

export interface CatalogueInput {
  lexicon: Lexicon;
  scan: Pick<ScanResult, 'events'>;
  audit?: StoredAudit;
  vendors?: string[];
  sourceUrl?: string;
}

function urlOf({ file, line }: Place, root?: string): string | undefined {
  return root && `${root}/${file.split('/').map(encodeURIComponent).join('/')}#L${line}`;
}

export function buildCatalogue({
  lexicon,
  scan,
  audit,
  vendors,
  sourceUrl,
}: CatalogueInput): Catalogue {
  const plan = new Plan(lexicon);
  const sitesByName = new Map(scan.events.map(({ name, sites }) => [name, sites]));
  const reports = new Map(audit?.events.map((report) => [report.name, report]));
  const rowsOf = (schema?: LexiconSchema): PropertyRow[] =>
    propertyRows(new Shape(lexicon, [schema]));

  const events = Object.entries(lexicon.events).map(([name, schema]): CatalogueEvent => {
    const shape = plan.shapeOf(name);
    const sites = sitesByName.get(name) ?? [];
    const declared = sites.flatMap((site) => site.trigger ?? []);
    const triggers = new Set(declared.length ? declared : [parseTriggerFromEvent(name)]);
    if (triggers.delete('unknown') && sites.length) triggers.add('code');
    return {
      name,
      schema,
      triggers: [...triggers],
      // Its own names, with what `common` and `scoped` say of them.
      properties: propertyRows(shape, new Shape(lexicon, [schema]).properties.keys()),
      names: vendorNames(name, shape, vendors),
      sites: sitesByName.size
        ? sites.map((site) => ({ ...site, url: urlOf(site, sourceUrl) }))
        : undefined,
      production: audit && (reports.get(name) ?? { name, count: 0, valid: 0, violations: [] }),
    };
  });

  const { compare } = new Intl.Collator('en', { numeric: true });
  return {
    title: lexicon.title ?? 'Event catalogue',
    description: lexicon.description,
    events: events.sort((a, b) => compare(a.name, b.name)),
    shared: {
      common: rowsOf(lexicon.common),
      scoped: rowsOf(lexicon.scoped),
      profile: rowsOf(lexicon.profile),
    },
    audit,
    usesGa4: vendors?.includes('ga4') ?? true,
  };
}
