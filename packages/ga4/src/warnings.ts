// Development only: each use is guarded, so none of this is in a production bundle.
import { warn } from '@trackcue/core/internal';
import type { Ga4Options } from './options';
import { ga4EventName, ga4ParameterName } from './rules/names';
import { ga4Parameters, leavesOf } from './rules/parameters';
import {
  ga4Collisions,
  ga4EventProblems,
  type Ga4Problem,
  ga4UserPropertyProblems,
} from './rules/problems';

const FIX = 'Change it, or rename it with the eventNames or parameterNames option of ga4Adapter.';

/** Settings that are too rare as an app's data for every bundle to carry their renaming. */
const RARE_SETTING =
  /^(allow_(ad_personalization_signals|display_features|enhanced_conversions|google_signals)|conversion_api|custom_map|delivery_postal_code|developer_id|event_(callback|settings|timeout)|geo_granularity|ignore_referrer|linker|non_interaction|restricted_data_processing|send_page_view|(server_container|transport)_url|session_engaged(_time)?)$/;

/** The event names seen, by the options object of the adapter that saw them. */
let seen: WeakMap<Ga4Options, Set<string>> | undefined;

function print(subject: string, problems: Ga4Problem[]): void {
  for (const { message } of problems) warn(`${subject}: ${message} ${FIX}`);
}

function parameterCollisions(data: unknown, { parameterNames }: Ga4Options): Ga4Problem[] {
  const paths = leavesOf(data).map(([path]) => path);
  return ga4Collisions(paths, (path) => ga4ParameterName(path, parameterNames));
}

export function warnOfEvent(event: string, data: unknown, options: Ga4Options): void {
  const toGa4 = (name: string): string => ga4EventName(name, options.eventNames);
  const names = (seen ??= new WeakMap()).get(options) ?? new Set<string>();
  // Names that the app has itself mapped to one GA4 event are meant to collide.
  if (toGa4(event) === ga4EventName(event)) seen.set(options, names.add(event));
  print('GA4', ga4Collisions(names, toGa4));
  const parameters = ga4Parameters(data, options.parameterNames);
  print(`"${event}"`, [
    ...parameterCollisions(data, options),
    ...ga4EventProblems(toGa4(event), parameters),
  ]);
  const chosen = Object.values(options.parameterNames ?? {});
  for (const name of options.tagManager ? [] : Object.keys(parameters)) {
    if (RARE_SETTING.test(name) && !chosen.includes(name)) {
      warn(`"${event}": gtag takes "${name}" for a setting. ${FIX}`);
    }
  }
}

export function warnOfTraits(traits: unknown, options: Ga4Options): void {
  print('GA4', [
    ...parameterCollisions(traits, options),
    ...ga4UserPropertyProblems(ga4Parameters(traits, options.parameterNames)),
  ]);
}
