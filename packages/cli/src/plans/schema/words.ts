const YES =
  /^(y|yes|true|t|1|x|✓|✔|✅|☑|required|mandatory|always|ja|oui|s[ií]|sim|wahr|vrai|verdadero)\ufe0f?$/i;
const NO = /^(|n|no|false|f|0|optional|not required|☐|❌|nein|non|não|falsch|faux|falso)$/i;
const NOTHING = /^(|[-–—]+|n\/a|\(?none\)?)$/i;

/** A dash, "n/a" and the like: a cell that is filled in only to show that it is empty. */
export function saysNothing(text: string): boolean {
  return NOTHING.test(text);
}

/** Yes or no as people type them; undefined for anything else. */
export function readFlag(value: unknown): boolean | undefined {
  if (typeof value === 'object') return value === null ? false : undefined;
  const text = String(value).trim();
  if (YES.test(text)) return true;
  return NO.test(text) || saysNothing(text) ? false : undefined;
}

export function unquote(text: string): string {
  return /^(["'`“‘])([^]*)["'`”’]$/.exec(text)?.[2] ?? text;
}

// A quoted value, or a run of text and brackets, up to the next separator.
const ITEM =
  /\s*(?:"[^"]*"|'[^']*')(?=\s*(?:[,;|\n]|$))|(?:\([^()]*\)|<[^<>]*>|\{[^{}]*\}|[^,;|\n])+/g;

/** Splits a list typed with commas, semicolons, bars or lines, but not inside brackets or quotes. */
export function splitList(text: string): string[] {
  const inner = /^\[([^[\]]*)\]$|^\{([^]*)\}$/.exec(text.trim());
  const items = (inner?.[1] ?? inner?.[2] ?? text).match(ITEM) ?? [];
  return items.map((item) => item.trim().replace(/^[-•*]\s+/, '')).filter(Boolean);
}

export function notAFlag(field: string, text: string): string {
  return `${JSON.stringify(text)} under ${JSON.stringify(field)}, which is neither yes nor no`;
}
