import { dual, dual3 } from '../dual.js'
import { fromPlan, stepped } from './reader/read.js'
import { of, suspend } from './sources.js'

/**
 * `f` of each value.
 *
 * @example
 * [...Stream.map([1, 2], (n) => n * 10)] // => [10, 20]
 */
export const map = dual(<A, B>(source: Iterable<A>, f: (a: A) => B) =>
  stepped(source, 'Map', f),
) as {
  <A, B>(f: (a: A) => B): (source: Iterable<A>) => Iterable<B>
  <A, B>(source: Iterable<A>, f: (a: A) => B): Iterable<B>
}

/**
 * `f` of each index, from 0, and value.
 *
 * @example
 * [...Stream.mapWithIndex('ab', (i, letter) => `${i}${letter}`)] // => ['0a', '1b']
 */
export const mapWithIndex = dual(<A, B>(source: Iterable<A>, f: (index: number, a: A) => B) =>
  stepped(source, 'MapWithIndex', f),
) as {
  <A, B>(f: (index: number, a: A) => B): (source: Iterable<A>) => Iterable<B>
  <A, B>(source: Iterable<A>, f: (index: number, a: A) => B): Iterable<B>
}

/**
 * The initial value and then each running result, like fp-ts's `scanLeft`.
 *
 * @example
 * [...Stream.scan([1, 2, 3], 0, (total, n) => total + n)] // => [0, 1, 3, 6]
 */
export const scan = dual3(<A, B>(source: Iterable<A>, initial: B, f: (b: B, a: A) => B) =>
  suspend(() => {
    let state = initial
    const second = map(source, (value) => (state = f(state, value)))
    return fromPlan({ _tag: 'Concat', first: of(initial), second })
  }),
) as {
  <A, B>(initial: B, f: (b: B, a: A) => B): (source: Iterable<A>) => Iterable<B>
  <A, B>(source: Iterable<A>, initial: B, f: (b: B, a: A) => B): Iterable<B>
}
