import { type Dual, type Dual3, dual, dual3 } from '../dual.js'
import { isTooDeep, isTooLong } from './engine.js'
import { type Result, tooManyBits } from './result.js'

// Sizing a result first cannot foresee every number on the way to it, so the engine's own refusal
// of a `bigint` is caught too. Only the outermost guard catches it: an inner one would hand a NaN or
// a `Left` to an algorithm that takes it for an answer.

let isGuarded = false

/** `body`, but where the engine refuses one of its numbers, what `refuse` makes of the arguments. */
export const guard =
  <Args extends ReadonlyArray<unknown>, R>(
    body: (...args: Args) => R,
    refuse: (args: Args, thrown: unknown) => R,
  ) =>
  (...args: Args): R => {
    if (isGuarded) return body(...args)
    isGuarded = true
    try {
      return body(...args)
    } catch (thrown) {
      if (!isTooLong(thrown)) throw thrown
      return refuse(args, thrown)
    } finally {
      isGuarded = false
    }
  }

const refusal = (): Result<never> => tooManyBits('a number in this computation')

/** What `fallible` does with a throw, for a hot function that calls no guarded one and catches for itself. */
export const refused = (thrown: unknown): Result<never> => {
  if (isGuarded || !isTooLong(thrown)) throw thrown
  return refusal()
}

/** A function that gives `TooLarge` where the engine refuses one of its numbers. */
export const fallible = <Args extends ReadonlyArray<unknown>, R extends Result<unknown>>(
  body: (...args: Args) => R,
): ((...args: Args) => R) => guard(body, refusal as () => R)

/** `fallible`, in both calling styles. */
export const fallible2 = <A, B, R extends Result<unknown>>(
  body: (subject: A, b: B) => R,
): Dual<A, B, R> => dual(fallible(body))

export const fallible3 = <A, B, C, R extends Result<unknown>>(
  body: (subject: A, b: B, c: C) => R,
): Dual3<A, B, C, R> => dual3(fallible(body))

/** A function with no room for an error, which must throw rather than go on with a step's NaN. */
export const allOrNothing = <Args extends ReadonlyArray<unknown>, R>(
  body: (...args: Args) => R,
): ((...args: Args) => R) =>
  guard(body, (_, thrown) => {
    throw thrown
  })

/** For readers of outside data, which never throw: `refuse` is told which of the engine's limits was met. */
export const reading = <A>(read: () => A, refuse: (message: string) => A): A => {
  const wasGuarded = isGuarded
  isGuarded = true
  try {
    return read()
  } catch (thrown) {
    if (isTooLong(thrown)) return refuse('it needs a longer bigint than this engine has')
    if (isTooDeep(thrown)) return refuse('it needs a deeper stack than this engine has')
    throw thrown
  } finally {
    isGuarded = wasGuarded
  }
}
