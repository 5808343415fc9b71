import { foldWords, markIn } from '../text/words';

const PROPERTY = '(property|prop|parameter|param|attribute|field|variable)';
const PROPERTIES = '(properties|props|parameters|params|attributes|fields)';
const OF_PROPERTY = `((event )?${PROPERTY} )?`;
const OF_EVENT = '((event|entity|object) )?';
const DESCRIPTION = '(description|desc|definition|meaning|purpose)';

// The same words in other languages, folded as headers are.
const EVENT_ABROAD =
  'eventos?|event(i|y|u|er|ai|naam|namen?)|eveniment[e]?|gebeurtenis(sen)?|h[ae]ndelser?|tapahtumat?|esemeny(ek)?|peristiwa|אירוע(ים)?|(ال)?حدث|رویداد|evenements?|ereignis(se)?|zdarzeni[ea]|udalosti?|olay(lar)?|etkinlik|su kien|событи[еяй]|поді[яї]|事件|埋点|イベント|이벤트';
const PROPERTY_ABROAD =
  'paramet(ro|re)|propiedad|propriedade|propriete|eigenschaft|atributo|campo|champ|параметр|свойство|поле';
const PROPERTIES_ABROAD =
  'paramet(ros|res|ri|ry|rar|rit|reler)|eigenschappen|egenskaper|wlasciwosci|vlastnosti|ozellikler|properti|propiedades|propriedades|proprietes|proprieta|eigenschaften|atributos|campos|tham so|thuoc tinh|параметр[ыи]|свойства|поля|参数|參數|属性|屬性|字段|パラメーター?|プロパティ|파라미터|매개변수|프로퍼티|속성';

/** What a column can mean, by its header's words. The first that fits wins. */
const WORDINGS = {
  event: `((analytics|tracking|track|ga 4|custom) )?events?( (name|key|title))?|(entity|object) name|name of (the )?event|eventname|((nom[ea]?|nombre|nazwa|nazev|nama|ten|имя|название|назва) (d[eo]l? |de l )?)?(${EVENT_ABROAD}) ?(名称?|名稱|명|이름|ad[iı])?`,
  /** Names the event, or the property, only if nothing else does. */
  name: 'name|action|event (type|id)|key|nom[e]?|nombre|название|имя|名称|名前|이름',
  entity: '(entity|object) type',
  property: `((event|user) )?${PROPERTY}( (name|key))?|${PROPERTY_ABROAD}|(${PROPERTIES_ABROAD}) ?(名称?|명)`,
  requiredList: `(required|mandatory) (event )?${PROPERTIES}|${PROPERTIES} required`,
  optionalList: `optional (event )?${PROPERTIES}|${PROPERTIES} optional`,
  list: `((event|key|custom|additional) )?${PROPERTIES}( (list|sent))?|${PROPERTY} (names|list|\\d+)|payload|event data|${PROPERTIES_ABROAD}`,
  eventDescription: `(event|entity|object|business) ${DESCRIPTION}`,
  propertyDescription: `(event )?${PROPERTY} ${DESCRIPTION}`,
  description: `${DESCRIPTION}|descri(pcion|cao|zione)|beschreibung|opis|mo ta|описание|说明|說明|描述|含义|説明|설명`,
  trigger: `(event )?trigger(s| (description|condition|point))?|when( (it |to )?(is )?(fire[ds]?|sent|emitted|triggered|tracked|logged))?|fire[ds]|triggered|(fires|fired|triggered|sent|emitted|tracked|logged) (when|on|by)|[cq]uando( se)?( dispara)?|quand|wann|declencheur|disparador|gatilho|когда|триггер|触发(时机|条件)?|トリガー|発火(タイミング|条件)|트리거|(발생 )?시점`,
  eventTitle: `${OF_EVENT}display name`,
  propertyTitle: `${OF_PROPERTY}display name`,
  owner: `(primary )?${OF_EVENT}(owners?|team)`,
  tags: `${OF_EVENT}(tags?|labels|category|categories|area)`,
  deprecated: `(is )?${OF_EVENT}deprecated`,
  propertyStatus: `(event )?${PROPERTY} (schema )?status`,
  status: `${OF_EVENT}(schema )?(status|state|lifecycle)`,
  dataType: `${OF_PROPERTY}(data|value) ?types?`,
  /** A data type, or "event property" as against "user property". */
  type: `${OF_PROPERTY}types?|scope|tipo|typ|тип|类型|型|타입`,
  required: `(is )?${OF_PROPERTY}(is )?(required|mandatory|req)( (or )?opt(ional)?| y n)?|requirement|ob[lr]igat(orio|oire)|(是否)?必[填须須]|필수`,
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

export const NAME_ROLES: Role[] = ['property', 'list', 'requiredList', 'optionalList'];

const PATTERNS = Object.entries(WORDINGS).map(
  ([role, wording]) => [role as Role, new RegExp(`^(${wording})$`)] as const,
);

/** Ignores case and punctuation and, if need be, a remark in brackets. */
export function roleOf(header: string): Role | undefined {
  if (header.length > 200) return undefined;
  const find = (text: string): Role | undefined => {
    const words = foldWords(text);
    return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
  };
  const main = header.replace(/[(（].*?[)）]|\[.*?\]/g, '');
  const role = find(main);
  // "Event (properties)" is not "Event properties".
  return role === 'event' || main === header ? role : (find(header) ?? role);
}

// Scripts other than Latin may have no space between words.
const mentioning = (words: string): ((text: string) => boolean) => {
  const pattern = new RegExp(`(?<![a-z])(${words})(?![a-z])`);
  return (text) => pattern.test(foldWords(text.slice(0, 500)));
};

export const mentionsEvents = mentioning(`events?|${EVENT_ABROAD}`);

export const mentionsProperties = mentioning(
  `${PROPERTY}|${PROPERTIES}|payloads?|metadata|traits|dimensions|${PROPERTY_ABROAD}|${PROPERTIES_ABROAD}`,
);

const mentionsData = mentioning(
  'data|includes|measurements|keys|context|args|variables|datos|dados|donnees|daten|данные|数据',
);
export const mentionsTrigger = mentioning('triggers?|triggered|fire[sd]|when');

export const mentionsOtherThanNames = mentioning(
  'user|person|profile|forbidden|prohibited|banned|never|not|no|excluded?|values?|types?|descriptions?|source|layer event|pixel',
);

/** The kind of list that a header such as "Key params (optional)" may stand over. */
export function listRoleOf(header: string): Role | undefined {
  if (mentionsOtherThanNames(header) || !(mentionsProperties(header) || mentionsData(header)))
    return undefined;
  return markedListRole(header);
}

export function markedListRole(header: string): Role {
  const isRequired = markIn(header);
  if (isRequired === undefined) return 'list';
  return isRequired ? 'requiredList' : 'optionalList';
}
