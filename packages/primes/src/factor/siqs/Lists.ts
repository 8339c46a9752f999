import type { Steps } from '../../internal/Steps.js'
import { inParts } from './inParts.js'

/** Many lists of small integers, end to end: list i is `items` from `starts[i]` to `starts[i + 1]`. */
export interface Lists {
  readonly starts: number[]
  items: Int32Array
}

export const emptyLists = (capacity: number): Lists => ({
  starts: [0],
  items: new Int32Array(capacity),
})

export const countOf = ({ starts }: Lists): number => starts.length - 1

/** Makes room for a list of some length, and gives where it starts. */
const makeRoom = (lists: Lists, length: number): number => {
  const start = lists.starts[lists.starts.length - 1]
  if (start + length > lists.items.length) {
    const larger = new Int32Array(Math.ceil(1.5 * (start + length)))
    larger.set(lists.items)
    lists.items = larger
  }
  return start
}

/** Adds a part of `source` as a list. */
export const append = (lists: Lists, source: ArrayLike<number>, from: number, to: number): void => {
  let end = makeRoom(lists, to - from)
  const { items } = lists
  for (let at = from; at < to; at++) items[end++] = source[at]
  lists.starts.push(end)
}

/** About the work on an item whose place in memory is unpredictable. */
const ITEM_WORK = 4

/** For each integer below `width`, the lists that hold it. */
export function* transposed({ starts, items }: Lists, width: number): Steps<Lists> {
  const count = starts.length - 1
  const length = starts[count]
  const places = new Array<number>(width + 1).fill(0)
  yield* inParts(length, ITEM_WORK, (from, to) => {
    for (let at = from; at < to; at++) places[items[at]]++
  })
  for (let item = 0; item < width; item++) places[item + 1] += places[item]
  const holders = new Int32Array(length)
  yield* inParts(count, ITEM_WORK * Math.ceil((length + 1) / (count + 1)), (from, to) => {
    for (let list = from; list < to; list++)
      for (let at = starts[list], stop = starts[list + 1]; at < stop; at++)
        holders[--places[items[at]]] = list
  })
  return { starts: places, items: holders }
}

/**
 * Adds to `sums` the sum modulo 2 of the lists that a part of `chosen` names. `parity` is all zero
 * before and after.
 */
export const appendSum = (
  sums: Lists,
  { starts, items }: Lists,
  chosen: Int32Array,
  from: number,
  to: number,
  parity: Uint8Array,
): void => {
  let length = 0
  for (let i = from; i < to; i++) {
    const [start, stop] = [starts[chosen[i]], starts[chosen[i] + 1]]
    for (let at = start; at < stop; at++) parity[items[at]] ^= 1
    length += stop - start
  }
  let end = makeRoom(sums, length)
  const odd = sums.items
  for (let i = from; i < to; i++) {
    // An even item is written too, and then overwritten: a branch here would be unpredictable.
    for (let at = starts[chosen[i]], stop = starts[chosen[i] + 1]; at < stop; at++) {
      const item = (odd[end] = items[at])
      end += parity[item]
      parity[item] = 0
    }
  }
  sums.starts.push(end)
}
