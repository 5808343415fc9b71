import { vi } from 'vitest';

/** Runs a command's function in this process, which is many times quicker than starting the command. */
export async function inProcess(command: () => Promise<void>) {
  const [out, err] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  const textOf = (spy: typeof out) => spy!.mock.calls.map(([text]) => text).join('');
  try {
    await command();
    return { status: process.exitCode ?? 0, stdout: textOf(out), stderr: textOf(err) };
  } finally {
    process.exitCode = undefined;
    out!.mockRestore();
    err!.mockRestore();
  }
}
