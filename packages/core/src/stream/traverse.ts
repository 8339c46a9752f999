import type {
  Applicative,
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
  Applicative3C,
  Applicative4,
} from 'fp-ts/lib/Applicative.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type { HKT, Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT.js'
import type { Sequence1 } from 'fp-ts/lib/Traversable.js'
import { dual } from '../dual.js'
import { foldBalanced } from '../internal/foldBalanced.js'
import { right } from '../internal/result.js'
import { toReadonlyArray } from './fold.js'
import { map } from './transform.js'
import type { URI } from './URI.js'
import { checkEither, checkSource } from './kinds.js'

/** `traverse`, for an applicative of each kind that fp-ts has. */
export interface Traverse {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): {
    <A, S, R, E, B>(
      f: (a: A) => Kind4<F, S, R, E, B>,
    ): (source: Iterable<A>) => Kind4<F, S, R, E, Iterable<B>>
    <A, S, R, E, B>(
      source: Iterable<A>,
      f: (a: A) => Kind4<F, S, R, E, B>,
    ): Kind4<F, S, R, E, Iterable<B>>
  }
  <F extends URIS3>(
    F: Applicative3<F>,
  ): {
    <A, R, E, B>(
      f: (a: A) => Kind3<F, R, E, B>,
    ): (source: Iterable<A>) => Kind3<F, R, E, Iterable<B>>
    <A, R, E, B>(source: Iterable<A>, f: (a: A) => Kind3<F, R, E, B>): Kind3<F, R, E, Iterable<B>>
  }
  <F extends URIS3, E>(
    F: Applicative3C<F, E>,
  ): {
    <A, R, B>(f: (a: A) => Kind3<F, R, E, B>): (source: Iterable<A>) => Kind3<F, R, E, Iterable<B>>
    <A, R, B>(source: Iterable<A>, f: (a: A) => Kind3<F, R, E, B>): Kind3<F, R, E, Iterable<B>>
  }
  <F extends URIS2>(
    F: Applicative2<F>,
  ): {
    <A, E, B>(f: (a: A) => Kind2<F, E, B>): (source: Iterable<A>) => Kind2<F, E, Iterable<B>>
    <A, E, B>(source: Iterable<A>, f: (a: A) => Kind2<F, E, B>): Kind2<F, E, Iterable<B>>
  }
  <F extends URIS2, E>(
    F: Applicative2C<F, E>,
  ): {
    <A, B>(f: (a: A) => Kind2<F, E, B>): (source: Iterable<A>) => Kind2<F, E, Iterable<B>>
    <A, B>(source: Iterable<A>, f: (a: A) => Kind2<F, E, B>): Kind2<F, E, Iterable<B>>
  }
  <F extends URIS>(
    F: Applicative1<F>,
  ): {
    <A, B>(f: (a: A) => Kind<F, B>): (source: Iterable<A>) => Kind<F, Iterable<B>>
    <A, B>(source: Iterable<A>, f: (a: A) => Kind<F, B>): Kind<F, Iterable<B>>
  }
  <F>(F: Applicative<F>): {
    <A, B>(f: (a: A) => HKT<F, B>): (source: Iterable<A>) => HKT<F, Iterable<B>>
    <A, B>(source: Iterable<A>, f: (a: A) => HKT<F, B>): HKT<F, Iterable<B>>
  }
}

/** Results so far. An effect may run many times, so they are joined without changing any. */
type Tree<A> = { readonly leaf: A } | { readonly left: Tree<A>; readonly right: Tree<A> }

const leavesOf = <A>(tree: Tree<A>, leaves: A[]): A[] => {
  if (!('leaf' in tree)) return leavesOf(tree.right, leavesOf(tree.left, leaves))
  leaves.push(tree.leaf)
  return leaves
}

// Effects are joined in a balanced tree. Their order is that of a chain, by the law of composition,
// but one that is a function (IO, Task, State) nests only log n calls deep when it runs.
const sequenceIn = <F, A>(F: Applicative<F>, effects: Iterable<HKT<F, A>>): HKT<F, Iterable<A>> => {
  const leaves = toReadonlyArray(
    map(effects, (effect) => F.map(effect, (leaf): Tree<A> => ({ leaf }))),
  )
  if (leaves.length === 0) return F.of([])
  const branch =
    (left: Tree<A>) =>
    (right: Tree<A>): Tree<A> => ({ left, right })
  const tree = foldBalanced(leaves, leaves[0], (first, second) =>
    F.ap(F.map(first, branch), second),
  )
  return F.map(tree, (results) => leavesOf(results, []))
}

/**
 * Joins the effect of each value, in order, into one effect of all the results. It reads a finite
 * source to its end whatever the effects are; `traverseEither` stops at a failure.
 *
 * @example
 * pipe([1, 2], Stream.traverse(O.Applicative)((n) => O.some(-n))) // => O.some([-1, -2])
 */
export const traverse = (<F, A, B>(F: Applicative<F>) =>
  dual((source: Iterable<A>, f: (a: A) => HKT<F, B>) => sequenceIn(F, map(source, f)))) as Traverse

/**
 * `traverse` of values that are effects already.
 *
 * @example
 * Stream.sequence(O.Applicative)([O.some(1), O.none]) // => O.none
 */
export const sequence: Sequence1<URI> =
  <F>(F: Applicative<F>) =>
  <A>(effects: Iterable<HKT<F, A>>) =>
    sequenceIn(F, effects)

/**
 * All the results of `f`, or its first `Left`. Nothing is read after that, so the source may be
 * endless if some value fails.
 *
 * @example
 * Stream.traverseEither([1, 2], (n) => E.right(-n)) // => E.right([-1, -2])
 * Stream.traverseEither(Stream.range(1, Infinity), (n) => (n < 9 ? E.right(n) : E.left(n))) // => E.left(9)
 */
export const traverseEither = dual(<A, E, B>(source: Iterable<A>, f: (a: A) => Either<E, B>) => {
  const results: B[] = []
  for (const value of checkSource(source)) {
    const result = checkEither(f(value))
    if (result._tag === 'Left') return result
    results.push(result.right)
  }
  return right(results)
}) as {
  <A, E, B>(f: (a: A) => Either<E, B>): (source: Iterable<A>) => Either<E, ReadonlyArray<B>>
  <A, E, B>(source: Iterable<A>, f: (a: A) => Either<E, B>): Either<E, ReadonlyArray<B>>
}
