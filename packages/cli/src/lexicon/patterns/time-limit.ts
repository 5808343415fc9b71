import { type Context, createContext, Script } from 'node:vm';

let context: Context | undefined;
const call = new Script('work()');

/**
 * Runs `work`, and says whether it ended in time. Only this can stop a regular expression that is
 * under way. `work` may be cut off anywhere, and may be started again.
 */
export function endsWithin(ms: number, work: () => void): boolean {
  context ??= createContext();
  for (;;) {
    const before = process.cpuUsage();
    try {
      context.work = work;
      call.runInContext(context, { timeout: ms });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    }
    // The limit is by the clock. On a busy machine the work has not had its time yet.
    const { user, system } = process.cpuUsage(before);
    if ((user + system) / 1000 > ms / 20) return false;
  }
}
