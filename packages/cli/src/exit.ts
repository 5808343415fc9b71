export const EXIT = { fine: 0, findings: 1, couldNotRun: 2 } as const;

/** A reason why the command cannot run. Its message names the cause and the fix; no stack is shown. */
export class CliError extends Error {}
