import { resultOfAny, resultsOf } from '../values/calls';
import { withFallback } from '../values/operators';
import { keysOf, property } from '../values/properties';
import {
  isAbsent,
  isOpaque,
  isText,
  isWaiting,
  object,
  unknown,
  type Value,
  type Values,
} from '../values/value';
import { byPaths, firstKeyOf, hasKeys, pick, type Reader, type Reading } from './reading';

const NAME_KEYS = ['event', 'eventName', 'action', 'name'];

export const readGtag: Reader = (args) => {
  const command = pick(args, '0');
  if (command.some((it) => it.kind === 'literal' && it.value === 'event')) {
    return byPaths('1', '2')(args).map((it) => ({ ...it, isRawGa4: true }));
  }
  const name = command.filter((it) => isWaiting(it) || (isOpaque(it) && args.items.length > 1));
  return [{ name, data: () => [] }];
};

/** By Tag Manager's convention, `event` is only the tag's trigger where there is an `eventAction`. */
export function readDataLayer(path: string): Reader {
  return (args) => readEntries(pick(args, path));
}

function readEntries(entries: Values): Reading[] {
  const isOwn = (it: Values[number]): boolean =>
    !(it.kind === 'literal' && /^[gm]tm\./.test(String(it.value)));
  // gtag's own snippet pushes its `arguments`, and its calls are read as such.
  const objects = entries.filter(
    (it) => it.kind !== 'list' && !('name' in it.at && it.at.name === 'arguments'),
  );
  return firstKeyOf(objects, ['eventAction', 'event']).map((it) => ({
    ...it,
    name: it.name.filter(isOwn),
  }));
}

/** react-tracking merges in the data of the components above, so the data is never complete. */
export const readReactTracking: Reader = (args) => {
  const { at } = args;
  const objects = pick(args, '0').flatMap((it) =>
    it.kind === 'function' ? resultOfAny([it], at) : it,
  );
  return firstKeyOf(objects, [...NAME_KEYS, 'type']).map((it) => ({
    ...it,
    data: () => [object(at, [{ spread: () => [unknown(at)] }, { spread: it.data }])],
  }));
};

/** react-ga takes a name and data, or else Universal Analytics' fields. */
export const readReactGa: Reader = (args) => {
  const objects = pick(args, '0').filter((it) => it.kind === 'object');
  return objects.length ? firstKeyOf(objects, ['action']) : byPaths('0', '1')(args);
};

/** redux-beacon takes a function that makes those fields of an action. */
export const readBeaconEvent: Reader = (args) =>
  firstKeyOf(resultsOf(pick(args, '0'), args.at), ['action']);

/** For one function with many uses, where the value at `path` says which is meant. */
export function onCommand(commands: string[], read: Reader, path = '0'): Reader {
  const isMeant = (it: Value): boolean => it.kind === 'literal' && commands.includes(`${it.value}`);
  return (args) => {
    const command = pick(args, path);
    if (command.some(isMeant)) return read(args);
    return [{ name: command.filter(isWaiting), data: () => [] }];
  };
}

/** For an SDK with fixed fields in place of data. `fields` has the path of each. */
export function withFields(name: string, fields: Record<string, string>): Reader {
  return (args) => {
    const { at } = args;
    const layers = Object.entries(fields).map(([key, path]) => ({
      key,
      at,
      get: () => pick(args, path),
    }));
    return [{ name: pick(args, name), data: () => [object(at, layers)] }];
  };
}

/** Universal Analytics takes a hit's fields one by one, or in an object. */
export const readAnalyticsJs: Reader = (args) => {
  if (pick(args, '1').some(hasKeys)) return ifNamed(byPaths('1.eventAction'))(args);
  const fields = withFields('3', { category: '2', label: '4', value: '5' });
  return onCommand(
    ['event'],
    pick(args, '2').some(hasKeys) ? byPaths('2.eventAction') : fields,
    '1',
  )(args);
};

/** Application Insights merges its second argument into the event's properties. */
export const readAppInsights: Reader = (args) => {
  if (!pick(args, '0').some(hasKeys)) return byPaths('0', '1')(args);
  const layers = ['0.properties', '1'].map((path) => ({ spread: () => pick(args, path) }));
  return [{ name: pick(args, '0.name'), data: () => [object(args.at, layers)] }];
};

/** The name is a part of the schema's address: `iglu:com.acme/name/jsonschema/1-0-0`. */
export const readSelfDescribing =
  (path: string): Reader =>
  (args) => {
    const name = pick(args, `${path}.schema`).map((it) =>
      isText(it) ? { ...it, value: it.value.split('/')[1] ?? it.value } : it,
    );
    return [{ name, data: () => pick(args, `${path}.data`) }];
  };

/** Snowplow's script tag takes a command, then its fields in an object or, before version 3, one by one. */
export const readSnowplowTag: Reader = (args) => {
  const struct = pick(args, '1').some(hasKeys) ? byPaths('1.action', '1') : byPaths('2');
  const event = pick(args, '1.event').some(hasKeys) ? '1.event' : '1';
  return [
    ...onCommand(['trackStructEvent'], struct)(args),
    ...onCommand(['trackSelfDescribingEvent'], readSelfDescribing(event))(args),
  ];
};

/** Reads an element with ngx-google-analytics' `gaEvent`, whose `gaAction` wins. */
export const readGaDirective: Reader = (args) => {
  const name = withFallback(pick(args, '0.gaAction'), isAbsent, () => pick(args, '0.gaEvent'));
  return [{ name, data: () => [unknown(args.at)] }];
};

/** An Adobe Launch rule serves many events, so it is the name only where the data has none. */
export const readSatellite: Reader = (args) => {
  const { places } = keysOf(pick(args, '1'));
  const key = NAME_KEYS.find((it) => places.has(it));
  const awaited = pick(args, '1').filter(isWaiting);
  if (!key && awaited.length) return [{ name: awaited, data: () => [] }];
  return byPaths(key ? `1.${key}` : '0', '1')(args);
};

/** Plausible counts a page view under the name `pageview`, which is no event of the app's. */
export const readPlausible: Reader = (args) => {
  const name = pick(args, '0').filter((it) => it.kind !== 'literal' || it.value !== 'pageview');
  return [{ name, data: () => pick(args, '1.props') }];
};

/** With no name, or with an object or a function, Umami counts a page view. */
export const readUmami: Reader = (args) => {
  const name = pick(args, '0').filter((it) => it.kind !== 'object' && it.kind !== 'function');
  return [{ name, data: () => pick(args, '1'), isOptional: true }];
};

/** For a call that is an event only if it has a name. */
export function ifNamed(read: Reader): Reader {
  return (args) => read(args).map((it) => ({ ...it, isOptional: true }));
}

/** Reads an element with `angulartics2On`. */
export const readAngulartics: Reader = (args) => {
  const attributes = pick(args, '0');
  const attribute = (name: string): Values => property(attributes, `angulartics${name}`, args.at);
  const layers = ['Category', 'Label', 'Value'].map((name) => ({
    key: name.toLowerCase(),
    at: args.at,
    get: () => attribute(name),
  }));
  const data = object(args.at, [{ spread: () => attribute('Properties') }, ...layers]);
  const name = withFallback(attribute('Action'), isAbsent, () => attribute('Event'));
  return [{ name, data: () => [data] }];
};
