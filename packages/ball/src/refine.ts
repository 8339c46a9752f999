/** Enough that the first try fails about once in a thousand times. */
const GUARD_BITS = 28

const TOO_MUCH_WORK = { _tag: 'TooMuchWork' }

/** Ends an evaluation that would need work past the limits. */
export const giveUp = (): never => {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- `unlessGivenUp` catches it, and a stack trace would only cost time
  throw TOO_MUCH_WORK
}

/** The body's value, or nothing if it gave up. */
export const unlessGivenUp = <A>(body: () => A): A | undefined => {
  try {
    return body()
  } catch (thrown) {
    if (thrown !== TOO_MUCH_WORK) throw thrown
    return undefined
  }
}

/**
 * Ziv's loop: tries ever wider working precisions until an attempt gives an answer. Arguments of
 * `inputBits` bits can put a result that much nearer to a tie, so they raise the limit.
 */
export const refine = <A>(
  precision: number,
  inputBits: number,
  attempt: (w: number) => A | undefined,
): A | undefined =>
  unlessGivenUp(() => {
    const limit = 8 * (precision + inputBits) + 8192
    for (let w = precision + GUARD_BITS; w < limit; w += Math.max(64, w >> 1)) {
      const answer = attempt(w)
      if (answer !== undefined) return answer
    }
    return undefined
  })
