import { join } from 'node:path';
import { Command } from 'commander';
import { onTestFinished, vi } from 'vitest';
import { addMixpanelCommand } from '../../src/commands/mixpanel/command';
import { CliError } from '../../src/exit';
import { makeFolder } from '../support/cli';
import { inProcess } from '../support/in-process';
import { startMixpanel } from './server';

/** A loopback project, a folder, and `trackcue mixpanel …` run there, in this process. */
export async function setUp(files: Record<string, unknown> = {}) {
  const mixpanel = await startMixpanel();
  const folder = makeFolder({ 'trackcue.config.json': {}, ...files });
  for (const [name, value] of Object.entries(mixpanel.env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const path = (name: string) => join(folder, name);
  async function run(...args: string[]) {
    const program = new Command().option('--config <file>').exitOverride();
    addMixpanelCommand(program);
    let error: string | undefined;
    const output = await inProcess(async () => {
      await program
        .parseAsync(['--config', path('trackcue.config.json'), 'mixpanel', ...args], {
          from: 'user',
        })
        .catch((thrown) => {
          if (!(thrown instanceof CliError)) throw thrown;
          error = thrown.message;
        });
    });
    return { ...output, error };
  }
  return { mixpanel, folder, path, run };
}

export const MARCH = ['--from', '2026-03-01', '--to', '2026-03-02'];

export const LEXICON = {
  version: 1,
  common: { properties: { plan: { type: 'string' } } },
  events: {
    'order:paid': {
      properties: {
        total: { type: 'number' },
        time: { type: 'string' },
        email: { type: 'string', sensitive: true },
        buyer: { properties: { phone: { sensitive: true } } },
      },
    },
    'note:saved': { properties: { text: {}, event: {} } },
  },
  profile: { properties: { plan: {}, seats: {}, name: { sensitive: true } } },
};
