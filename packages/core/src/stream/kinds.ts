import type { Either } from 'fp-ts/lib/Either.js'
import { type Untrusted, checkIterable, wrongKind } from '../internal/wrongKind.js'

/** Throws `TypeError` for what stands in the place of an `Option`. */
export const notAnOption = (value: unknown): never =>
  wrongKind('an Option', value, 'some or none, or fromEither or fromNullable of fp-ts/Option')

/** Gives back an `Either`, and throws `TypeError` for anything else. */
export const checkEither = <E, A>(either: Either<E, A>): Either<E, A> => {
  const tag = (either as object as Untrusted)?._tag
  return tag === 'Right' || tag === 'Left'
    ? either
    : wrongKind('an Either', either, 'right or left, or fromOption of fp-ts/Either')
}

/** Gives back an `Iterable`, a string too, and throws `TypeError` for anything else. */
export const checkSource = <A>(source: Iterable<A>): Iterable<A> =>
  typeof source === 'string' ? source : checkIterable(source)
