import { parameterNameInGa4 } from '../../../exports/ga4/names';
import type { PropertyRow } from '../property-rows';
import { allowedValues, examplesOf, rulesInWords, typeInWords } from '../wording';
import { html, type Markup } from './markup';

export function badge(text: string, tone: 'plain' | 'warn' | 'bad' = 'plain'): Markup {
  return html`<span class="badge ${tone}">${text}</span>`;
}

/** SVG, because the page's security policy allows no `style` attribute. Anything but 0 shows. */
export function bar(share: number): Markup {
  const width = share > 0 ? Math.max(share * 100, 3).toFixed(1) : 0;
  return html`<svg class="bar" aria-hidden="true"><rect width="${width}%" height="100%" /></svg>`;
}

function ga4Note({ path, shape }: PropertyRow): Markup | false {
  // Only `items` stays a list in GA4; an object is only its parts.
  const inside = path[0] === 'items[]' ? path.slice(1) : path;
  if (shape.properties.size || inside.some((key) => key.endsWith('[]'))) return false;
  const name = parameterNameInGa4(inside, shape);
  return name !== inside.join('.') && html`<small>GA4: <code>${name}</code></small>`;
}

function propertyRow(row: PropertyRow, usesGa4: boolean): Markup {
  const { path, shape, required, sensitive } = row;
  const description = shape.keyword('description');
  const deprecated = shape.keyword('deprecated');
  const values = (label: string, list: string[]): Markup | false =>
    list.length > 0 &&
    html`<p class="values">${label} ${list.map((it) => html`<code>${it}</code> `)}</p>`;
  const rules = rulesInWords(shape).join(' · ');
  return html`<tr>
    <th scope="row">
      <code>${path.join('.')}</code> ${required && badge('required')}
      ${sensitive && badge('sensitive', 'bad')} ${!!deprecated && badge('deprecated', 'warn')}
      ${usesGa4 && ga4Note(row)}
    </th>
    <td>${typeInWords(shape)}</td>
    <td>
      ${[description, deprecated].map((text) => typeof text === 'string' && html`<p class="prose">${text}</p>`)}
      ${values('One of', allowedValues(shape))}
      ${values('Such as', sensitive ? [] : examplesOf(shape))}
      ${rules && html`<p class="values">${rules}</p>`}
    </td>
  </tr>`;
}

export function propertyTable(rows: PropertyRow[], usesGa4: boolean): Markup {
  return html`<table class="properties">
    <thead>
      <tr>
        <th>Property</th>
        <th>Type</th>
        <th>Meaning</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map((row) => propertyRow(row, usesGa4))}
    </tbody>
  </table>`;
}
