import type { Either, Right } from 'fp-ts/lib/Either.js'
import type { NumericError, PartialFactorization } from '../NumericError.js'
import { maxResultBits } from './engine.js'
import { recordConstructor } from './records.js'

/** An answer, or why there is none. */
export type Result<A> = Either<NumericError, A>

type PlainError = Exclude<NumericError, PartialFactorization>

// Either's records are a public contract of fp-ts. Making them here keeps fp-ts, whose CommonJS
// files do not shake, out of a bundle that only computes.
const NewRight = recordConstructor<Right<unknown>, [unknown]>(function (right) {
  this._tag = 'Right'
  this.right = right
})

export const right = <A>(value: A): Either<never, A> => new NewRight(value) as Right<A>

export const failure =
  (_tag: PlainError['_tag']) =>
  (message: string): Result<never> => ({ _tag: 'Left', left: { _tag, message } })

export const divisionByZero = failure('DivisionByZero')
export const outOfDomain = failure('OutOfDomain')
export const inexact = failure('Inexact')
export const overflow = failure('Overflow')
export const tooLarge = failure('TooLarge')

/** The refusal of a result past `MAX_RESULT_BITS`, or past the engine's own cap. */
export const tooManyBits = (what: string): Result<never> =>
  tooLarge(`${what} would have more than 2^${31 - Math.clz32(maxResultBits())} bits`)

/** For the functions that are allowed to throw. */
export const orThrow = <A>(result: Result<A>): A => {
  if (result._tag === 'Left') throw new RangeError(result.left.message)
  return result.right
}

export const mapResult = <E, A, B>(result: Either<E, A>, f: (value: A) => B): Either<E, B> =>
  result._tag === 'Left' ? result : right(f(result.right))

export const chainResult = <E, A, B>(
  result: Either<E, A>,
  f: (value: A) => Either<E, B>,
): Either<E, B> => (result._tag === 'Left' ? result : f(result.right))

/** The values of all, or the first failure. */
export const allOf = <E, A>(results: ReadonlyArray<Either<E, A>>): Either<E, A[]> => {
  const values: A[] = []
  for (const result of results) {
    if (result._tag === 'Left') return result
    values.push(result.right)
  }
  return right(values)
}
