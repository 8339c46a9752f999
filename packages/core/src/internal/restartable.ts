/** An iterable that starts its generator afresh for each reader. */
export const restartable = <A>(start: () => Iterator<A>): Iterable<A> => ({
  [Symbol.iterator]: start,
})
