const CLICK_IDS = new Set(
  `_kx bfcid dclid epik fbclid gad_source gbraid gclid gclsrc igshid irclid ko_click_id li_fat_id
  mc_cid msclkid oppref qclid rdt_cid sccid ttclid twclid wbraid`.split(/\s+/),
);

/** Whether SDKs copy this parameter from a landing page's URL onto events and profiles. */
export function isCampaignProperty(key: string): boolean {
  const name = key.startsWith('initial_') ? key.slice('initial_'.length) : key;
  return name.startsWith('utm_') || CLICK_IDS.has(name);
}

/** Names that hold ids would otherwise grow the memory with the export. */
const MAX_REMEMBERED = 1000;

/** Tells a vendor's own properties, and a campaign's. Each record asks about the same few names. */
export function ownOrCampaign(own: RegExp): (key: string) => boolean {
  const answers = new Map<string, boolean>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined) {
      answer = own.test(key) || isCampaignProperty(key);
      if (answers.size < MAX_REMEMBERED) answers.set(key, answer);
    }
    return answer;
  };
}
