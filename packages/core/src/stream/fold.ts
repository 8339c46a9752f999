import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { dual, dual3 } from '../dual.js'
import { some as found } from '../internal/records.js'
import { checkNumber } from '../internal/wrongKind.js'
import { checkSource } from './kinds.js'
import { foldAll } from './reader/read.js'
import { drop, filter } from './select.js'

/** A fold into a value of another type, in both calling styles. */
export interface FoldMap<M> {
  <A>(f: (a: A) => M): (source: Iterable<A>) => M
  <A>(source: Iterable<A>, f: (a: A) => M): M
}

/**
 * Folds a finite source from the left.
 *
 * @example
 * Stream.reduce([1, 2, 3], 0, (total, n) => total + n) // => 6
 */
export const reduce = dual3(foldAll) as {
  <A, B>(initial: B, f: (b: B, a: A) => B): (source: Iterable<A>) => B
  <A, B>(source: Iterable<A>, initial: B, f: (b: B, a: A) => B): B
}

/**
 * Folds a finite source from the right, for which it holds all the values.
 *
 * @example
 * Stream.reduceRight('abc', '', (letter, text) => text + letter) // => 'cba'
 */
export const reduceRight = dual3(<A, B>(source: Iterable<A>, initial: B, f: (a: A, b: B) => B) =>
  toReadonlyArray(source).reduceRight((state, value) => f(value, state), initial),
) as {
  <A, B>(initial: B, f: (a: A, b: B) => B): (source: Iterable<A>) => B
  <A, B>(source: Iterable<A>, initial: B, f: (a: A, b: B) => B): B
}

/**
 * Joins `f` of each value of a finite source, from the left.
 *
 * @example
 * pipe([2, 3, 5], Stream.foldMap(I.MonoidProduct)(BigInt)) // => 30n
 */
export const foldMap = <M>(monoid: Monoid<M>): FoldMap<M> =>
  dual(<A>(source: Iterable<A>, f: (a: A) => M) =>
    foldAll(source, monoid.empty, (total, value) => monoid.concat(total, f(value))),
  ) as FoldMap<M>

/**
 * The values of a finite source, in a fresh array.
 *
 * @example
 * Stream.toReadonlyArray(new Set([1, 2])) // => [1, 2]
 */
export const toReadonlyArray = <A>(source: Iterable<A>): ReadonlyArray<A> =>
  Array.isArray(source)
    ? Array.from<A>(source)
    : foldAll(source, [] as A[], (values, value) => (values.push(value), values))

/**
 * The number of values in a finite source.
 *
 * @example
 * Stream.size(Stream.range(1, 10)) // => 10
 */
export const size = <A>(source: Iterable<A>): number => foldAll(source, 0, (count) => count + 1)

/**
 * The first value.
 *
 * @example
 * Stream.head([7, 8]) // => O.some(7)
 * Stream.head([]) // => O.none
 */
export const head = <A>(source: Iterable<A>): Option<A> => {
  for (const value of checkSource(source)) return found(value)
  return { _tag: 'None' }
}

/**
 * The last value of a finite source.
 *
 * @example
 * Stream.last([7, 8]) // => O.some(8)
 */
export const last = <A>(source: Iterable<A>): Option<A> => {
  const nothing = Symbol()
  const value = foldAll<A, A | symbol>(source, nothing, (_, latest) => latest)
  return value === nothing ? { _tag: 'None' } : found(value as A)
}

const valueAt = <A>(source: Iterable<A>, index: number): Option<A> => {
  checkSource(source)
  return Number.isSafeInteger(index) && index >= 0 ? head(drop(source, index)) : { _tag: 'None' }
}

/**
 * The value at an index from 0, or `none` if there is no such place. The index may also come before
 * the source, as in fp-ts.
 *
 * @example
 * pipe('abc', Stream.lookup(1)) // => O.some('b')
 * Stream.lookup('abc', -1) // => O.none
 */
export const lookup = dual(<A>(a: Iterable<A> | number, b: Iterable<A> | number) =>
  typeof a === 'number' ? valueAt(b as Iterable<A>, a) : valueAt(a, checkNumber(b as number)),
) as {
  (index: number): <A>(source: Iterable<A>) => Option<A>
  <A>(index: number, source: Iterable<A>): Option<A>
  <A>(source: Iterable<A>, index: number): Option<A>
}

/**
 * The first value that passes the test.
 *
 * @example
 * Stream.findFirst(Stream.range(1, Infinity), (n) => n * n > 50) // => O.some(8)
 */
export const findFirst = dual(<A>(source: Iterable<A>, predicate: (a: A) => boolean) =>
  head(filter(source, predicate)),
) as {
  <A, B extends A>(refinement: (a: A) => a is B): (source: Iterable<A>) => Option<B>
  <A>(predicate: (a: A) => boolean): <B extends A>(source: Iterable<B>) => Option<B>
  <A, B extends A>(source: Iterable<A>, refinement: (a: A) => a is B): Option<B>
  <A>(source: Iterable<A>, predicate: (a: A) => boolean): Option<A>
}

/**
 * Whether any value passes the test. Stops at the first that does.
 *
 * @example
 * Stream.some(Stream.range(1, Infinity), (n) => n > 9) // => true
 */
export const some = dual(
  <A>(source: Iterable<A>, predicate: (a: A) => boolean) =>
    findFirst(source, predicate)._tag === 'Some',
) as {
  <A>(predicate: (a: A) => boolean): (source: Iterable<A>) => boolean
  <A>(source: Iterable<A>, predicate: (a: A) => boolean): boolean
}

/**
 * Whether all the values pass the test. Stops at the first that does not.
 *
 * @example
 * Stream.every(Stream.range(1, Infinity), (n) => n < 9) // => false
 */
export const every = dual(
  <A>(source: Iterable<A>, predicate: (a: A) => boolean) =>
    !some(source, (value) => !predicate(value)),
) as {
  <A, B extends A>(refinement: (a: A) => a is B): (source: Iterable<A>) => source is Iterable<B>
  <A>(predicate: (a: A) => boolean): (source: Iterable<A>) => boolean
  <A, B extends A>(source: Iterable<A>, refinement: (a: A) => a is B): source is Iterable<B>
  <A>(source: Iterable<A>, predicate: (a: A) => boolean): boolean
}
