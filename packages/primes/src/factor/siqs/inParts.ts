import type { Steps } from '../../internal/Steps.js'

/** A few milliseconds. */
export const WORK_PER_PAUSE = 2e6

/** Runs a loop over `count` items in parts, with a pause after each but the last. */
export function* inParts(
  count: number,
  itemWork: number,
  loop: (from: number, to: number) => void,
): Steps<void> {
  const size = Math.ceil(WORK_PER_PAUSE / itemWork)
  let from = 0
  for (; from + size < count; from += size) {
    loop(from, from + size)
    yield size * itemWork
  }
  loop(from, count)
}
