import type { Ord } from 'fp-ts/lib/Ord.js'
import { type Dual, dual, dual3 } from '../dual.js'
import type { Join } from '../internal/plan.js'
import { checkSource } from './kinds.js'
import { ENDED, consume } from './reader/Reader.js'
import { fromPlan, stepped } from './reader/read.js'
import { suspend } from './sources.js'
import { map } from './transform.js'

const joined = <A, B, C>(join: Join<A, B, C>): Iterable<C> => {
  checkSource(join.left)
  checkSource(join.right)
  return fromPlan({ _tag: 'Join', join: join as Join })
}

/**
 * The values of one stream, and then those of another.
 *
 * @example
 * [...pipe([1, 2], Stream.concat([3]))] // => [1, 2, 3]
 */
export const concat = dual(<A>(first: Iterable<A>, second: Iterable<A>) =>
  fromPlan({ _tag: 'Concat', first: checkSource(first), second: checkSource(second) }),
) as {
  <B>(second: Iterable<B>): <A>(first: Iterable<A>) => Iterable<A | B>
  <A, B>(first: Iterable<A>, second: Iterable<B>): Iterable<A | B>
}

/**
 * `concat`, with a second stream that is made only when a reader comes to it.
 *
 * @example
 * [...pipe([1, 2], Stream.alt(() => [3]))] // => [1, 2, 3]
 */
export const alt = dual(<A>(first: Iterable<A>, second: () => Iterable<A>) =>
  concat(first, suspend(second)),
) as {
  <B>(second: () => Iterable<B>): <A>(first: Iterable<A>) => Iterable<A | B>
  <A, B>(first: Iterable<A>, second: () => Iterable<B>): Iterable<A | B>
}

/**
 * The values of the stream that `f` gives for each value and its index, in turn.
 *
 * @example
 * [...Stream.flatMap([1, 3], (n) => Stream.range(1, n))] // => [1, 1, 2, 3]
 */
export const flatMap = dual(<A, B>(source: Iterable<A>, f: (a: A, index: number) => Iterable<B>) =>
  stepped(source, 'FlatMap', f),
) as {
  <A, B>(f: (a: A, index: number) => Iterable<B>): (source: Iterable<A>) => Iterable<B>
  <A, B>(source: Iterable<A>, f: (a: A, index: number) => Iterable<B>): Iterable<B>
}

/**
 * The values of each stream in turn.
 *
 * @example
 * [...Stream.flatten([[1], [], [2, 3]])] // => [1, 2, 3]
 */
export const flatten = <A>(streams: Iterable<Iterable<A>>): Iterable<A> =>
  flatMap(streams, (stream) => stream)

/**
 * Each function applied to each value. `values` is read once for each function.
 *
 * @example
 * [...pipe([Math.abs, Math.sign], Stream.ap([-2, 3]))] // => [2, 3, -1, 1]
 */
export const ap = dual(<A, B>(functions: Iterable<(a: A) => B>, values: Iterable<A>) => {
  checkSource(values)
  return flatMap(functions, (f) => map(values, f))
}) as {
  <A>(values: Iterable<A>): <B>(functions: Iterable<(a: A) => B>) => Iterable<B>
  <A, B>(functions: Iterable<(a: A) => B>, values: Iterable<A>): Iterable<B>
}

/**
 * `f` of the values at each place, until the shorter source ends.
 *
 * @example
 * [...Stream.zipWith([1, 2, 3], [10, 20], (a, b) => a + b)] // => [11, 22]
 */
export const zipWith = dual3(
  <A, B, C>(source: Iterable<A>, other: Iterable<B>, f: (a: A, b: B) => C) =>
    joined({
      left: source,
      right: other,
      endsWithEither: true,
      combine: (left, right) => f(consume(left), consume(right)),
    }),
) as {
  <A, B, C>(other: Iterable<B>, f: (a: A, b: B) => C): (source: Iterable<A>) => Iterable<C>
  <A, B, C>(source: Iterable<A>, other: Iterable<B>, f: (a: A, b: B) => C): Iterable<C>
}

/**
 * Pairs, until the shorter source ends.
 *
 * @example
 * [...Stream.zip([1, 2, 3], 'ab')] // => [[1, 'a'], [2, 'b']]
 */
export const zip = dual(<A, B>(source: Iterable<A>, other: Iterable<B>) =>
  zipWith(source, other, (a, b) => [a, b] as const),
) as {
  <B>(other: Iterable<B>): <A>(source: Iterable<A>) => Iterable<readonly [A, B]>
  <A, B>(source: Iterable<A>, other: Iterable<B>): Iterable<readonly [A, B]>
}

/**
 * All the values of two sorted streams, in order. Of equal values, the first stream's come first.
 *
 * @example
 * [...Stream.mergeSorted(I.Ord)([1n, 4n], [2n, 4n, 5n])] // => [1n, 2n, 4n, 4n, 5n]
 */
export const mergeSorted = <A>(order: Ord<A>): Dual<Iterable<A>, Iterable<A>, Iterable<A>> =>
  dual((first: Iterable<A>, second: Iterable<A>) =>
    joined({
      left: first,
      right: second,
      endsWithEither: false,
      combine: (left, right) => {
        if (left.head === ENDED) return consume(right)
        if (right.head === ENDED) return consume(left)
        return consume(order.compare(left.head as A, right.head as A) > 0 ? right : left)
      },
    }),
  )
