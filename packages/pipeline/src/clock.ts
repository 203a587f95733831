// The time, for measuring how long something took. `performance.now` would load a dozen of Node's modules.

/** In milliseconds. */
export function now(): number {
  return 1000 * process.uptime();
}
