import type { AdapterHost, Call, ProfileOperations, Properties } from '@trackcue/core';
import { DEFAULT_GROUP_TYPE } from '@trackcue/core/internal';
import type { Parcel } from '@trackcue/http/internal';
import { toMixpanelEvent, toMixpanelValue } from '../mapping';
import { MIXPANEL_ALIAS, MIXPANEL_IDENTIFY, MIXPANEL_OPERATORS } from '../names';
import { browserProperties, pageProperties } from './browser';
import type { Visitor, VisitorStore } from './visitor';

const MAX_HELD_CHANGES = 100;

/** What a call sends to Mixpanel. In a page, it also brings the stored visitor up to date. */
export function toParcels(
  call: Call,
  token: string,
  visitors?: VisitorStore,
  host?: AdapterHost,
): Parcel[] {
  const parcels: Parcel[] = [];
  let visitor: Visitor | undefined = visitors?.get();
  const storedUser = visitor?.properties.$user_id;
  const userId = call.userId ?? storedUser;
  if (userId !== storedUser) {
    // Two users' ids must never meet on one device: Mixpanel would merge them.
    if (call.type !== 'identify') visitor = undefined;
    else if (storedUser) visitor = visitors?.reset();
  }

  function remember(properties: Properties): void {
    if (!visitor) return;
    visitor.properties = { ...visitor.properties, ...properties };
    visitors?.set(visitor);
  }

  function addEvent(source: Call<'track' | 'page'>): void {
    const [event, own] = toMixpanelEvent(source);
    const referrer = visitor?.properties.$initial_referrer;
    const properties = {
      distinct_id: userId ?? (own.$device_id ? `$device:${own.$device_id}` : ''),
      $user_id: userId,
      mp_lib: 'trackcue',
      ...(visitors && pageProperties(call.context)),
      ...visitor?.properties,
      // When it is sent, because the SDK or an earlier release may have stored it.
      $initial_referrer: host?.redact?.(referrer) ?? referrer,
      ...own,
      token,
    };
    parcels.push({ call, route: 'track', record: { event, properties } });
  }

  function addChange(change: Properties): void {
    if (userId) {
      parcels.push({
        call,
        route: 'engage',
        record: { $token: token, $distinct_id: userId, ...change },
        unrepeatable: !!(change.$add ?? change.$append),
      });
    } else if (visitor && visitor.held.length < MAX_HELD_CHANGES) {
      visitor.held.push(change);
      remember({});
    } else throw new Error('A profile needs a user: call identify() or forUser()');
  }

  function updateProfile(operations: ProfileOperations): void {
    for (const [name, operator] of Object.entries(MIXPANEL_OPERATORS)) {
      const values = toMixpanelValue(operations[name as keyof ProfileOperations]);
      if (!values) continue;
      addChange({
        [operator]: name === 'set' && visitors ? { ...browserProperties(), ...values } : values,
      });
    }
  }

  switch (call.type) {
    case 'track':
    case 'page':
      addEvent(call);
      break;
    case 'identify':
      if (visitor && userId !== storedUser) {
        const data = { $anon_distinct_id: visitor.properties.distinct_id };
        visitor.held.splice(0).forEach(addChange);
        remember({ distinct_id: userId, $user_id: userId });
        // Projects on Original ID Merge need this event; the others ignore it.
        addEvent({ ...call, type: 'track', event: MIXPANEL_IDENTIFY, data });
      }
      updateProfile({ set: call.traits });
      break;
    case 'group': {
      const { groupType = DEFAULT_GROUP_TYPE, groupId, traits } = call;
      const membership = { [groupType]: [groupId] };
      remember(membership);
      if (userId || visitor) updateProfile({ set: membership });
      if (traits) {
        parcels.push({
          call,
          route: 'groups',
          record: {
            $token: token,
            $group_key: groupType,
            $group_id: groupId,
            $set: toMixpanelValue(traits),
          },
        });
      }
      break;
    }
    case 'alias':
      addEvent({ ...call, type: 'track', event: MIXPANEL_ALIAS, data: { alias: call.alias } });
      break;
    case 'profile':
      updateProfile(call.operations);
      break;
    case 'reset':
      visitors?.reset();
  }
  return parcels;
}
