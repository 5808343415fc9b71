const PROPERTIES = '(properties|props|parameters|params|fields|attributes)';

const SYNONYMS: Record<string, RegExp> = {
  type: /^(data|value)?type$/,
  description: /^desc(ription)?$/,
  title: /^displayname$/,
  properties: new RegExp(
    `^((event|custom|allowed)?${PROPERTIES}|payload|parametros|propiedades|propriedades)$`,
  ),
  propertyTypes: /^(property)?types$/,
  required: new RegExp(
    `^((is)?(required|mandatory)${PROPERTIES}?|${PROPERTIES}required|requirement)$`,
  ),
  optional: new RegExp(`^((is)?optional${PROPERTIES}?|${PROPERTIES}optional)$`),
  nullable: /^(nullable|allownull)$/,
  enum: /^(enum|(enum|allowed|possible)?values)$/,
  examples: /^examples?$/,
  tags: /^(tags|labels|category|area)$/,
  owner: /^(owners?|team)$/,
  sensitive: /^(is)?(sensitive|pii)$/,
  minimum: /^min$/,
  maximum: /^max$/,
  'x-trigger': /^(trigger|when|(fire[sd]|triggered)when|firingrule)$/,
  pattern: /^regex$/,
};

const known = new Map<string, string>();

/** The keyword that a hand-kept plan means by a key such as `allow_null`, or else the key. */
export function keywordFor(key: string): string {
  if (!known.has(key)) {
    const folded = key.toLowerCase().replace(/[ _-]/g, '');
    known.set(key, Object.keys(SYNONYMS).find((name) => SYNONYMS[name]!.test(folded)) ?? key);
  }
  return known.get(key)!;
}
