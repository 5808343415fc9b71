const YES =
  /^(y|yes|true|t|1|x|✓|✔|✅|☑|always|ja|oui|s[iíì]|sim|wahr|vrai|verdadero|да|tak|evet|是|○|◯|o|예)\ufe0f?$/i;
const NO = /^(|n|no|false|f|0|☐|❌|✗|×|nein|nee|non|não|falsch|faux|falso|нет|nie|否|아니오)$/i;
const REQUIRED =
  /^(req(uired)?|mandatory|obl?[br]?igat[oó](rio|ire)s?|pflicht|必填|必须|必須|필수)\.?$/i;
const OPTIONAL =
  /^(opt(ional|ionnel)?|not required|op[cz]iona(l|les|is)|facultatif|recommended|conditional|可选|选填|任意|선택)\.?$/i;
const NOTHING =
  /^[(_]?(|[-–—∅]+|\{ ?\}|n\/a|(none|nothing|no (\w+ ){0,2}(prop|param|payload|data|field|attribute)\w*)\.?|empty|aucune?|nenhum|ningun[oa]|keine|нет|无|無|なし|없음)[)_]?$/i;
const RETIRED =
  /^\W*(deleted|removed|deprecated|retired|archived|obsolete|discontinued|sunset(ted)?|dropped)\b/i;

/** A dash, "n/a" and the like: a cell that is filled in only to show that it is empty. */
export function saysNothing(text: string): boolean {
  return NOTHING.test(unquoteCode(text));
}

/** True for "required", false for "optional", and undefined for anything else. */
export function readRequirement(text: string): boolean | undefined {
  return REQUIRED.test(text) || (OPTIONAL.test(text) ? false : undefined);
}

/** "Required properties" gives true, and "Optional" false. */
export function markIn(label: string): boolean | undefined {
  const marks = new Set(foldWords(label.slice(0, 80)).split(' ').map(readRequirement));
  return marks.has(true) === marks.has(false) ? undefined : marks.has(true);
}

/** Yes or no as people type them; undefined for anything else. */
export function readFlag(value: unknown): boolean | undefined {
  if (typeof value === 'object') return value === null ? false : undefined;
  const text = unquoteCode(String(value).trim());
  if (YES.test(text)) return true;
  return NO.test(text) || saysNothing(text) ? false : readRequirement(text);
}

/** Whether a status, such as "DELETED", says that something is no longer sent. */
export function isRetired(status: string): boolean {
  return RETIRED.test(status);
}

export function unquote(text: string): string {
  return /^(["'`“‘])([^]*)["'`”’]$/.exec(text)?.[2] ?? text;
}

export function unquoteCode(text: string): string {
  return /^`([^`]*)`$/.exec(text)?.[1] ?? text;
}

export function notAFlag(field: string, text: string): string {
  return `${JSON.stringify(text)} under ${JSON.stringify(field)}, which is neither yes nor no`;
}

/** Lower-case words, without punctuation or accents: "Événement_GA4" gives "evenement ga 4". */
export function foldWords(text: string): string {
  return text
    .replace(/([a-z])([A-Z])|([a-zA-Z])(\d)/g, '$1$3 $2$4')
    .toLowerCase()
    .replace(/[à-žạ-ỹ]/g, (letter) => (letter === 'ł' ? 'l' : letter.normalize('NFD')[0]!))
    .replace(/[^\p{L}\p{M}\d]+|\ufe0f/gu, ' ')
    .trim();
}

/** Whether at least this share of the items pass the test. False if there are none. */
export function holdsFor<Item>(
  share: number,
  items: Item[],
  test: (item: Item) => unknown,
): boolean {
  return items.length > 0 && items.filter(test).length >= items.length * share;
}
