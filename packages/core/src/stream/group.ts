import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { dual } from '../dual.js'
import { checkSetting } from '../internal/settings.js'
import { alt } from './combine.js'
import { filter } from './select.js'
import { empty, of, suspend } from './sources.js'
import { map } from './transform.js'

/** A grouping of values into arrays of a size, in both calling styles. */
export interface BySize {
  (size: number): <A>(source: Iterable<A>) => Iterable<ReadonlyNonEmptyArray<A>>
  <A>(source: Iterable<A>, size: number): Iterable<ReadonlyNonEmptyArray<A>>
}

const checkSize = (size: number): void => checkSetting('size', size, 1, Number.MAX_SAFE_INTEGER)

/**
 * Each run of `size` neighbours, in a fresh array; none if the source is shorter. Throws
 * `RangeError` unless the size is a positive integer.
 *
 * @example
 * [...Stream.windows([1, 2, 3, 4], 3)] // => [[1, 2, 3], [2, 3, 4]]
 */
export const windows = dual(<A>(source: Iterable<A>, size: number): Iterable<ReadonlyArray<A>> => {
  checkSize(size)
  return suspend(() => {
    const held: A[] = []
    const slide = (): ReadonlyArray<A> => {
      const window = held.slice()
      held.shift()
      return window
    }
    return map(
      filter(source, (value) => held.push(value) === size),
      slide,
    )
  })
}) as BySize

/**
 * The values in arrays of `size`, of which the last may be shorter. Throws `RangeError` unless the
 * size is a positive integer.
 *
 * @example
 * [...Stream.chunksOf([1, 2, 3, 4, 5], 2)] // => [[1, 2], [3, 4], [5]]
 */
export const chunksOf = dual(<A>(source: Iterable<A>, size: number): Iterable<ReadonlyArray<A>> => {
  checkSize(size)
  return suspend(() => {
    let held: A[] = []
    const release = (): ReadonlyArray<A> => {
      const chunk = held
      held = []
      return chunk
    }
    const full = filter(source, (value) => held.push(value) === size)
    return alt(map(full, release), () => (held.length > 0 ? of(held) : empty))
  })
}) as BySize
