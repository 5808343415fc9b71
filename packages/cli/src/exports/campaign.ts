const CLICK_IDS = new Set(
  `_kx bfcid dclid epik fbclid gad_source gbraid gclid gclsrc igshid irclid ko_click_id li_fat_id
  mc_cid msclkid oppref qclid rdt_cid sccid ttclid twclid wbraid`.split(/\s+/),
);

/** Whether SDKs copy this parameter from a landing page's URL onto events and profiles. */
export function isCampaignProperty(key: string): boolean {
  const name = key.startsWith('initial_') ? key.slice('initial_'.length) : key;
  return name.startsWith('utm_') || CLICK_IDS.has(name);
}
