import { delimiter, dirname, join } from 'node:path';
import { pinning } from './versions.ts';

/** The oldest Node that users may have, or the one that this repository's scripts run on. */
export type NodeVersion = 'oldest' | 'current';

/** For servers: a development server may look for updates, which a test must not wait for. */
export const LOOPBACK_ONLY = {
  NODE_OPTIONS: `--import=${new URL('loopback-only.mjs', import.meta.url)}`,
};

/** What npm, pnpm and Playwright set for the script that they run. */
const OF_OUR_SCRIPT =
  /^(npm_(package|lifecycle|execpath|command|node_exec|config_(user_agent|local_prefix))|pnpm_(script|package)|NODE_(PATH|OPTIONS|ENV)$|INIT_CWD$|FORCE_COLOR$)/i;

/** A user's shell, with these folders first in its path. It has none of this repository's tools. */
export function userEnvironment(...first: string[]): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_OUR_SCRIPT.test(name));
  const path = (process.env.PATH ?? '').split(delimiter).filter((it) => !it.endsWith('.bin'));
  return {
    ...Object.fromEntries(inherited),
    PATH: [...first, dirname(process.execPath), ...path].join(delimiter),
    NG_CLI_ANALYTICS: 'false',
    NEXT_TELEMETRY_DISABLED: '1',
    ...pinning(),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  };
}

export function environmentOf(folder: string, node: NodeVersion): NodeJS.ProcessEnv {
  const tools = join(folder, 'node_modules/.bin');
  return node === 'oldest'
    ? userEnvironment(tools, process.env.OLDEST_NODE!)
    : userEnvironment(tools);
}
