/**
 * A lazy list over any `Iterable`, with fp-ts's names. Nothing is read before it is needed, a source
 * is closed when its reader stops, and a result can be read again if its source can.
 *
 * @module
 */

// Sources
export { empty, iterate, of, range, repeat, suspend, unfold } from './sources.js'

// Transforming
export { map, mapWithIndex, scan } from './transform.js'

// Selecting and grouping
export {
  type ByCount,
  type ByPredicate,
  type ByRefinement,
  compact,
  drop,
  dropWhile,
  filter,
  filterMap,
  partition,
  partitionMap,
  separate,
  take,
  takeWhile,
} from './select.js'
export { type BySize, chunksOf, windows } from './group.js'

// Combining
export { alt, ap, concat, flatMap, flatten, mergeSorted, zip, zipWith } from './combine.js'

// Reading
export {
  type FoldMap,
  every,
  findFirst,
  foldMap,
  head,
  last,
  lookup,
  reduce,
  reduceRight,
  size,
  some,
  toReadonlyArray,
} from './fold.js'

// Traversing
export { type Traverse, sequence, traverse, traverseEither } from './traverse.js'

// Comprehensions
export { type Bound, Do, apS, bind, bindTo, guard, let, tap } from './do.js'

// Instances
export { URI } from './URI.js'
export {
  Alt,
  Alternative,
  Applicative,
  Apply,
  Chain,
  Compactable,
  Filterable,
  Foldable,
  Functor,
  Monad,
  Pointed,
  Traversable,
  Unfoldable,
  Zero,
  getEq,
  getMonoid,
  zero,
} from './instances.js'

// The other types that these signatures name.
export type { Dual } from '../dual.js'
