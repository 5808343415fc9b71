/** Gives the time, as `Date.now` does, but goes on from where it was if the clock is set back. */
export function createClock(): () => number {
  let last = 0;
  let offset = 0;
  return () => {
    offset = Math.max(offset, last - Date.now());
    return (last = Date.now() + offset);
  };
}
