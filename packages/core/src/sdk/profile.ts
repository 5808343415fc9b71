import type { ProfileOperations } from '../contract/call';

/** Throws for the profile operations that are left once a vendor has taken those it knows. */
export function refuseOperations(rest: ProfileOperations): void {
  const names = Object.keys(rest).join();
  if (names) throw new Error(`Unsupported: profile ${names}`);
}
