/**
 * A long computation that pauses every few milliseconds, so that one body of code can run at once
 * or share the event loop. Each pause tells the work done since the last.
 */
export type Steps<A> = Generator<number, A, void>

export const finish = <A>(steps: Steps<A>): A => {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

/**
 * The work in one modular product. Work is counted, not timed, so that an answer is the same on
 * every machine; a unit is near a nanosecond on a fast one.
 */
export const productWork = (bits: number): number =>
  50 + Math.min(bits ** 2 / 1000, bits ** 1.6 / 60)

/** How many modular products to do between pauses. */
export const productsPerPause = (bits: number): number => Math.ceil(3e5 / productWork(bits))
