import type { Ball } from '@exact-ts/ball'
import type { Fraction } from '@exact-ts/fraction'
import type { Basis } from './Basis.js'
import type { Step } from './Form.js'

/** What exact work needs of the computation that it is part of. */
export interface Workshop {
  readonly basis: Basis
  /** The work that long fractions may still take, in the units of `operationCost`. */
  budget: number
  /** The most of it that a power or a factorial may take, as the gcds that follow cost many times as much. */
  readonly maxGrowth: number
  /** Whether some exact work was left undone for its cost. */
  wasShort: boolean
  readonly rational: (x: Fraction) => Step
  /** The one atom for an integer of the basis. */
  readonly base: (n: bigint) => Step
  /** e, π or the logarithm of a base. */
  readonly basic: (name: string, ...operands: ReadonlyArray<Step>) => Step
  readonly build: (name: string, ...operands: ReadonlyArray<Step>) => Step
  /** A ball at a modest precision, for a sign or a floor that is plain to see. */
  readonly glance: (step: Step) => Ball
}

const TOO_INTRICATE = { _tag: 'TooIntricate' }

/** Ends the exact work on one step, which becomes an atom. */
export const tooIntricate = (): never => {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- `unlessIntricate` catches it, and a stack trace would only cost time
  throw TOO_INTRICATE
}

export const unlessIntricate = <A>(body: () => A): A | undefined => {
  try {
    return body()
  } catch (thrown) {
    if (thrown !== TOO_INTRICATE) throw thrown
    return undefined
  }
}

/** Pays for some work, if it costs no more than what is left, or than `most`. */
export const afford = (shop: Workshop, cost: number, most: number): boolean => {
  const isAffordable = cost <= Math.min(shop.budget, most)
  if (isAffordable) shop.budget -= cost
  else shop.wasShort = true
  return isAffordable
}

export const pay = (shop: Workshop, cost: number): void => {
  if (!afford(shop, cost, Infinity)) tooIntricate()
}
