import type { Alt1 } from 'fp-ts/lib/Alt.js'
import type { Alternative1 } from 'fp-ts/lib/Alternative.js'
import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Apply1 } from 'fp-ts/lib/Apply.js'
import type { Chain1 } from 'fp-ts/lib/Chain.js'
import type { Compactable1 } from 'fp-ts/lib/Compactable.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Filterable1 } from 'fp-ts/lib/Filterable.js'
import type { Foldable1 } from 'fp-ts/lib/Foldable.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type { Monad1 } from 'fp-ts/lib/Monad.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Pointed1 } from 'fp-ts/lib/Pointed.js'
import type { Traversable1 } from 'fp-ts/lib/Traversable.js'
import type { Unfoldable1 } from 'fp-ts/lib/Unfoldable.js'
import type { Zero1 } from 'fp-ts/lib/Zero.js'
import { alt, ap, concat, flatMap, zipWith } from './combine.js'
import { every, foldMap, reduce, reduceRight } from './fold.js'
import { compact, filter, filterMap, partition, partitionMap, separate } from './select.js'
import { empty, of, unfold } from './sources.js'
import { map } from './transform.js'
import { sequence, traverse } from './traverse.js'
import { URI } from './URI.js'

// Each instance lists its members, as a bundler keeps an object that spreads another.

/**
 * `empty`, as `Alternative` names it.
 *
 * @example
 * [...Stream.zero()] // => []
 */
export const zero = <A>(): Iterable<A> => empty

/** `map`. */
export const Functor: Functor1<URI> = Object.freeze({ URI, map })

/** `of`. */
export const Pointed: Pointed1<URI> = Object.freeze({ URI, of })

/** Every combination, as for arrays. */
export const Apply: Apply1<URI> = Object.freeze({ URI, map, ap })

/** Every combination, as for arrays. */
export const Applicative: Applicative1<URI> = Object.freeze({ URI, map, ap, of })

/** `chain` is `flatMap`. */
export const Chain: Chain1<URI> = Object.freeze({ URI, map, ap, chain: flatMap })

/** `chain` is `flatMap`. */
export const Monad: Monad1<URI> = Object.freeze({ URI, map, ap, of, chain: flatMap })

/** One stream and then the other. */
export const Alt: Alt1<URI> = Object.freeze({ URI, map, alt })

/** The empty stream. */
export const Zero: Zero1<URI> = Object.freeze({ URI, zero })

/** One stream and then the other, with the empty stream as zero. */
export const Alternative: Alternative1<URI> = Object.freeze({ URI, map, ap, of, alt, zero })

/** Folds of finite streams. */
export const Foldable: Foldable1<URI> = Object.freeze({ URI, reduce, foldMap, reduceRight })

/** Traversals of finite streams. */
export const Traversable: Traversable1<URI> = Object.freeze({
  URI,
  map,
  reduce,
  foldMap,
  reduceRight,
  traverse,
  sequence,
})

/** `compact` and `separate`. */
export const Compactable: Compactable1<URI> = Object.freeze({ URI, compact, separate })

/** Lazy filters. Each side of a partition reads the source for itself. */
export const Filterable: Filterable1<URI> = Object.freeze({
  URI,
  map,
  compact,
  separate,
  filter,
  filterMap,
  partition,
  partitionMap,
})

/** `unfold`. */
export const Unfoldable: Unfoldable1<URI> = Object.freeze({ URI, unfold })

/**
 * Streams under `concat`.
 *
 * @example
 * [...Stream.getMonoid<number>().concat([1], [2])] // => [1, 2]
 */
export const getMonoid = <A = never>(): Monoid<Iterable<A>> => ({
  concat: (first, second) => concat(first, second),
  empty,
})

/**
 * Streams are equal if they have equal values in the same order. It stops at the first difference,
 * so two equal endless streams are compared for ever.
 *
 * @example
 * Stream.getEq(I.Eq).equals([1n, 2n], Stream.range(1n, Infinity)) // => false
 */
export const getEq = <A>(eq: Eq<A>): Eq<Iterable<A>> => {
  const end = Symbol()
  const agree = (a: A | symbol, b: A | symbol): boolean =>
    a === end || b === end ? a === b : eq.equals(a as A, b as A)
  return {
    equals: (first, second) =>
      first === second ||
      every(zipWith(concat(first, [end]), concat(second, [end]), agree), Boolean),
  }
}
