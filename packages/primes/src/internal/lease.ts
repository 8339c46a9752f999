/** Something that holds a kernel's memory until it is released. */
export interface Lease<A> {
  readonly value: A
  readonly release: () => void
}

export const unshared = <A>(value: A): Lease<A> => ({ value, release: () => undefined })

/**
 * Lends each computation an instance of its own, so that paused ones do not disturb each other. One
 * spare is kept; an instance that is never given back is simply collected.
 */
export const leasing = <Exports, Argument, A>(
  first: Exports,
  instantiate: () => Exports,
  adapt: (exports: Exports, argument: Argument) => A,
): ((argument: Argument) => Lease<A>) => {
  let spare: Exports | undefined = first
  return (argument) => {
    const exports = spare ?? instantiate()
    spare = undefined
    return { value: adapt(exports, argument), release: () => void (spare = exports) }
  }
}
