const PROPERTY = '(property|prop|parameter|param|attribute|field)';
const PROPERTIES = '(properties|props|parameters|params|attributes|fields)';
const OF_PROPERTY = `((event )?${PROPERTY} )?`;
const OF_EVENT = '((event|entity|object) )?';
const DESCRIPTION = '(description|desc|definition|meaning|purpose)';

/** What a column can mean, by its header's words. The first that fits wins. */
const WORDINGS = {
  event:
    '((analytics|tracking|track|ga4|custom) )?events?( (name|key|title))?|(entity|object) name|name of (the )?event',
  /** Names the event only if nothing else does. */
  name: 'name|action|event (type|id)',
  entity: '(entity|object) type',
  property: `(event )?${PROPERTY}( (name|key))?`,
  requiredList: `(required|mandatory) (event )?${PROPERTIES}|${PROPERTIES} required`,
  optionalList: `optional (event )?${PROPERTIES}|${PROPERTIES} optional`,
  list: `((event|key|custom|additional) )?${PROPERTIES}( (list|sent))?|${PROPERTY} (names|list|\\d+)|payload|event data`,
  eventDescription: `(event|entity|object) ${DESCRIPTION}`,
  propertyDescription: `(event )?${PROPERTY} ${DESCRIPTION}`,
  description: DESCRIPTION,
  trigger: `(event )?trigger( (description|condition))?|when( (it )?(fired|fires|sent|triggered))?|(fires|fired|triggered) when`,
  eventTitle: `${OF_EVENT}display name`,
  propertyTitle: `${OF_PROPERTY}display name`,
  owner: `${OF_EVENT}(owners?|team)`,
  tags: `${OF_EVENT}(tags?|labels|category|categories|area)`,
  deprecated: `(is )?${OF_EVENT}deprecated`,
  dataType: `${OF_PROPERTY}(data|value) ?types?`,
  /** A data type, or "event property" as against "user property". */
  type: `${OF_PROPERTY}types?|scope`,
  required: `(is )?${OF_PROPERTY}(is )?(required|mandatory|req)( (or )?optional| y n)?`,
  optional: `(is )?${OF_PROPERTY}(is )?optional`,
  isArray: `(is )?${OF_PROPERTY}(is )?array`,
  nullable: `(is )?${OF_PROPERTY}(nullable|allow null)`,
  sensitive: `(is |contains )?${OF_PROPERTY}(is )?(sensitive|pii)`,
  values: `${OF_PROPERTY}(enums?|(enum|enumeration|allowed|possible|accepted|valid|permitted) (values|options)|options)`,
  examples: `${OF_PROPERTY}(examples|(example|sample) values|values)`,
  example: `${OF_PROPERTY}(example|sample|(example|sample) value)`,
  pattern: `${OF_PROPERTY}(regex|pattern)`,
  minimum: `(number property value )?min(imum)?`,
  maximum: `(number property value )?max(imum)?`,
};

export type Role = keyof typeof WORDINGS;

const PATTERNS = Object.entries(WORDINGS).map(
  ([role, wording]) => [role as Role, new RegExp(`^(${wording})$`)] as const,
);

const fold = (header: string): string =>
  header
    .replace(/([a-z])([A-Z\d])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** Ignores case and punctuation and, if need be, a remark in brackets. */
export function roleOf(header: string): Role | undefined {
  if (header.length > 200) return undefined;
  for (const words of [fold(header), fold(header.replace(/\(.*?\)|\[.*?\]/g, ''))]) {
    const found = PATTERNS.find(([, pattern]) => pattern.test(words));
    if (found) return found[0];
  }
  return undefined;
}
