import type { Call, Properties } from '@trackcue/core';
import { isEvent, toProperties } from '@trackcue/core/internal';
import type { Entry, Fate } from '../log/call-log';

const MAX_VALUE_LENGTH = 2000;

const STATUSES: Record<Fate['status'], string> = {
  sent: 'Handed over',
  waiting: 'Waiting',
  dropped: 'Dropped',
  failed: 'Failed',
  flagged: 'Flagged',
};

const REASONS: Record<string, string> = {
  'consent-pending': 'for consent',
  'not-ready': 'for the SDK',
  'consent-denied': 'consent denied',
  filtered: 'filtered out',
  unsupported: 'takes only events',
  'no-adapter': 'no adapter',
  'queue-full': 'queue full',
  disposed: 'tracker disposed',
  'bad-call': 'malformed call',
  unserialisable: 'data left out',
  'plugin-error': 'plugin error',
  'init-error': 'SDK did not start',
  'adapter-error': 'adapter error',
};

/** "Waiting for consent", "Dropped: invalid". A plugin's own reason stands as it is. */
export function describeFate({ status, reason }: Fate): string {
  if (!reason) return STATUSES[status];
  const words = Object.hasOwn(REASONS, reason) ? REASONS[reason] : reason;
  return `${STATUSES[status]}${status === 'waiting' ? '' : ':'} ${words}`;
}

/** What a call is about: its event, page, user or group. Empty if its type says it all. */
export function subjectOf(call: Call): string {
  switch (call.type) {
    case 'track':
      return String(call.event);
    case 'page':
      return String(call.name ?? call.context?.url.replace(/^\w+:\/\/[^/]*/, '') ?? '');
    case 'identify':
      return String(call.userId);
    case 'group':
      return String(call.groupId);
    case 'alias':
      return String(call.alias);
    case 'consent':
      return call.state;
    default:
      return '';
  }
}

/** An event's merged data, a user's or a group's traits, or a profile's changes. */
export function dataOf(call: Call): Properties {
  if (isEvent(call)) return toProperties(call.data);
  if (call.type === 'profile') return toProperties(call.operations);
  return 'traits' in call ? toProperties(call.traits) : {};
}

/** As JSON, so that "2" and 2 differ; but NaN is named, where JSON would say null. */
export function printValue(value: unknown, indent?: number): string {
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value, null, indent);
  return text?.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}

/** All that the filter looks through. */
export function searchTextOf({ call, verdict, fates }: Entry): string {
  return [
    call.type,
    subjectOf(call),
    JSON.stringify(dataOf(call)),
    verdict?.level,
    ...fates.flatMap((fate) => [describeFate(fate), fate.adapter]),
  ].join(' ');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
