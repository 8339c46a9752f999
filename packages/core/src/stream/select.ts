import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Separated } from 'fp-ts/lib/Separated.js'
import { dual } from '../dual.js'
import { checkSetting } from '../internal/settings.js'
import { stepped } from './reader/read.js'
import { empty, suspend } from './sources.js'
import { map } from './transform.js'
import { checkEither, checkSource } from './kinds.js'

/** A choice of values by their count, in both calling styles. */
export interface ByCount {
  (count: number): <A>(source: Iterable<A>) => Iterable<A>
  <A>(source: Iterable<A>, count: number): Iterable<A>
}

/** A choice of values by a test, in both calling styles. */
export interface ByPredicate {
  <A>(predicate: (a: A) => boolean): (source: Iterable<A>) => Iterable<A>
  <A>(source: Iterable<A>, predicate: (a: A) => boolean): Iterable<A>
}

/** A choice of values by a test, which narrows their type if it is a refinement. */
export interface ByRefinement {
  <A, B extends A>(refinement: (a: A) => a is B): (source: Iterable<A>) => Iterable<B>
  <A>(predicate: (a: A) => boolean): (source: Iterable<A>) => Iterable<A>
  <A, B extends A>(source: Iterable<A>, refinement: (a: A) => a is B): Iterable<B>
  <A>(source: Iterable<A>, predicate: (a: A) => boolean): Iterable<A>
}

const checkCount = (count: number): void => {
  if (count !== Infinity) checkSetting('count', count, 0, Number.MAX_SAFE_INTEGER)
}

/**
 * The first `count` values. Throws `RangeError` for a negative or fractional count.
 *
 * @example
 * [...Stream.take([1, 2, 3], 2)] // => [1, 2]
 */
export const take = dual(<A>(source: Iterable<A>, count: number) => {
  checkCount(count)
  checkSource(source)
  return stepped(count === 0 ? empty : source, 'Take', count)
}) as ByCount

/**
 * The values before the first that fails the test.
 *
 * @example
 * [...Stream.takeWhile([1, 2, 3, 1], (n) => n < 3)] // => [1, 2]
 */
export const takeWhile = dual(<A>(source: Iterable<A>, predicate: (a: A) => boolean) =>
  stepped(source, 'TakeWhile', predicate),
) as ByRefinement

/**
 * All but the first `count` values. Throws `RangeError` for a negative or fractional count.
 *
 * @example
 * [...Stream.drop([1, 2, 3], 2)] // => [3]
 */
export const drop = dual(<A>(source: Iterable<A>, count: number) => {
  checkCount(count)
  return stepped(source, 'Drop', count)
}) as ByCount

/**
 * The values from the first that fails the test.
 *
 * @example
 * [...Stream.dropWhile([1, 2, 3, 1], (n) => n < 3)] // => [3, 1]
 */
export const dropWhile = dual(<A>(source: Iterable<A>, predicate: (a: A) => boolean) =>
  suspend(() => {
    let dropping = true
    return filter(source, (value) => !(dropping &&= predicate(value)))
  }),
) as ByPredicate

/**
 * The values that pass the test.
 *
 * @example
 * [...Stream.filter([1, 2, 3], (n) => n !== 2)] // => [1, 3]
 */
export const filter = dual(<A>(source: Iterable<A>, predicate: (a: A) => boolean) =>
  stepped(source, 'Filter', predicate),
) as ByRefinement

/**
 * The value of each `some` that `f` gives.
 *
 * @example
 * [...Stream.filterMap([1, 2, 3], (n) => (n === 2 ? O.none : O.some(-n)))] // => [-1, -3]
 */
export const filterMap = dual(<A, B>(source: Iterable<A>, f: (a: A) => Option<B>) =>
  stepped(source, 'FilterMap', f),
) as {
  <A, B>(f: (a: A) => Option<B>): (source: Iterable<A>) => Iterable<B>
  <A, B>(source: Iterable<A>, f: (a: A) => Option<B>): Iterable<B>
}

/**
 * The value of each `some`.
 *
 * @example
 * [...Stream.compact([O.some(1), O.none, O.some(3)])] // => [1, 3]
 */
export const compact = <A>(options: Iterable<Option<A>>): Iterable<A> =>
  filterMap(options, (option) => option)

/**
 * The values of the `Left`s, and those of the `Right`s. Each side reads the source for itself.
 *
 * @example
 * [...Stream.separate([E.left('a'), E.right(1), E.left('b')]).left] // => ['a', 'b']
 */
export const separate = <A, B>(
  eithers: Iterable<Either<A, B>>,
): Separated<Iterable<A>, Iterable<B>> => ({
  left: map(
    filter(map(eithers, checkEither), (either) => either._tag === 'Left'),
    ({ left }) => left,
  ),
  right: map(
    filter(map(eithers, checkEither), (either) => either._tag === 'Right'),
    ({ right }) => right,
  ),
})

/**
 * On the left the values that fail the test, and on the right those that pass. Each side reads the
 * source for itself.
 *
 * @example
 * [...Stream.partition([1, 2, 3], (n) => n > 1).right] // => [2, 3]
 */
export const partition = dual(<A>(source: Iterable<A>, predicate: (a: A) => boolean) => ({
  left: filter(source, (value) => !predicate(value)),
  right: filter(source, predicate),
})) as {
  <A, B extends A>(
    refinement: (a: A) => a is B,
  ): (source: Iterable<A>) => Separated<Iterable<A>, Iterable<B>>
  <A>(predicate: (a: A) => boolean): (source: Iterable<A>) => Separated<Iterable<A>, Iterable<A>>
  <A, B extends A>(
    source: Iterable<A>,
    refinement: (a: A) => a is B,
  ): Separated<Iterable<A>, Iterable<B>>
  <A>(source: Iterable<A>, predicate: (a: A) => boolean): Separated<Iterable<A>, Iterable<A>>
}

/**
 * `separate` of what `f` gives.
 *
 * @example
 * [...Stream.partitionMap([1, -2], (n) => (n < 0 ? E.left(-n) : E.right(n))).left] // => [2]
 */
export const partitionMap = dual(<A, B, C>(source: Iterable<A>, f: (a: A) => Either<B, C>) =>
  separate(map(source, f)),
) as {
  <A, B, C>(f: (a: A) => Either<B, C>): (source: Iterable<A>) => Separated<Iterable<B>, Iterable<C>>
  <A, B, C>(source: Iterable<A>, f: (a: A) => Either<B, C>): Separated<Iterable<B>, Iterable<C>>
}
