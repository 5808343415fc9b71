import type { Properties } from '@trackcue/core';
import { own } from '@trackcue/core/internal';
import { createRecorder, type Recorder, type RecorderOptions } from '@trackcue/core/testing';
import { type ConsentMethods, consentMethods } from './consent';
import { type EventMethods, eventMethods } from './events';
import { type GroupMethods, groupMethods } from './groups';
import { type IdentityMethods, identityMethods } from './identity';
import { inertMethods } from './inert';
import { createPeople, type People } from './people';
import { createState, type Instance, superProperties } from './state';
import { type SuperPropertyMethods, superPropertyMethods } from './super-properties';

export type InertMethods = typeof inertMethods;

export interface MixpanelStandIn
  extends
    EventMethods,
    SuperPropertyMethods,
    IdentityMethods,
    GroupMethods,
    ConsentMethods,
    InertMethods {
  people: People;
  /** With a `name`, gives a separate instance that feeds the same recorder. */
  init(token: string, config?: object, name?: string): MixpanelStandIn;
  set_config(config: object): void;
  get_config(name: string): unknown;
  push(call: readonly [method: string, ...args: unknown[]]): void;
}

interface StandIn {
  mixpanel: MixpanelStandIn;
  recorder: Recorder;
  /** Forgets everything, in every instance, and sets the Lexicon for what follows. */
  resetMixpanel(options?: RecorderOptions): void;
}

export function createStandIn(): StandIn {
  const recorder = createRecorder();
  const instances = new Map<string, Instance & { sdk: MixpanelStandIn }>();

  function instanceNamed(name: string): Instance & { sdk: MixpanelStandIn } {
    if (!instances.has(name)) {
      const instance = { state: createState(), recorder };
      instances.set(name, Object.assign(instance, { sdk: createSdk(instance, init) }));
    }
    return instances.get(name)!;
  }

  function init(token: string, options?: object, name = ''): MixpanelStandIn {
    const { state, sdk } = instanceNamed(name);
    if (name && !(name in mixpanel)) Object.assign(mixpanel, { [name]: sdk });
    if (state.config?.token) return sdk;
    const config: Properties = (state.config = { ...state.config, ...options, token });
    if (config.opt_out_tracking_by_default) state.optedIn ??= false;
    if (typeof config.loaded === 'function') config.loaded(sdk);
    if (config.track_pageview) sdk.track_pageview();
    return sdk;
  }

  const primary = instanceNamed('');
  const mixpanel = primary.sdk;
  recorder.init({ properties: () => superProperties(primary.state), fail() {} });

  return {
    mixpanel,
    recorder,
    resetMixpanel({ lexicon } = {}) {
      // The instances themselves stay, since the app's modules hold on to them.
      for (const instance of instances.values()) instance.state = createState();
      recorder.clear();
      recorder.lexicon = lexicon;
    },
  };
}

function createSdk(instance: Instance, init: MixpanelStandIn['init']): MixpanelStandIn {
  const people = createPeople(instance);
  const events = eventMethods(instance);
  const sdk: MixpanelStandIn = {
    ...inertMethods,
    ...events,
    ...superPropertyMethods(instance),
    ...identityMethods(instance),
    ...groupMethods(instance, people),
    ...consentMethods(instance, people, events.track),
    people,
    init,
    set_config: (config) => void (instance.state.config = { ...instance.state.config, ...config }),
    get_config: (name) => own(instance.state.config, name),
    push: ([method, ...args]) => (sdk[method as 'reset'] as (...args: unknown[]) => void)(...args),
  };
  return sdk;
}
