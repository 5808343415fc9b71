import type { TrackerPlugin } from '../contract/plugin';
import type { Lexicon, ValidationResult } from '../lexicon/types';
import { validateCall } from '../lexicon/validate-call';
import { warn } from '../warn';

export interface ValidateOptions {
  /** Keep invalid calls from the adapters. Without it they are reported, and still sent. */
  drop?: boolean;
}

/** Holds each call to the Lexicon, and reports an invalid one to `onError` as `invalid`. */
export function validate(lexicon: Lexicon, { drop }: ValidateOptions = {}): TrackerPlugin {
  return (call, { flag }) => {
    let result: ValidationResult | undefined;
    try {
      result = validateCall(lexicon, call);
    } catch (error) {
      // A broken Lexicon says nothing about the call, so it must not cost the call.
      flag('plugin-error', error);
    }
    if (!result) return call;
    const name = call.type === 'track' ? call.event : call.type;
    if (process.env.NODE_ENV !== 'production') {
      for (const { message } of result.warnings) warn(`${name}: ${message}`);
    }
    if (result.valid) return call;
    const error = new Error(result.errors.map(({ message }) => message).join(' '), {
      cause: result,
    });
    // A bad trait must not cost the identity too, or later events would go to the wrong user.
    if (drop && call.type !== 'identify') return { drop: 'invalid', error };
    flag('invalid', error);
    return call;
  };
}
