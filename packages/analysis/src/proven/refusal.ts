import type { NumericError } from '@exact-ts/core'
import type { Undecided } from '@exact-ts/real'
import type { Either } from 'fp-ts/lib/Either.js'

/** The function is not one that can be bounded: it uses an operation that has no rule here, or asks about its variable. */
export interface Unsupported {
  readonly _tag: 'Unsupported'
  /** The cause, for people. Match on `_tag`: the wording may change. */
  readonly message: string
}

/**
 * A result that is proven, or the reason why there is none.
 *
 * @errors `DivisionByZero` or `OutOfDomain` where the function or an end has no value; `Overflow`
 * for an answer beyond the context's range; `TooLarge` past the limits; `Undecided` if the work
 * runs out; `Unsupported` for a function that cannot be bounded.
 */
export type Proven<A> = Either<NumericError | Undecided | Unsupported, A>

type Tag = 'DivisionByZero' | 'OutOfDomain' | 'Overflow' | 'TooLarge' | 'Undecided' | 'Unsupported'

/** Carries an error out of the depths of a method. */
export class Refusal extends Error {
  constructor(
    readonly error: NumericError | Undecided | Unsupported,
    /** Whether a higher working precision may lift it. */
    readonly isForPrecision = false,
  ) {
    super()
  }
}

export const refuse = (_tag: Tag, message: string): never => {
  throw new Refusal({ _tag, message })
}

/** Ends the attempt at this working precision. The message is the answer if no higher one does better. */
export const doubt = (message: string): never => {
  throw new Refusal({ _tag: 'Undecided', message }, true)
}

export const orRefuse = <A>(answer: Proven<A>): A => {
  if (answer._tag === 'Left') throw new Refusal(answer.left)
  return answer.right
}
