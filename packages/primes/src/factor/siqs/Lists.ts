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

/** Adds a part of `source` as a list. */
export const append = (lists: Lists, source: ArrayLike<number>, from: number, to: number): void => {
  let end = lists.starts[lists.starts.length - 1]
  if (end + to - from > lists.items.length) {
    const larger = new Int32Array(Math.ceil(1.5 * (end + to - from)))
    larger.set(lists.items)
    lists.items = larger
  }
  const { items } = lists
  for (let at = from; at < to; at++) items[end++] = source[at]
  lists.starts.push(end)
}

/** For each integer below `width`, the lists that hold it. */
export const transposed = ({ starts, items }: Lists, width: number): Lists => {
  const length = starts[starts.length - 1]
  const places = new Array<number>(width + 1).fill(0)
  for (let at = 0; at < length; at++) places[items[at]]++
  for (let item = 0; item < width; item++) places[item + 1] += places[item]
  const holders = new Int32Array(length)
  for (let list = starts.length - 2; list >= 0; list--)
    for (let at = starts[list]; at < starts[list + 1]; at++) holders[--places[items[at]]] = list
  return { starts: places, items: holders }
}

/** The sum modulo 2 of some of the lists. `parity` is all zero before and after. */
export const oddItems = (
  { starts, items }: Lists,
  chosen: ReadonlyArray<number>,
  parity: Uint8Array,
): number[] => {
  for (const list of chosen)
    for (let at = starts[list]; at < starts[list + 1]; at++) parity[items[at]] ^= 1
  const odd: number[] = []
  for (const list of chosen) {
    for (let at = starts[list]; at < starts[list + 1]; at++) {
      if (parity[items[at]] === 1) odd.push(items[at])
      parity[items[at]] = 0
    }
  }
  return odd
}
