import fc from 'fast-check'
import { loadMpfr } from '../../tooling/test/gmp'

// Balls, their points and containment, in plain `bigint`s. A point is `[n, exp]`, for n · 2^exp.

const magnitude = (n) => (n < 0n ? -n : n)

export const lengthOf = (n) => (n === 0n ? 0 : magnitude(n).toString(2).length)

export const make = (mid, rad, exp) => ({ mid, rad, exp, bits: lengthOf(mid) })

/** `mid ± rad`, from doubles, with 26 bits for the radius. */
export const about = (mid, rad) => {
  const exp = rad === 0 ? -60 : Math.floor(Math.log2(rad)) - 26
  return make(BigInt(Math.round(mid / 2 ** exp)), rad / 2 ** exp, exp)
}

export const show = (x) => `(${x.mid} ± ${x.rad}) · 2^${x.exp}`

/** The point that lies `eighths` of the radius from the midpoint. */
export const pointOf = ({ mid, rad, exp }, eighths) =>
  rad === 0 ? [mid, exp] : [(mid << 55n) + BigInt(eighths) * BigInt(rad * 2 ** 52), exp - 55]

export const endsOf = (x) => [pointOf(x, -8), pointOf(x, 8)]

export const compare = ([a, p], [b, q]) => {
  const order = (x, y) => (x < y ? -1 : x > y ? 1 : 0)
  const [signA, signB] = [order(a, 0n), order(b, 0n)]
  if (signA !== signB || signA === 0) return order(signA, signB)
  return (
    signA * order(lengthOf(a) + p, lengthOf(b) + q) ||
    order(a << BigInt(Math.max(0, p - q)), b << BigInt(Math.max(0, q - p)))
  )
}

export const isKnown = (x) => x.rad < Infinity

/** What every operation may assume of a ball, and so must keep. */
export const isWellFormed = (x) =>
  !isKnown(x)
    ? x.rad === Infinity
    : (x.rad === 0 || (x.rad >= 1 && x.rad < 2 ** 31)) &&
      Number.isSafeInteger(x.exp) &&
      x.bits === lengthOf(x.mid)

/** Whether a ball holds the number whose order against any point `side` gives. */
export const holds = (x, side) => {
  if (!isWellFormed(x)) return false
  if (!isKnown(x)) return true
  const [low, high] = endsOf(x)
  return side(low) >= 0 && side(high) <= 0
}

export const holdsPoint = (x, point) => holds(x, (end) => compare(point, end))

/**
 * Whether a ball holds MPFR's value at some points; nothing if there is no such value. The value is
 * rounded down to as many bits as the ends have, so the comparison is exact.
 */
export const loadOracle = async () => {
  const mpfr = await loadMpfr()
  const send = ([n, exponent]) => ({
    _tag: 'Finite',
    sign: n < 0n ? -1 : 1,
    significand: magnitude(n),
    exponent,
    precision: lengthOf(n),
  })
  return (x, name, args) => {
    const precision = Math.max(2, ...endsOf(x).map(([n]) => lengthOf(n)))
    const sent = args.map((arg) => (typeof arg === 'number' ? arg : send(arg)))
    const { value, direction } = mpfr(name, sent, { precision, rounding: 'floor' })
    if (value._tag !== 'Finite' || Math.abs(value.exponent) > 2 ** 29) return undefined
    if (value.significand === 0n && direction !== 0) return undefined
    const below = [BigInt(value.sign) * value.significand, value.exponent]
    return holds(x, (end) => compare(below, end) || -direction)
  }
}

const unbiased = (min, max) => fc.noBias(fc.integer({ min, max }))

const radius = fc.oneof(
  { arbitrary: fc.constant(0), weight: 2 },
  fc.constantFrom(1, 1.5, 2, 3),
  unbiased(0, 3000).map((k) => 2 ** (k / 100)),
)

/** Exact, narrow and wide balls, whose midpoints have `low` to `high` bits before their point. */
export const balls = (low, high) =>
  fc
    .tuple(
      fc.oneof(unbiased(0, 12), unbiased(1, 70), unbiased(30, 400)),
      fc.noBias(fc.bigInt(0n, (1n << 400n) - 1n)),
      fc.constantFrom('any', 'any', 'any', 'least', 'greatest'),
      fc.constantFrom(1n, 1n, -1n),
      radius,
      unbiased(low, high),
    )
    .map(([bits, noise, kind, sign, rad, size]) => {
      const first = (1n << BigInt(bits)) >> 1n
      const rest = { any: noise, least: noise % 8n, greatest: ~(noise % 8n) }[kind]
      const mid = bits === 0 ? 0n : first + BigInt.asUintN(bits - 1, rest)
      return make(sign * mid, rad, size - Math.max(bits, Math.ceil(Math.log2(rad + 1))))
    })

export const precisions = fc.oneof(unbiased(8, 70), unbiased(8, 70), unbiased(70, 400))

/** Errors are greatest at the ends, so most points lie there. */
export const eighths = fc.oneof(fc.constantFrom(-8, 8), fc.constantFrom(-8, 8), unbiased(-8, 8))

/** Seeded samples, `share` times as many as a property has runs. */
export const samples = (share, ...arbitraries) =>
  fc.sample(fc.tuple(...arbitraries), Math.ceil(share * fc.readConfigureGlobal().numRuns))
