import type { Properties } from '@trackcue/core';
import { setOwn } from '@trackcue/core/internal';

const NAMED_PARAMETERS = new Map([
  ['dl', 'page_location'],
  ['dr', 'page_referrer'],
  ['dt', 'page_title'],
  ['cu', 'currency'],
]);
const ITEM_FIELDS = new Map(
  Object.entries({
    id: 'item_id',
    nm: 'item_name',
    af: 'affiliation',
    br: 'item_brand',
    ca: 'item_category',
    c2: 'item_category2',
    c3: 'item_category3',
    c4: 'item_category4',
    c5: 'item_category5',
    cp: 'coupon',
    cn: 'creative_name',
    cs: 'creative_slot',
    ds: 'discount',
    li: 'item_list_id',
    ln: 'item_list_name',
    lo: 'location_id',
    lp: 'index',
    pi: 'promotion_id',
    pn: 'promotion_name',
    pr: 'price',
    qt: 'quantity',
    va: 'item_variant',
  }),
);

/**
 * Turns a request to gtag's `/g/collect` into Measurement Protocol events. The query holds what
 * the events share; a body, if there is one, holds one more query a line.
 */
export function gtagEvents(body: string, query: URLSearchParams): Properties[] {
  const lines = body.split(/\r?\n/).filter(Boolean);
  return (lines.length ? lines : ['']).map((line) => {
    const hit = new Map([...query, ...new URLSearchParams(line)]);
    return {
      client_id: hit.get('cid'),
      user_id: hit.get('uid'),
      name: hit.get('en'),
      params: parametersOf(hit),
      user_properties: userPropertiesOf(hit),
    };
  });
}

function parametersOf(hit: Map<string, string>): Properties {
  const params: Properties = {};
  const items: Properties[] = [];
  for (const [key, value] of hit) {
    const name = NAMED_PARAMETERS.get(key);
    if (name) params[name] = value;
    else if (key.startsWith('ep.')) setOwn(params, key.slice('ep.'.length), value);
    else if (key.startsWith('epn.')) setOwn(params, key.slice('epn.'.length), Number(value));
    else if (/^pr\d+$/.test(key)) items.push(itemOf(value));
  }
  return items.length ? { ...params, items } : params;
}

function userPropertiesOf(hit: Map<string, string>): Properties {
  const fields = [...hit].filter(([key]) => /^upn?\./.test(key));
  return Object.fromEntries(fields.map(([key, value]) => [key.replace(/^upn?\./, ''), { value }]));
}

/** `idA-1~nmMug~k0colour~v0red`: two letters name each field, and `~~` is a tilde. */
function itemOf(text: string): Properties {
  const fields = new Map<string, string>();
  for (const [field] of text.matchAll(/(?:[^~]|~~)+/g)) {
    fields.set(field.slice(0, 2), field.slice(2).replaceAll('~~', '~'));
  }
  const item: Properties = {};
  for (const [code, value] of fields) {
    const name = code.startsWith('v') ? fields.get(`k${code.slice(1)}`) : undefined;
    const key = ITEM_FIELDS.get(code) ?? name;
    if (key) setOwn(item, key, value);
  }
  return item;
}
