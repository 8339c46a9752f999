import fc from 'fast-check'
import { seededBits } from '../../bench/src/seededBits.js'

/** The value of a Right. A Left fails the test with its message. */
export const value = (either) => {
  if (either._tag === 'Left') throw new Error(`unexpected Left: ${either.left.message}`)
  return either.right
}

/** The reason or tag of a Left, or 'Right'. */
export const fault = (either) =>
  either._tag === 'Right' ? 'Right' : (either.left.reason ?? either.left._tag)

export const forAll = (...args) => fc.assert(fc.property(...args))

export const obeys = (laws) => test.each(laws)('$name', ({ property }) => fc.assert(property))

export const upTo = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i)

export const bigUpTo = (from, to) => upTo(from, to).map(BigInt)

/** Gives integers of exactly so many bits, from a seed. */
export const randomBits = (seed = fc.readConfigureGlobal().seed) => seededBits(BigInt(seed))

export const euclid = (a, b) => {
  while (b !== 0n) [a, b] = [b, a % b]
  return a < 0n ? -a : a
}

/** n/d rounded to an integer, straight from the definitions of the modes. d is positive. */
export const roundByDefinition = (n, d, mode) => {
  const floor = (n - (((n % d) + d) % d)) / d
  if (floor * d === n) return floor
  const ceil = floor + 1n
  const [trunc, expand] = n < 0n ? [ceil, floor] : [floor, ceil]
  const [even, odd] = floor % 2n === 0n ? [floor, ceil] : [ceil, floor]
  const choices = { floor, ceil, trunc, expand, even, odd }
  if (mode === 'zeroFiveUp') return /[05]$/.test(`${trunc}`) ? expand : trunc
  if (!mode.startsWith('half')) return choices[mode]
  const twice = 2n * (n - floor * d)
  return twice === d ? choices[mode.slice(4).toLowerCase()] : twice < d ? floor : ceil
}

/** Expects a Left with this reason or tag, whose message holds the cause. */
export const refuses = (either, tag, cause) =>
  expect([fault(either), either.left?.message]).toEqual([tag, expect.stringContaining(cause)])
