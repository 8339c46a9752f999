import type { NumericError } from '@exact-ts/core'
import { brief, fallible, right } from '@exact-ts/core/internal'
import type { Either } from 'fp-ts/lib/Either.js'

/** A value is so near to zero, a tie, a pole or the edge of a domain that the work ran out before its side was found. */
export interface Undecided {
  readonly _tag: 'Undecided'
  /** The cause, for people. Match on `_tag`: the wording may change. */
  readonly message: string
}

/**
 * What a question about a real gives.
 *
 * @errors `DivisionByZero` or `OutOfDomain` if the formula has no value; `TooLarge` past the
 * limits; `Undecided` if the work runs out.
 */
export type Answer<A> = Either<NumericError | Undecided, A>

/** The option of every question's `...With` twin. */
export interface Effort {
  /** A multiple of the work after which a question is `Undecided`. 1 by default, which is under a second. */
  readonly effort?: number
}

type RefusalTag = 'DivisionByZero' | 'OutOfDomain' | 'Inexact' | 'TooLarge' | 'Undecided'

interface Refusal {
  readonly refusal: NumericError | Undecided
}

/** Ends a question. `answering` turns this into a `Left`. */
export const refuse = (_tag: RefusalTag, message: string): never => {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- a stack trace would only cost time
  throw { refusal: { _tag, message } } satisfies Refusal
}

const caught = fallible((body: () => unknown) => right(body()))

export const answering = <A>(body: () => A): Answer<A> => {
  try {
    return caught(body) as Answer<A>
  } catch (thrown) {
    const refusal = (thrown as Partial<Refusal> | undefined)?.refusal
    if (refusal === undefined) throw thrown
    return { _tag: 'Left', left: refusal }
  }
}

export const checkEffort = (effort: number): void => {
  if (!(typeof effort === 'number' && effort > 0 && effort < Infinity))
    throw new RangeError(`effort must be a positive number, not ${brief(effort)}`)
}
