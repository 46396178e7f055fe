/** Taken before anything watches the clock. It is also quicker to load, and to call, than `performance`. */
const { uptime } = process

/** Milliseconds, for measuring how long things take. */
export function elapsed(): number {
  return uptime() * 1000
}

/** Files get their times from a coarse clock, which may be behind `Date.now()` by this much. */
export const FILE_CLOCK_LAG_MS = 12
