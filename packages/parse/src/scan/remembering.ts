/** More locales than a program uses in turn, and a bound on one that takes them from its users. */
const MAX_KEPT = 64

/** Keeps the answers for the latest few keys, where asking is slow, as it is of `Intl`. */
export const remembering = <Key, A>(
  ask: (key: Key) => A,
  limit: number = MAX_KEPT,
): ((key: Key) => A) => {
  const kept = new Map<Key, A>()
  return (key) => {
    const known = kept.get(key)
    if (known !== undefined) return known
    const answer = ask(key)
    if (kept.size >= limit) kept.clear()
    kept.set(key, answer)
    return answer
  }
}
