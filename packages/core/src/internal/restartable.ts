/**
 * An iterable that starts afresh at each reading. Let `start` call a generator function that is made
 * once: each new one has a prototype of its own, which costs more than a short sequence does.
 */
export const restartable = <A>(start: () => Iterator<A>): Iterable<A> => ({
  [Symbol.iterator]: start,
})
