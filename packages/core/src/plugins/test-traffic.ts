import { isEvent, type Properties } from '../contract/call';
import type { TrackerPlugin } from '../contract/plugin';
import { toProperties } from '../data/merge';

const PREFIX = 'test-';

const prefixed = (id: string): string => (id.startsWith(PREFIX) ? id : PREFIX + id);

/** For staging and CI: marks events `is_automated_test`, and prefixes user ids with `test-`. */
export function testTraffic(): TrackerPlugin {
  return (call) => {
    const marked = { ...call };
    if (marked.userId) marked.userId = prefixed(marked.userId);
    if (marked.type === 'alias') marked.alias = prefixed(marked.alias);
    if (isEvent(marked)) marked.data = { ...toProperties(marked.data), is_automated_test: true };
    return marked;
  };
}

/** Whether an event bears either of `testTraffic`'s marks. */
export function isTestTraffic(data: unknown, userId?: string): boolean {
  return (
    (data as Properties | undefined)?.is_automated_test === true || !!userId?.startsWith(PREFIX)
  );
}
