// What names say about analytics. Each test reads words, as `wordsOf` gives them.

/** `send ga event`, for `sendGAEvent`, `send_ga_event` or `./send-ga-event`. */
export function wordsOf(text: string): string {
  return text
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$2 ')
    .replace(/[^A-Za-z\d]+/g, ' ')
    .trim()
    .toLowerCase();
}

const lastOf = (words: string): string => words.split(' ').at(-1)!;

export const anyOf = (...words: string[]): RegExp => new RegExp(`\\b(${words.join('|')})\\b`);

/** Products that take events, as code spells them. */
export const VENDORS = `mixpanel amplitude postHog matomo piwik plausible umami fathom rudder
  rudderStack snowplow pendo aptabase countly statsig logRocket mParticle tealium utag woopra
  openPanel pirsch swetrix moEngage cleverTap metrika hotjar appcues faro gtag tagManager
  appInsights applicationInsights`.split(/\s+/);

const VENDOR = VENDORS.map((it) => wordsOf(it).replace(' ', ' ?')).join('|');
const VENDOR_NAMES = new RegExp(anyOf(VENDOR), 'g');

/** Says analytics and nothing else. */
const STRONG = anyOf(
  'analytics?|telemetry|event (log(ger|ging)|track(er|ing))|track(s|ing)? events?|usage (stats|data)',
  'ga4?|gtm|reach goal',
  VENDOR,
);
/** Often says analytics, but also parcels, time sheets and dashboards. */
const WEAK = anyOf(
  'track(er|ing)?|metrics?|stats|statistics|usage|insights|observability|rum|instrumentation',
  'segment|beacon|clarity',
);
/** Has calls of the same shape, for another purpose. */
const FOREIGN = anyOf(
  'sentry|bugsnag|rollbar|crashlytics|audit|security|webhooks?|calendar|xstate|reducer',
  '(error|exception|crash|bug|issue|change|time) (track|report)\\w*|history',
  'open ?telemetry|otel|prom(etheus| client)|statsd|counter|histogram|gauge|perf(ormance)?|profiler|inspector',
);
/** The same, even beside the word `analytics`, which is then the name of a page. */
const TRANSLATION = anyOf('i18n(ext)?|intl|translat(e|ions?)|transloco');
const LOGGER = anyOf('console|logger|winston|pino|loglevel|debug');

const VERB = anyOf(
  'track|log|send|record|report|capture|emit|fire|push|post|publish|trigger|raise|dispatch|collect',
  'submit|add|write|notify|(en)?queue|next$|ping|save|create|register|reach',
);
const NOUN = anyOf('events?|actions?|interact(ions?)?|metrics?|goal|usage|stats?|activity');
const FILLER = anyOf(
  'user|custom|behaviou?ral|simple|app|ui|client|server|product|public|google|generic|internal|(un)?typed|raw|data',
  'to|with|and|async|safe(ly)?|once|new|ref|fn|emitter|\\d+',
);
const FILLERS = new RegExp(FILLER, 'g');
/** Words that may stand in a sender's name, and say nothing of which event it sends. */
const GENERIC = new RegExp(
  [STRONG, VERB, NOUN, WEAK, FILLER].map((it) => it.source).join('|'),
  'g',
);

/** The other things that analytics code does. */
const OTHER_TASK = [
  /^(use|get|set|is|has|should|can|init\w*|load|fetch|update|remove|delete|clear|reset|on|off)\b/,
  /^(new|with|build|make|map|format|parse|find|filter|includes|subscribe|pipe|then|catch|select)\b/,
  anyOf(
    'identify|register(?! event$)|alias|group|page ?views?|screen ?views?|listeners?|handlers?|by|propert(y|ies)',
  ),
  anyOf('breadcrumb|timing|span|dependency|dimension|errors?|exception|fail(ed|ures?)'),
  /^(add|create|save|publish) track$|^(push|send|add|write) logs?$|^(dispatch|t)$/,
  /\b(page|screen|trace|warn(ing)?|info|debug)$/,
];

export const CLEAR = 2;
export const TELLING = 3;

/** How clearly the surroundings of a call speak of analytics: up to `CLEAR`, or against it. */
export function scoreContext(words: string): number {
  if (TRANSLATION.test(words)) return -CLEAR;
  if (FOREIGN.test(words) && !/\banalytics\b/.test(words)) return -CLEAR;
  if (STRONG.test(words)) return CLEAR;
  if (WEAK.test(words)) return 1;
  return LOGGER.test(words) ? -1 : 0;
}

/** What may follow a telling word in the name of a sender, unlike `panel` or `fields`. */
const HOLDER = anyOf(
  'services?|srv|svc|client|provider|manager|mgr|utils?|helpers?|store|api|instance|ref|context|facade|reporter|sdk|port|bridge|logger|queue',
);

const STRONG_ENDING = new RegExp(`${STRONG.source}$`);

/** Whether a name ends in a word for the thing that sends, and not for what it sends. */
const isSender = (words: string): boolean =>
  HOLDER.test(lastOf(words)) || (STRONG_ENDING.test(words) && !NOUN.test(lastOf(words)));

/** Like `scoreContext`, for the thing that a method is called on. */
export function scoreReceiver(words: string): number {
  const score = scoreContext(words);
  const maySend = isSender(words) || isGeneric(lastOf(words));
  // A `shipmentTracker` tracks shipments.
  const isQualified = score === 1 && !isGeneric(words.replace(HOLDER, ''));
  return score > 0 && (!maySend || isQualified) ? score - 1 : score;
}

/** `trackEvent` sends any event. What `trackLogin` is given is more likely data. */
export function isGeneric(words: string): boolean {
  return !words.replace(GENERIC, '').trim() && !!words.replace(FILLERS, '').trim();
}

export const isOtherTask = (words: string): boolean =>
  [FOREIGN, TRANSLATION, ...OTHER_TASK].some((it) => it.test(words));

/** Whether a name is of making the sender, and so of its key: `createAnalytics`, `addGtag`, `new EventTracker`. */
export const isSetUp = (words: string): boolean =>
  /^(new|create|add|register) /.test(words) &&
  (isSender(words) || /\b(tracker|emitter)$/.test(words));

/** `track`, for `onTrack` or `handleTrack`. A callback, a hook or a helper is named after what it does. */
export function withoutRole(words: string): string {
  const task = words.replace(/^(on|handle|generate|use(?= track )) /, '');
  return scoreName(task) > 1 && scoreContext(task) > 0 ? task : words;
}

/** How clearly a function's own name says that it sends events: from 0 to `TELLING`. */
export function scoreName(words: string): number {
  if (isOtherTask(words)) return 0;
  const namesEvent = /\b(events?|interact(ion)?)\b/.test(words);
  const isRecording = /\b(track|log|record|report|capture)\b/.test(words) && namesEvent;
  // The "post" of PostHog and the "log" of LogRocket are no verbs.
  const hasVerb = VERB.test(words.replace(VENDOR_NAMES, ''));
  if (STRONG.test(words) && (hasVerb || namesEvent)) return TELLING;
  if (isGeneric(words) && (isRecording || (/^track /.test(words) && NOUN.test(words))))
    return TELLING;
  if (/^(analytics|telemetry|event|capture)$/.test(words)) return 2;
  if (isRecording || /^track\b/.test(words) || (VERB.test(words) && WEAK.test(words))) return 2;
  return Number(isGeneric(words) || (VERB.test(words) && /\bevent$/.test(words)));
}

/** `logAction` or `userEvent`. A server's audit trail has such names too, but no store. */
export const isRecord = (words: string): boolean =>
  isGeneric(words) && /^(log|record|report|user) /.test(words);

/** A function that carries any message: to a server, a worker, a frame or a store. */
export const isCarrier = (words: string): boolean =>
  /^(post|send|emit|publish|broadcast|dispatch|invoke|push|fetch|request|insert|custom event)( (to )?\w+)?$/.test(
    words,
  );

/** A list that holds events, and not one that only belongs to analytics code. */
export const isQueue = (words: string): boolean =>
  isGeneric(words) ||
  /\b(queue|buffer|batch|outbox|events)$/.test(words) ||
  scoreReceiver(words) === CLEAR;

/** A function that counts a visit to a page, which is no event, though it may use the same sender. */
export const isPageView = (words: string): boolean =>
  /\b(page|screen) ?(views?|navigation|visit)\b/.test(words);

export const isLogger = (words: string): boolean => LOGGER.test(words);

/** A list of event names, such as `AnalyticsEvent` or `TRACKING_EVENTS`. */
export const isCatalogue = (words: string): boolean =>
  /\b(events?|actions?)( (names?|types?))?$/.test(words) &&
  (scoreContext(words) === CLEAR ||
    (scoreContext(words) > 0 && /\b(track|metric|usage|stats)/.test(words)));
