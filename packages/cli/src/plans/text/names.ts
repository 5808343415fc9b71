import { foldWords, holdsFor } from './words';

const MAX_LENGTH = 200;

const TOKEN = /^(?:[$@_]*|\d+_)\p{L}[\p{L}\p{M}\d$_.:/-]*(?<![.:/-])$/u;
const FILE =
  /\.([cm]?[jt]sx?|vue|svelte|astro|html?|css|mdx?|json|ya?ml|py|rb|php|kt|swift|dart|sql|com|io)$|:\/\//;
const MARKUP = /^(#{1,6}|[-*+>•]|\d+\.) |^(\*\*|```|\|)|`.+`|<\/?[a-z][^<>]*>|\]\(/i;
const ACTION =
  /^((?!required)\p{L}{2,}[^e]ed|(page|screen)?views?|impression|click|tap|press|submit|start|begin|end|complete|finish|open|close|select|search|share|(log|sign)(in|out|up)?|purchase|refund|checkout|subscribe|add|remove|create|update|edit|delete|save|cancel|error|fail(ure)?|success|play|pause|(up|down)?load|scroll|toggle|change|switch|sen[dt]|show|shown|seen|paid|install|launch|visit|copy|generate|dismiss|skip|attempt|exit|expand|export|engagement|interaction|join|leave|quit|apply|invite|prompt|exposure|redirect|request|reset|retry|restore|upgrade|claim|unlock|watch|vote|follow|register|accept|decline|confirm|verify|connect|import|refresh|resume|stop|swipe|hover|enter|crash|exception|abandon|conversion)$/u;
const ONE_WORD_EVENT =
  /^((log|sign)(in|out|up)|pageview|exception|purchase|refund|scroll|search|share)$/;
const CAPITALISED = /^([A-Z][a-z]+ ?){2,6}$/;
const PROPERTY_NAME =
  /^(is|has)[_A-Z]|^(source|method|reason|value|currency)$|_(id|ms|count|type|name|url)$|[a-z](Id|Ms|Count|Type|Name|Url)$/;
const EXAMPLE_NAME =
  /^((test|my|some|your|custom|new|example|sample) )*event( name)?$|^object action$|^\w+ case$/;
const NOT_AN_EVENT =
  /^(is|has|use|on|track|handle|console|window|NEXT|VITE|EXPO|REACT)[_.A-Z]|\.on[A-Z]|[_.](id|at|ms|utc|count|type|name|url)$/;

/** One word as code would have it, such as `plan` or `cart.item_added`. A file's name is none. */
export function isToken(text: string): boolean {
  return text.length <= MAX_LENGTH && TOKEN.test(text) && !FILE.test(text);
}

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** A token that cannot be a word of prose, since it is in snake, camel, dot or kebab case. */
export function isIdentifier(text: string): boolean {
  return isToken(text) && /^\$|[^\W_][_.:]+\w|^[a-z\d]+(-[a-z\d]|[A-Z])/.test(text);
}

/** Whether a name has a word for something that happens, as most events' names do. */
export function hasAction(name: string): boolean {
  return (
    name.length <= MAX_LENGTH &&
    foldWords(name)
      .split(' ')
      .some((word) => ACTION.test(word))
  );
}

/** Whether a name is more likely an event's than a property's, a function's or a word of prose. */
export function soundsLikeEvent(name: string): boolean {
  if (ONE_WORD_EVENT.test(name)) return true;
  return (
    (isIdentifier(name) || CAPITALISED.test(name)) && hasAction(name) && !soundsLikeProperty(name)
  );
}

/** Whether a name starts or ends as a property's, a function's or a setting's does. */
export function soundsLikeProperty(name: string): boolean {
  return NOT_AN_EVENT.test(name);
}

/** Whether a key of a whole message holds its event's name or properties, and so is no property. */
export function isEnvelopeKey(name: string): boolean {
  return /^event(_?(name|type|data|properties|props|params))?$|^(properties|props|params|payload)$/i.test(
    name,
  );
}

export function isFunctionName(name: string): boolean {
  return /^(use|track|handle|on|init|get|set)[A-Z]/.test(name);
}

/** Whether names under a label that is not known are, by their own look, those of properties. */
export function arePropertyNames(names: string[]): boolean {
  return holdsFor(0.25, names, (it) => PROPERTY_NAME.test(it));
}

/** Whether a name only shows where one goes, or how one is spelt, as `my_event` and `snake_case` do. */
export function isExampleName(name: string): boolean {
  return EXAMPLE_NAME.test(foldWords(name.slice(0, MAX_LENGTH)));
}

export function isSentence(text: string): boolean {
  if (text.length > MAX_LENGTH || /[。！？]/.test(text)) return true;
  const words = text.split(/\s+/).filter((word) => /\p{L}/u.test(word));
  const lower = words.filter((word) => /^\p{Ll}/u.test(word));
  return /[.?!:]$/.test(text) ? words.length > 2 : words.length > 6 && lower.length > 4;
}

export function isMarkup(text: string): boolean {
  return text.length <= MAX_LENGTH && MARKUP.test(text);
}

/** Whether a name stands for many, as `click_*` and `{screen}_viewed` do. */
export function hasPlaceholder(name: string): boolean {
  return /\*|\{.*\}|<.*>|\w\[.+\]|^\[[\w ]+\]([_.]|$)|\.\.\.|…/.test(name.slice(0, MAX_LENGTH));
}
