import { type Result, tooLarge } from '@exact-ts/core/internal'

/** Below about this many bits, a product's time is that of making a `bigint`; above, it grows as Karatsuba's. */
const SHORT_BITS = 450

/** A product and its sum take this many bits of a long factor, however short the other, per unit of cost. */
const LINEAR_BITS = 2000

/** Any matrix may take this many short products: a few seconds. */
const FREE_COST = 4e7

/** A large one may take this many times the work of a well-conditioned matrix of its size. */
const HARDNESS = 16

/** The time of a product, where that of two short numbers is 1. */
const costOf = (bits: number, longerBits: number): number =>
  1 + (longerBits / bits) * (bits / SHORT_BITS) ** 1.6 + longerBits / LINEAR_BITS

/** Books some products of two numbers of so many bits before they are made, and tells whether they are within the limit. */
export type Effort = (products: number, bits: number, longerBits?: number) => boolean

/** The limit on the work of one call, given what an easy matrix of the same size would take. */
export const effortFor = (easyProducts: number, easyBits: number): Effort => {
  let left = FREE_COST + HARDNESS * easyProducts * costOf(easyBits, easyBits)
  return (products, bits, longerBits = bits) => (left -= products * costOf(bits, longerBits)) >= 0
}

export const tooMuchWork = (what: string): Result<never> =>
  tooLarge(
    `the ${what} lie too far apart in size, or too close together, to be found within the limit on work`,
  )
