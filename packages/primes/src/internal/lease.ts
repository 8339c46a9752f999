/** Something that holds a kernel's memory until it is released. */
export interface Lease<A> {
  readonly value: A
  readonly release: () => void
}

export const unshared = <A>(value: A): Lease<A> => ({ value, release: () => undefined })

/** A page in Chromium has address space for about 120 instances, which its other code needs too. */
export const MAX_LENT = 16

/**
 * Lends each computation an instance of its own, so that paused ones do not disturb each other. Past
 * `MAX_LENT` at once, or where an instance cannot be made or cannot grow, it lends the `plain` code.
 * When all are back, one is kept.
 */
export const leasing = <Exports, Argument, A>(
  first: Exports,
  instantiate: () => Exports,
  adapt: (exports: Exports, argument: Argument) => A,
  plain: (argument: Argument) => A,
): ((argument: Argument) => Lease<A>) => {
  const spares = [first]
  let lent = 0
  const lend = (exports: Exports, argument: Argument): Lease<A> => {
    const value = adapt(exports, argument)
    lent++
    const release = (): void => {
      spares.push(exports)
      if (--lent === 0) spares.length = 1
    }
    return { value, release }
  }
  return (argument) => {
    if (lent === MAX_LENT) return unshared(plain(argument))
    try {
      return lend(spares.pop() ?? instantiate(), argument)
    } catch {
      return unshared(plain(argument))
    }
  }
}
