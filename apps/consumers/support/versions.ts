import { readFileSync, writeFileSync } from 'node:fs';

/**
 * The projects get only what was published before this day, at any depth. A lockfile could not hold
 * the dependencies of our own tarballs. Move it when a project or a package needs something newer.
 */
const PINNED_TO = '2026-12-24T00:00:00Z';

/** For the scheduled job, whose failure is news of someone else's release. */
export const TRY_NEWEST = process.env.CONSUMERS === 'newest';

/** The settings that hold npm and pnpm to that day. */
export function pinning(): NodeJS.ProcessEnv {
  if (TRY_NEWEST) return {};
  const minutes = Math.max(Math.floor((Date.now() - Date.parse(PINNED_TO)) / 60_000), 0);
  return { npm_config_before: PINNED_TO, pnpm_config_minimum_release_age: String(minutes) };
}

/** Allows each dependency's newest minor version. TypeScript's is Angular's to choose. */
export function widenRanges(manifest: string): void {
  const range = /("(?!typescript")[^"]+": ")~?(?=\d+\.\d+\.\d+")/g;
  writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(range, '$1^'));
}
