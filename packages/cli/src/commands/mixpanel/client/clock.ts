import { setTimeout } from 'node:timers/promises';
import { printNote } from '../../../terminal/print';

export interface Clock {
  now(): number;
  wait(ms: number, reason: string): Promise<void>;
}

export const realClock: Clock = {
  now: () => performance.now(),
  async wait(ms, reason) {
    printNote(`${reason} Waiting ${Math.ceil(ms / 1000)} s.`);
    await setTimeout(ms);
  },
};
