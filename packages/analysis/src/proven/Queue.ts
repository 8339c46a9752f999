import * as B from '@exact-ts/float'

/** A priority queue, as a binary heap. */
export interface Queue<A> {
  readonly push: (key: B.Float, value: A) => void
  /** Takes out a value with the least key. */
  readonly pop: () => A | undefined
}

export const newQueue = <A>(): Queue<A> => {
  const heap: Array<readonly [key: B.Float, value: A]> = []
  const isBefore = (i: number, j: number): boolean =>
    i < heap.length && B.lt(heap[i][0], heap[j][0])
  const swap = (i: number, j: number): number => {
    ;[heap[i], heap[j]] = [heap[j], heap[i]]
    return j
  }
  return {
    push: (key, value) => {
      let i = heap.push([key, value]) - 1
      while (i > 0 && isBefore(i, (i - 1) >> 1)) i = swap(i, (i - 1) >> 1)
    },
    pop: () => {
      if (heap.length === 0) return undefined
      swap(0, heap.length - 1)
      const least = heap.pop()
      for (let i = 0; ;) {
        const child = 2 * i + (isBefore(2 * i + 2, 2 * i + 1) ? 2 : 1)
        if (!isBefore(child, i)) return least?.[1]
        i = swap(i, child)
      }
    },
  }
}
