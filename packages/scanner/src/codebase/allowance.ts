import type { Node } from '../syntax/nodes';

const BASE_STEPS = 2_000_000;
const STEPS_PER_CHARACTER = 2;

/**
 * The steps that all the work on one codebase may take. Each evaluation has a budget of its own,
 * but code can ask for any number of evaluations: this is what makes every scan end.
 */
export class Allowance {
  /** Where steps first ran out. From then on, any result may be short. */
  stoppedAt?: Node;
  private left = BASE_STEPS;
  /** What the task under way must leave for those after it. */
  private reserved = 0;

  /** Adds the steps that a file brings. */
  growBy(text: string): void {
    this.left += text.length * STEPS_PER_CHARACTER;
  }

  /** Takes steps for work at a node. False if none are left, and the work must not be done. */
  spend(at: Node, steps = 1): boolean {
    if (this.left <= this.reserved) {
      this.stopAt(at);
      return false;
    }
    this.left -= steps;
    return true;
  }

  /** Records that work was left undone. */
  stopAt(at: Node): void {
    this.stoppedAt ??= at;
  }

  /** Runs a task on half of what is left, so that one without an end does not starve the rest. */
  withHalf<T>(task: () => T): T {
    const { left, reserved } = this;
    this.reserved = Math.max(reserved, (left + reserved) / 2);
    try {
      return task();
    } finally {
      this.reserved = reserved;
    }
  }
}
