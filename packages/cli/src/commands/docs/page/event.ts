import type { EventReport } from '../../../exports/audit-report';
import { plural } from '../../../terminal/print';
import { formatCount, formatPeriod, formatShare } from '../../../terminal/units';
import type { CatalogueEvent } from '../catalogue';
import { type Content, html, type Markup } from './markup';
import { badge, bar, propertyTable } from './parts';

const STATUSES = {
  'Has invalid data': ({ production }) => !!production && production.valid < production.count,
  'Never came': ({ production }) => production?.count === 0,
  'Not in the code': ({ sites }) => sites?.length === 0,
  Deprecated: ({ schema }) => !!schema.deprecated,
  'No description': ({ schema }) => !schema.description,
  'No owner': ({ schema }) => !schema.owner,
} satisfies Record<string, (event: CatalogueEvent) => boolean>;

export type Facets = Record<'Owner' | 'Tag' | 'Trigger' | 'Status', readonly string[]>;

/** What the page's menus filter by. */
export function facetsOf(event: CatalogueEvent): Facets {
  const { owner, tags = [] } = event.schema;
  return {
    Owner: owner ? [owner] : [],
    Tag: tags.filter(Boolean),
    Trigger: event.triggers,
    Status: Object.entries(STATUSES).flatMap(([status, holds]) => (holds(event) ? status : [])),
  };
}

function measures({ count, valid }: EventReport, largest: number): Markup {
  if (!count) return html`<span class="measure none">never came</span><span></span>`;
  return html`<span class="measure" title="Volume"
      >${formatCount(count)}${bar(count / largest)}</span
    >
    <span class="measure validity ${valid < count && 'faulty'}" title="Valid"
      >${formatShare(valid, count)}${bar(valid / count)}</span
    >`;
}

function violations({ violations: list }: EventReport): Content {
  return (
    list.length > 0 &&
    html`<h3>Faults in production</h3>
      <ul class="faults">
        ${list.map(
          (it) =>
            html`<li>
              ${badge(it.severity, it.severity === 'error' ? 'bad' : 'warn')}
              <span
                >${it.message}
                <small
                  >${[plural(it.count, 'event'), formatPeriod(it)].filter(Boolean).join(', ')}</small
                ></span
              >
            </li>`,
        )}
      </ul>`
  );
}

function fact(label: string, values: Content[]): Content {
  return (
    values.some(Boolean) &&
    html`<dt>${label}</dt>
      ${values.map((value) => html`<dd>${value}</dd>`)}`
  );
}

function facts({ name, schema, triggers, names, sites, production }: CatalogueEvent): Markup {
  const places = sites?.map(({ file, line, url }) => {
    const place = html`<code>${file}:${line}</code>`;
    return url ? html`<a href="${url}" rel="noreferrer">${place}</a>` : place;
  });
  const period = production && formatPeriod(production);
  return html`<dl>
    ${fact('Owner', [schema.owner])} ${fact('Tags', [schema.tags?.join(', ')])}
    ${fact('Trigger', [triggers.join(', ')])}
    ${names.map((it) => fact(`Name in ${it.vendors.join(', ')}`, [html`<code>${it.name}</code>`]))}
    ${fact('Sent from', places?.length === 0 ? ['Not found in the code'] : (places ?? []))}
    ${fact('Seen (UTC)', [period])}
    ${fact('Link', [html`<a href="#event-${encodeURIComponent(Buffer.from(name).toString())}">To this event</a>`])}
  </dl>`;
}

/** One row of the list, which opens. `largest` is the volume of a full bar. */
export function renderEvent(event: CatalogueEvent, largest: number, usesGa4: boolean): Markup {
  const { name, schema, triggers, properties, production } = event;
  const validity = production?.count ? production.valid / production.count : undefined;
  return html`<details
    class="event"
    id="event-${name}"
    data-facets="${JSON.stringify(facetsOf(event))}"
    data-volume="${production?.count}"
    data-validity="${validity}"
  >
    <summary>
      <span class="what">
        <code class="name">${name}</code> ${!!schema.deprecated && badge('deprecated', 'warn')}
        <span class="description">${schema.description ?? schema.title}</span>
      </span>
      <span class="minor">${schema.owner}</span>
      <span class="minor">${triggers.join(', ')}</span>
      ${production && measures(production, largest)}
    </summary>
    <div class="body">
      <div>
        ${typeof schema.deprecated === 'string' && html`<p class="notice">${schema.deprecated}</p>`}
        ${properties.length ? propertyTable(properties, usesGa4) : html`<p class="none">It has no properties of its own.</p>`}
        ${production && violations(production)}
      </div>
      ${facts(event)}
    </div>
  </details>`;
}
