import type { Call, ConsentState } from '../contract/call';
import type { InternalContext, TrackerPlugin } from '../contract/plugin';
import { noteCause } from './callbacks';
import type { Report } from './types';

/**
 * Gives the call as the plugins leave it, or undefined if one drops it or throws. A `reset` or a
 * `consent` call always goes on: a vendor that missed it would track someone who has left.
 */
export function applyPlugins(
  plugins: readonly TrackerPlugin[],
  call: Call,
  consent: ConsentState,
  report: Report,
  waiting?: Call[],
): Call | undefined {
  const mustPass = call.type === 'reset' || call.type === 'consent';
  const kindOf = (it: object): string => (it as Call).type + (it as Call<'consent'>).state;
  let wasRefused = false;
  for (const plugin of plugins) {
    const given = call;
    const context: InternalContext = {
      consent,
      waiting,
      flag: (reason, error) => report({ call: given, status: 'flagged', reason, error }),
    };
    try {
      const result = plugin(call, context);
      if ('drop' in result) {
        const { drop: reason, ...loss } = result;
        if (!mustPass) report({ call, status: 'dropped', reason, ...loss });
      } else if (!mustPass || kindOf(result) === kindOf(call)) {
        noteCause(result, call);
        call = result;
        continue;
      }
    } catch (error) {
      report({ call, status: mustPass ? 'flagged' : 'failed', reason: 'plugin-error', error });
    }
    // The plugin may be the one that keeps private data back, so none goes on without it.
    if (!mustPass) return;
    wasRefused = true;
  }
  return wasRefused ? ({ ...call, userId: undefined, context: undefined } as Call) : call;
}
