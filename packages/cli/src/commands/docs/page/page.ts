import { createHash } from 'node:crypto';
import { plural } from '../../../terminal/print';
import { formatCount, formatPeriod, formatShare } from '../../../terminal/units';
import type { Catalogue } from '../catalogue';
import type { StoredAudit } from '../../../exports/read-audit-report';
import { enhance } from './enhance';
import { type Facets, facetsOf, renderEvent } from './event';
import { type Content, html, Markup } from './markup';
import { propertyTable } from './parts';
import { STYLES } from './styles';

const SCRIPT = `(${enhance.toString()})();`;
const MAX_UNPLANNED = 100;
const FACET_LABELS = {
  Owner: 'Any owner',
  Tag: 'Any tag',
  Trigger: 'Any trigger',
  Status: 'Any status',
};
const SHARED_SECTIONS = [
  ['common', 'On every event', 'The app adds these to each event.'],
  [
    'scoped',
    'From the surroundings',
    'Any event may get these from the part of the page that it is in.',
  ],
  ['profile', 'User profile', 'These describe the user, not one event.'],
] as const;

const hashOf = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

function figures({ events, audit }: Catalogue): Markup {
  const figure = (value: string, label: string): Markup =>
    html`<li><strong>${value}</strong> ${label}</li>`;
  const silent = events.filter(({ production }) => !production?.count).length;
  return html`<ul class="figures">
    ${figure(formatCount(events.length), events.length === 1 ? 'planned event' : 'planned events')}
    ${
      audit && [
        figure(formatCount(audit.total.count), 'received'),
        audit.total.count > 0 && figure(formatShare(audit.total.valid, audit.total.count), 'valid'),
        figure(formatCount(silent), 'never came'),
        figure(formatCount(audit.unplanned.length), 'unplanned'),
      ]
    }
  </ul>`;
}

/** Hidden until the script has run, because it would do nothing. */
function toolbar({ events, audit }: Catalogue): Markup {
  const facets = events.map(facetsOf);
  const menus = Object.entries(FACET_LABELS).map(([facet, label]) => {
    const values = [...new Set(facets.flatMap((it) => it[facet as keyof Facets]))].sort();
    const options = values.map((value) => html`<option value="${value}">${value}</option>`);
    return (
      values.length > 0 &&
      html`<select data-facet="${facet}" aria-label="${facet}">
        <option value="">${label}</option>
        ${options}
      </select>`
    );
  });
  return html`<form role="search" hidden>
    <input
      type="search"
      aria-label="Search"
      placeholder="Search events, properties, files…"
      autocomplete="off"
    />
    ${menus}
    ${
      audit &&
      html`<select id="order" aria-label="Order">
        <option value="">By name</option>
        <option value="volume">Most sent first</option>
        <option value="validity">Least valid first</option>
      </select>`
    }
  </form>`;
}

function eventList({ events, audit, usesGa4 }: Catalogue): Markup {
  const largest = events.reduce(
    (most, { production }) => Math.max(most, production?.count ?? 0),
    0,
  );
  return html`<div class="list ${audit && 'audited'}">
    <div class="columns">
      <span role="status">${plural(events.length, 'event')}</span>
      <span class="minor">Owner</span><span class="minor">Trigger</span>
      ${audit && html`<span class="measure">Volume</span><span class="measure">Valid</span>`}
    </div>
    <div id="events">${events.map((event) => renderEvent(event, largest, usesGa4))}</div>
    <p id="no-match" hidden>No event matches. Try fewer words, or clear a filter.</p>
  </div>`;
}

function section(id: string, title: string, lead: string, table: Markup): Markup {
  return html`<section id="${id}">
    <h2>${title}</h2>
    <p>${lead}</p>
    <div class="card">${table}</div>
  </section>`;
}

function unplannedSection({ unplanned }: StoredAudit): Content {
  const rows = unplanned.slice(0, MAX_UNPLANNED).map(
    (it) =>
      html`<tr>
        <th scope="row">
          <code>${it.name}</code>
          ${it.suggestion !== undefined && html`<small>Perhaps <code>${it.suggestion}</code></small>`}
        </th>
        <td>${formatCount(it.count)}</td>
        <td>${formatPeriod(it)}</td>
      </tr>`,
  );
  const cut = unplanned.length > rows.length ? ` Here are the ${rows.length} commonest.` : '';
  const table = html`<table>
    <thead>
      <tr>
        <th>Event</th>
        <th>Volume</th>
        <th>Seen (UTC)</th>
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
  return (
    rows.length > 0 &&
    section('unplanned', 'Unplanned events', `These came, but are not in the plan.${cut}`, table)
  );
}

/** The whole page. It loads nothing, and its policy lets nothing run but its own script. */
export function renderPage(catalogue: Catalogue): string {
  const { title, description, shared, audit, usesGa4 } = catalogue;
  const policy = `default-src 'none'; style-src ${hashOf(STYLES)}; script-src ${hashOf(SCRIPT)}`;
  const period = audit && formatPeriod(audit.total);
  const sections = SHARED_SECTIONS.filter(([key]) => shared[key].length);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="content-security-policy" content="${policy}" />
        <title>${title}</title>
        ${new Markup(`<style>${STYLES}</style>`)}
      </head>
      <body>
        <header>
          <h1>${title}</h1>
          ${description && html`<p class="prose">${description}</p>`} ${figures(catalogue)}
          <nav>
            ${sections.map(([key, heading]) => html`<a href="#${key}">${heading}</a>`)}
            ${!!audit?.unplanned.length && html`<a href="#unplanned">Unplanned events</a>`}
            ${period && html`<span>Data from ${period} UTC</span>`}
          </nav>
        </header>
        <main>
          <div>${toolbar(catalogue)} ${eventList(catalogue)}</div>
          ${sections.map(([key, heading, lead]) => section(key, heading, lead, propertyTable(shared[key], usesGa4 && key !== 'profile')))}
          ${audit && unplannedSection(audit)}
        </main>
        <footer>
          Written by <code>trackcue docs</code>. To change an entry, change the Lexicon.
        </footer>
        ${new Markup(`<script>${SCRIPT}</script>`)}
      </body>
    </html> `.source;
}
