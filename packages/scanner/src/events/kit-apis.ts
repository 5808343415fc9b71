import type { Codebase } from '../codebase/codebase';
import { isKitPackage } from '../modules/resolver';
import { outermost } from '../syntax/nodes';
import { elementsOf, property } from '../values/properties';
import {
  isFalsy,
  type Lazy,
  literal,
  object,
  unknown,
  type Value,
  type Values,
} from '../values/value';
import type { Api } from './apis';
import { byPaths, pick, type Reader, type Reading } from './reading';

export interface EventApi extends Api {
  read: Reader;
  /** Enclosing scopes add to its data. */
  isScoped?: boolean;
  /** The row of the SDK table that it belongs to. */
  sdk?: string;
}

export const KIT = { test: isKitPackage };

export function usesKit({ index }: Codebase): boolean {
  return ['trackcue', 'ng-track-event-directive'].some((it) => index.containing(it).length);
}

export function isTrackConfig(value: Value): boolean {
  return (
    value.kind === 'external' && isKitPackage(value.from) && /trackConfig\(\)/.test(value.path)
  );
}

export function flatten(configs: Values): Values {
  return configs.flatMap((it) => (it.kind === 'list' ? elementsOf([it]) : it));
}

/** Reads configs and bare names. `base` is the data that lies under each one's own. */
function readConfigs(configs: Values, base?: Lazy): Reading[] {
  return flatten(configs).flatMap((it): Reading[] => {
    const { at } = it;
    if (isFalsy(it)) return [];
    if (it.kind === 'literal' || it.kind === 'unknown') {
      return [{ name: [it], data: base ?? (() => []), trigger: () => [literal(undefined, at)] }];
    }
    const own = (): Values => property([it], 'data', at);
    // A call of `trackConfig` counts where it is made, and not again where it is used.
    const name = property([it], 'event', at);
    return [
      {
        name: name.some(isTrackConfig)
          ? name.filter((one) => !isTrackConfig(one) && !isFalsy(one))
          : name,
        data: base ? () => [object(at, [{ spread: base }, { spread: own }])] : own,
        trigger: () => property([it], 'trigger', at),
      },
    ];
  });
}

const readTrackConfig: Reader = (args) => {
  // Whatever is written after the spread of a config may replace its data and its trigger.
  const isSpread = /Spread/.test(outermost(args.at).parent!.type);
  const option =
    (path: string): Lazy =>
    () =>
      isSpread ? [unknown(args.at)] : pick(args, path);
  return [{ name: pick(args, '0'), data: option('1'), trigger: option('2.trigger') }];
};

export const KIT_APIS: EventApi[] = [
  {
    words: ['useTrack', 'injectTrack'],
    from: KIT,
    path: /(useTrack|injectTrack)\(\)$|TrackFunction$/,
    read: byPaths('0', '1'),
    isScoped: true,
  },
  { words: ['track'], from: KIT, path: /\.track$/, read: byPaths('0', '1') },
  { words: ['startTimer'], from: KIT, path: /\.startTimer$/, read: byPaths('0') },
  {
    words: ['trackConfig'],
    from: KIT,
    path: /trackConfig$/,
    read: readTrackConfig,
    isScoped: true,
  },
  {
    words: ['Track', 'useTrackRef'],
    from: KIT,
    path: /(^|\.)(Track|useTrackRef)$/,
    read: (args) => readConfigs(pick(args, '0')),
    isScoped: true,
  },
  {
    words: ['tracked'],
    from: KIT,
    path: /(^|\.)tracked$/,
    read: (args) => readConfigs(pick(args, '1')),
    isScoped: true,
  },
];

/** Reads an element with `[trackEvent]`. */
export const readDirective: Reader = (args) =>
  readConfigs(pick(args, '0.trackEvent'), () => pick(args, '0.trackData'));
