import type { Section } from '../draft';
import { listRoleOf, mentionsEvents, mentionsProperties, type Role, roleOf } from '../sheets/roles';
import { namesAmong, withoutOrnament } from '../text/event-names';
import { mask, withPlainPunctuation } from '../text/split';
import { foldWords } from '../text/words';

/** What a heading, or the line before a list, says is to come. An aside only shows or forbids. */
export type Topic = 'events' | 'properties' | 'example' | 'aside' | Section;

/** A line such as "Trigger: a visitor pays". */
export interface Field {
  role: Role | undefined;
  label: string;
  value: string;
}

const ASIDE =
  /\b(naming|[ck]onven[tczs]\w+|never|reserved (event )?names|forbidden|prohibited|banned|avoid|(do|does|must|should|will|are|is) not|don t|not (allowed|included?)|how to|(add|adding) (a |an |new |custom )|change ?log|table of contents|environment variables|env vars?)\b|命名|네이밍|명명/;
const NOT_TRACKED =
  /\b(excluded|rejected|not (tracked|sent|collected|captured)|out of scope|nao (rastre|colet)\w+|no se (rastre|registr|envi)\w+)\b|제외|除外|対象外|不(采集|追踪|上报)|не (отслеж|собира|отправля)/;
const FUNNEL = /\b(funnels?|funil|journeys?|flows?)\b/;
const USE =
  /\b(metri[cq]\w+|kpis?|dashboards?|reports?|reporting|explorations?|quer(y|ies|ying)|validation|verif\w+|testing|tests|privacy|qa|debug\w*|troubleshooting|best practices|guidelines|checklist|notes|set ?up|configur\w+|consuming)\b/;
const MAPPING = /\b(mappings?|mapeamento|mapeo|correspondances?|meta pixel)\b|映射|매핑|マッピング/;
const PROPOSAL =
  /\b(futur[eoa]?s?|potential|proposed|suggest\w+|ideas|missing|gaps|next steps|roadmap|backlog|to (be )?add(ed)?)\b|향후|今後|未来|будущ/;
const EXAMPLE =
  /\b(examples?|samples?|e g|e[jx]emplos?|exemples?|beispiele?)\b|^(\d+ )*(basic |advanced )?usage( in .*| guide)?$|示例|пример|예시/;
const PROFILE =
  /\b(user|people|person|profile|identify|usuario|utilisateur)( level| scoped| profile)? (propert|props|traits|attributes)|^(identify|traits)\b|propri?e(dades|tes) (d[eo]l? |de l )?(usuario|utilisateur)|用户属性|사용자 속성/;
const COMMON =
  /\b(common|global|shared|super|default|base|baseline|standard|universal|automatic|context|envelope|comun(es|s)|globa(is|les)|communs?)\b|общие|通用|公共|共通|공통/;
const ABOUT_EVENTS =
  /\bevent\b(?! (catalog|dictionary|inventory|list|map|names|reference|registry|taxonomy|types))/g;
const MAX_LABEL_WORDS = 6;
const EVERY_EVENT = /\b(every|all|each) (\w+ ){0,2}events?\b/;

export function topicOf(text: string): Topic | undefined {
  const sentences = text
    .slice(0, 500)
    .replace(/`[^`]*`/g, ' ')
    .split(/[.!?]\s+(?=\S)/);
  const sentence = sentences.findLast((it) => /\p{L}{2}/u.test(it)) ?? '';
  const words = foldWords(sentence);
  const isOfProperties = mentionsProperties(words) || /\b(context|envelope)\b/.test(words);
  // A remark in brackets, or what stands before a "but", may forbid without making an aside of the rest.
  const main = foldWords(sentence.replace(/\([^()]*\)|^.*, but /g, ' '));
  if (ASIDE.test(main) && !/\bevents and\b|\band (\w+ )?events\b/.test(words)) return 'aside';
  if (NOT_TRACKED.test(words) || /^\W*[❌🚫⛔]/u.test(text)) return 'aside';
  if (EXAMPLE.test(words)) return 'example';
  if (PROFILE.test(words) && !/\bevents\b/.test(words)) return 'profile';
  if (
    EVERY_EVENT.test(words) &&
    (isOfProperties ||
      /\b(includes?|carr(y|ies)|attached|added|gets?|receives?|ha(s|ve))\b/.test(words))
  )
    return 'common';
  // In "Events carry these properties", the last word says what follows.
  const endsInProperties =
    words.split(' ').length > 4 &&
    !/\band \w+$/.test(words) &&
    mentionsProperties(words.split(' ').at(-1)!);
  if (isOfProperties && (endsInProperties || !/\b(events|eventos|evenements)\b/.test(words)))
    return COMMON.test(words) ? 'common' : 'properties';
  return mentionsEvents(words) ? 'events' : undefined;
}

/** A funnel may define its steps; a dashboard or a checklist only uses events; a mapping
 * renames them for a vendor; a roadmap proposes them. */
export type Commentary = 'funnel' | 'use' | 'mapping' | 'proposal';

/** What a heading makes of its section, given what the one above it did. */
export function commentaryOf(
  heading: string,
  outer: Commentary | undefined,
): Commentary | undefined {
  const words = foldWords(heading.slice(0, 500));
  if (outer === 'proposal' || PROPOSAL.test(words)) return 'proposal';
  if (/^(\d+ )*events?$|\bevents? (catalog|reference|list)/.test(words)) return undefined;
  if (MAPPING.test(words)) return 'mapping';
  if (USE.test(words) && !/\bevents$/.test(words)) return 'use';
  return outer ?? (USE.test(words) || FUNNEL.test(words) ? 'funnel' : undefined);
}

/** Whether the words that would make a proposal of a section are also in this name, and so name a feature. */
export const isOfRoadmap = (name: string): boolean => PROPOSAL.test(foldWords(name));

/** "Shop events" and "Event list" announce them; "Event schema" is about them. */
export function announcesEvents(text: string): boolean {
  const words = foldWords(text.slice(0, 500).replace(/`[^`]*`|\([^()]*\)/g, ' '));
  const isLabel = words.split(' ').length <= MAX_LABEL_WORDS;
  // A sentence announces what it ends with.
  const part = isLabel ? words : words.split(' ').slice(-3).join(' ');
  return mentionsEvents(part.replace(ABOUT_EVENTS, ' '));
}

/** Whether a line speaks of events, or of sending something. */
export function leadsToEvents(text: string): boolean {
  return topicOf(text) === 'events' || /\b(track|captur|emit|send|fire|log)\w{0,3}:?$/i.test(text);
}

export function speaksOfEveryEvent(text: string): boolean {
  return EVERY_EVENT.test(foldWords(text.slice(0, 500)));
}

export function fieldIn(source: string): Field | undefined {
  const text = withoutOrnament(withPlainPunctuation(source));
  const at = mask(text.slice(0, 80)).search(/:(\s|$)/);
  const label = text.slice(0, Math.max(at, 0)).trim();
  if (!label || /`|\w{4}\. /.test(label)) return undefined;
  const value = text.slice(at + 1).trim();
  const role = roleOfLabel(label);
  // A word such as "Context" or "Data" may as well head a sentence.
  const isVague = role === 'list' && !roleOf(label) && !mentionsProperties(label);
  return { role: isVague && isProse(value) ? undefined : role, label, value };
}

/** Whether words other than "and" or "or" stand side by side, or beside a name in code. */
function isProse(value: string): boolean {
  const masked = mask(value).replace(/ (and|or) /g, ', ');
  if (/^`?[{[]/.test(value)) return false;
  return (namesAmong(value).length ? /`·*` \p{L}|\p{L} `/u : /\p{L} \p{L}/u).test(masked);
}

export function roleOfLabel(label: string): Role | undefined {
  const role = roleOf(label);
  const isShort = label.split(' ').length <= 4;
  if (role === 'property' || role === 'required' || role === 'optional') return 'list';
  if (role) return role.endsWith('List') ? 'list' : role;
  if (isShort && topicOf(label) !== 'example' && topicOf(label) !== 'aside' && listRoleOf(label))
    return 'list';
  if (
    isShort &&
    /^(\w+ )?event( name)?$|^name of event$/i.test(label) &&
    /^(ga4?|posthog|mixpanel|amplitude|segment|firebase|gtm|datalayer)\b/i.test(label)
  )
    return 'event';
  return undefined;
}
