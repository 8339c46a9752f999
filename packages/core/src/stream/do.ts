import { dual, dual3 } from '../dual.js'
import { checkSource } from './kinds.js'
import { flatMap } from './combine.js'
import { empty, of } from './sources.js'
import { map } from './transform.js'

/** The record `A`, with a `B` under the name `N` as well. */
export type Bound<A, N extends string, B> = {
  readonly [K in keyof A | N]: K extends keyof A ? A[K] : B
}

/**
 * The start of a comprehension: one record, with no names yet.
 *
 * @example
 * [...pipe(Stream.Do, Stream.bind('n', () => [1, 2]))] // => [{ n: 1 }, { n: 2 }]
 */
export const Do: Iterable<Record<never, never>> = Object.freeze([Object.freeze({})])

/**
 * Starts a comprehension by giving each value a name.
 *
 * @example
 * [...Stream.bindTo([1, 2], 'n')] // => [{ n: 1 }, { n: 2 }]
 */
export const bindTo = dual(<A>(source: Iterable<A>, name: string) =>
  map(source, (value) => ({ [name]: value })),
) as {
  <N extends string>(name: N): <A>(source: Iterable<A>) => Iterable<{ readonly [K in N]: A }>
  <A, N extends string>(source: Iterable<A>, name: N): Iterable<{ readonly [K in N]: A }>
}

/**
 * Each record, with each value of the stream that `f` gives for it, under a new name.
 *
 * @example
 * [...Stream.bind([{ a: 2 }], 'b', ({ a }) => [a, -a])] // => [{ a: 2, b: 2 }, { a: 2, b: -2 }]
 */
export const bind = dual3(<A, B>(source: Iterable<A>, name: string, f: (a: A) => Iterable<B>) =>
  flatMap(source, (record) => map(f(record), (value) => ({ ...record, [name]: value }))),
) as {
  <N extends string, A, B>(
    name: Exclude<N, keyof A>,
    f: (a: A) => Iterable<B>,
  ): (source: Iterable<A>) => Iterable<Bound<A, N, B>>
  <N extends string, A, B>(
    source: Iterable<A>,
    name: Exclude<N, keyof A>,
    f: (a: A) => Iterable<B>,
  ): Iterable<Bound<A, N, B>>
}

/**
 * Each record, with the value that `f` gives for it, under a new name.
 *
 * @example
 * [...Stream.let([{ a: 2 }], 'b', ({ a }) => -a)] // => [{ a: 2, b: -2 }]
 */
const let_ = dual3(<A, B>(source: Iterable<A>, name: string, f: (a: A) => B) =>
  map(source, (record) => ({ ...record, [name]: f(record) })),
) as {
  <N extends string, A, B>(
    name: Exclude<N, keyof A>,
    f: (a: A) => B,
  ): (source: Iterable<A>) => Iterable<Bound<A, N, B>>
  <N extends string, A, B>(
    source: Iterable<A>,
    name: Exclude<N, keyof A>,
    f: (a: A) => B,
  ): Iterable<Bound<A, N, B>>
}
export { let_ as let }

/**
 * `bind` of a stream that does not depend on the record. It is read once for each record.
 *
 * @example
 * [...Stream.apS([{ a: 2 }], 'b', 'xy')] // => [{ a: 2, b: 'x' }, { a: 2, b: 'y' }]
 */
export const apS = dual3((source: Iterable<unknown>, name: string, values: Iterable<unknown>) => {
  checkSource(values)
  return bind(source, name, () => values)
}) as {
  <N extends string, A, B>(
    name: Exclude<N, keyof A>,
    values: Iterable<B>,
  ): (source: Iterable<A>) => Iterable<Bound<A, N, B>>
  <N extends string, A, B>(
    source: Iterable<A>,
    name: Exclude<N, keyof A>,
    values: Iterable<B>,
  ): Iterable<Bound<A, N, B>>
}

/**
 * Each value, once for each value of the stream that `f` gives for it. With `guard`, it is a
 * condition in a comprehension.
 *
 * @example
 * [...Stream.tap([1, 2, 3], (n) => Stream.guard(n !== 2))] // => [1, 3]
 */
export const tap = dual(<A>(source: Iterable<A>, f: (a: A) => Iterable<unknown>) =>
  flatMap(source, (value) => map(f(value), () => value)),
) as {
  <A>(f: (a: A) => Iterable<unknown>): (source: Iterable<A>) => Iterable<A>
  <A>(source: Iterable<A>, f: (a: A) => Iterable<unknown>): Iterable<A>
}

/**
 * One value if the condition holds, and none if not.
 *
 * @example
 * [Stream.size(Stream.guard(true)), Stream.size(Stream.guard(false))] // => [1, 0]
 */
export const guard = (condition: boolean): Iterable<void> => (condition ? of(undefined) : empty)
