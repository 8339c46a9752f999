/**
 * Lazy operations on any `Iterable`. Nothing is read before it is needed, a source is closed when
 * its reader stops, and a result can be read again if its source can.
 */
import type { Option } from 'fp-ts/lib/Option.js'
import { dual, dual3 } from './dual.js'
import { restartable } from './internal/restartable.js'
import { checkSetting } from './internal/settings.js'

interface ByCount {
  (count: number): <A>(source: Iterable<A>) => Iterable<A>
  <A>(source: Iterable<A>, count: number): Iterable<A>
}

interface ByPredicate {
  <A>(predicate: (a: A) => boolean): (source: Iterable<A>) => Iterable<A>
  <A>(source: Iterable<A>, predicate: (a: A) => boolean): Iterable<A>
}

interface ByRefinement {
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
  return restartable(function* () {
    let left = count
    if (left === 0) return
    for (const value of source) {
      yield value
      if (--left === 0) return
    }
  })
}) as ByCount

/**
 * The values before the first that fails the test.
 *
 * @example
 * [...Stream.takeWhile([1, 2, 3, 1], (n) => n < 3)] // => [1, 2]
 */
export const takeWhile = dual(<A>(source: Iterable<A>, predicate: (a: A) => boolean) =>
  restartable(function* () {
    for (const value of source) {
      if (!predicate(value)) return
      yield value
    }
  }),
) as ByRefinement

/**
 * All but the first `count` values. Throws `RangeError` for a negative or fractional count.
 *
 * @example
 * [...Stream.drop([1, 2, 3], 2)] // => [3]
 */
export const drop = dual(<A>(source: Iterable<A>, count: number) => {
  checkCount(count)
  return restartable(function* () {
    let left = count
    for (const value of source) {
      if (left > 0) left--
      else yield value
    }
  })
}) as ByCount

/**
 * The values from the first that fails the test.
 *
 * @example
 * [...Stream.dropWhile([1, 2, 3, 1], (n) => n < 3)] // => [3, 1]
 */
export const dropWhile = dual(<A>(source: Iterable<A>, predicate: (a: A) => boolean) =>
  restartable(function* () {
    let dropping = true
    for (const value of source) {
      dropping &&= predicate(value)
      if (!dropping) yield value
    }
  }),
) as ByPredicate

/**
 * @example
 * [...Stream.map([1, 2], (n) => n * 10)] // => [10, 20]
 */
export const map = dual(<A, B>(source: Iterable<A>, f: (a: A) => B) =>
  restartable(function* () {
    for (const value of source) yield f(value)
  }),
) as {
  <A, B>(f: (a: A) => B): (source: Iterable<A>) => Iterable<B>
  <A, B>(source: Iterable<A>, f: (a: A) => B): Iterable<B>
}

/**
 * @example
 * [...Stream.filter([1, 2, 3], (n) => n !== 2)] // => [1, 3]
 */
export const filter = dual(<A>(source: Iterable<A>, predicate: (a: A) => boolean) =>
  restartable(function* () {
    for (const value of source) if (predicate(value)) yield value
  }),
) as ByRefinement

/**
 * The initial value and then each running result, like fp-ts's `scanLeft`.
 *
 * @example
 * [...Stream.scan([1, 2, 3], 0, (total, n) => total + n)] // => [0, 1, 3, 6]
 */
export const scan = dual3(<A, B>(source: Iterable<A>, initial: B, f: (b: B, a: A) => B) =>
  restartable(function* () {
    let state = initial
    yield state
    for (const value of source) yield (state = f(state, value))
  }),
) as {
  <A, B>(initial: B, f: (b: B, a: A) => B): (source: Iterable<A>) => Iterable<B>
  <A, B>(source: Iterable<A>, initial: B, f: (b: B, a: A) => B): Iterable<B>
}

/**
 * Pairs, until the shorter source ends.
 *
 * @example
 * [...Stream.zip([1, 2, 3], 'ab')] // => [[1, 'a'], [2, 'b']]
 */
export const zip = dual(<A, B>(source: Iterable<A>, other: Iterable<B>) =>
  restartable(function* () {
    const others = other[Symbol.iterator]()
    try {
      for (const value of source) {
        const next = others.next()
        if (next.done) return
        yield [value, next.value] as const
      }
    } finally {
      others.return?.()
    }
  }),
) as {
  <B>(other: Iterable<B>): <A>(source: Iterable<A>) => Iterable<readonly [A, B]>
  <A, B>(source: Iterable<A>, other: Iterable<B>): Iterable<readonly [A, B]>
}

/**
 * Reads a finite source to its end.
 *
 * @example
 * Stream.reduce([1, 2, 3], 0, (total, n) => total + n) // => 6
 */
export const reduce = dual3(<A, B>(source: Iterable<A>, initial: B, f: (b: B, a: A) => B) => {
  let state = initial
  for (const value of source) state = f(state, value)
  return state
}) as {
  <A, B>(initial: B, f: (b: B, a: A) => B): (source: Iterable<A>) => B
  <A, B>(source: Iterable<A>, initial: B, f: (b: B, a: A) => B): B
}

/**
 * @example
 * Stream.head([7, 8]) // => O.some(7)
 * Stream.head([]) // => O.none
 */
export const head = <A>(source: Iterable<A>): Option<A> => {
  for (const value of source) return { _tag: 'Some', value }
  return { _tag: 'None' }
}

/**
 * Reads a finite source to its end.
 *
 * @example
 * Stream.toReadonlyArray(new Set([1, 2])) // => [1, 2]
 */
export const toReadonlyArray = <A>(source: Iterable<A>): ReadonlyArray<A> => Array.from(source)
