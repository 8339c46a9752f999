import fc from 'fast-check'
import { loadMpfr } from '../../tooling/test/gmp'
import { atanFixed, cosSinByBitBurst, cosSinFixed } from '../src/fixed/circular'
import { catalanFixed, eFixed, eulerFixed, ln2Fixed, piFixed } from '../src/fixed/constants'
import { expByBitBurst, expFixed, negatedLogFixed } from '../src/fixed/exponential'
import { cosOrSinFixed } from '../src/fixed/halfAngle'
import { byHalving } from '../src/fixed/halving'
import { padeParts } from '../src/fixed/pade'
import {
  FIXED_ERROR,
  isBurstQuicker,
  powerSeries,
  powersOf,
  sumPowerSeries,
} from '../src/fixed/series'
import { MAX_TABULATED, TIERS } from '../src/fixed/tables'

// Each method is held to the bound that is derived beside it, which is tighter than `FIXED_ERROR`.

let mpfr
beforeAll(async () => {
  mpfr = await loadMpfr()
})

/** How many ulps a value lies from MPFR's, for arguments with as many fractional bits. */
const errorOf = (value, name, args, bits) => {
  const sent = args.map((n) => ({
    _tag: 'Finite',
    sign: n < 0n ? -1 : 1,
    significand: n < 0n ? -n : n,
    exponent: -bits,
    precision: bits + 2,
  }))
  const truth = mpfr(name, sent, { precision: bits + 16, rounding: 'halfEven' }).value
  const scaled = (BigInt(truth.sign) * truth.significand) << BigInt(truth.exponent + bits + 8)
  return Math.abs(Number(256n * value - scaled)) / 256
}

const expectWithin = (bound, value, name, args, bits) => {
  const error = errorOf(value, name, args, bits)
  if (!(error <= bound && error <= FIXED_ERROR))
    throw new Error(`${name} of ${args.join()} at ${bits} bits is off by ${error} ulps`)
}

const randomBits = (bits, count) =>
  fc.sample(fc.noBias(fc.bigInt(0n, (1n << BigInt(bits)) - 1n)), count)

/** From 0 up to 1: the ends, where every digit of a table is 0 or greatest, short ones and small ones. */
const argumentsFor = (bits) => {
  const one = 1n << BigInt(bits)
  const random = randomBits(bits, bits < 1600 ? 12 : 3)
  const small = [9, 31, bits >> 2, bits >> 1].map((zeros) => random[0] >> BigInt(zeros))
  return [0n, 1n, one - 1n, one >> 1n, (one >> 30n) - 1n, one >> 30n, ...small, ...random]
}

/** Each tier's own precision, both sides of its last, and both sides of each change of method. */
const PRECISIONS = [
  ...[48, 49, 899, 900, 1008, 1009, 1520, 1521, 12_000],
  ...TIERS.flatMap((bits) => [bits - 16, bits - 15, bits]),
]

describe.each(PRECISIONS)('at %i bits', (bits) => {
  const half = 1n << BigInt(bits - 1)
  const isTabulated = bits <= MAX_TABULATED

  test('exp', () => {
    for (const x of argumentsFor(bits)) expectWithin(88, expFixed(x, bits), 'exp', [x], bits)
  })

  test('cos and sin', () => {
    for (const x of argumentsFor(bits)) {
      const [pair, either] = [cosSinFixed(x, bits), cosOrSinFixed(x, bits)]
      for (const [part, name] of ['cos', 'sin'].entries()) {
        expectWithin(34, pair[part], name, [x], bits)
        expectWithin(bits <= 1520 ? 12 : 34, either(part), name, [x], bits)
      }
    }
  })

  test('log', () => {
    for (const x of argumentsFor(bits).map((x) => half + (x >> 1n)))
      expectWithin(isTabulated ? 22 : 3, -negatedLogFixed(x, bits), 'log', [x], bits)
  })

  test('atan', () => {
    const xs = argumentsFor(bits)
    for (const [i, share] of xs.entries()) {
      const x = half + (xs[(i + 2) % xs.length] >> 1n)
      for (const y of i < 3 ? [share % x, x] : [(share * x) >> BigInt(bits)])
        expectWithin(isTabulated ? 21 : 6, atanFixed(y, x, bits), 'atan2', [y, x], bits)
    }
  })
})

test.each([100, 1000, 6000])('halving, at %i bits', (bits) => {
  for (const x of argumentsFor(bits)) {
    const values = [...byHalving(x, -1, bits), ...byHalving(x, 1, bits)]
    for (const [i, name] of ['cos', 'sin', 'cosh', 'sinh'].entries())
      expectWithin(2, values[i], name, [x], bits)
  }
})

test.each([100, 3000])('the bit-burst method, at %i bits', (bits) => {
  const bound = 10 * Math.ceil(Math.log2(bits / 8 + 1))
  for (const x of argumentsFor(bits)) {
    expectWithin(bound, expByBitBurst(x, bits), 'exp', [x], bits)
    for (const [i, value] of cosSinByBitBurst(x, bits).entries())
      expectWithin(bound, value, ['cos', 'sin'][i], [x], bits)
  }
})

test('both sides of the length up to which an argument goes in bursts', () => {
  const bits = 40_000
  const [short, long] = [63, 66].map(
    (length) => ((1n << BigInt(length)) - 1n) << BigInt(bits - length),
  )
  expect([short, long].map((x) => isBurstQuicker(x, bits))).toEqual([true, false])
  expect([999_000, 1_000_000].map((bits) => isBurstQuicker(1n, bits))).toEqual([false, true])
  for (const x of [short, long]) {
    expectWithin(40, expFixed(x, bits), 'exp', [x], bits)
    expectWithin(40, cosSinFixed(x, bits)[1], 'sin', [x], bits)
  }
})

test.each([64, 899, 900, 20_000])('rectangular splitting, at %i bits', (bits) => {
  const exp = powerSeries((k) => [1, k])
  // -log(1 - x) / x, whose terms fall as slowly as any may.
  const log = powerSeries((k) => [k, k + 1])
  for (const zeros of [3, 12, 60]) {
    const size = (1n << BigInt(bits - zeros)) - 1n - randomBits(bits - zeros - 4, 1)[0]
    for (const x of [size, -size]) {
      const powers = powersOf(x, bits)
      expectWithin(24, sumPowerSeries(exp, powers), 'exp', [x], bits)
      const product = -x * sumPowerSeries(log, powers)
      const wide = bits + zeros
      expectWithin(25, product >> BigInt(bits - zeros), 'log1p', [-x << BigInt(zeros)], wide)
    }
  }
})

test("Padé's quotient at the end of its range, for every degree and the bits that it just reaches", () => {
  for (let bits = 48; bits <= 1520; bits++) {
    const t = (1n << BigInt(bits - 26)) - 1n
    const [even, odd] = padeParts(t, 26, 1, bits)
    expectWithin(5, ((even + odd) << BigInt(bits)) / (even - odd), 'exp', [t], bits)
  }
})

test('the constants are within 2 ulps, fresh or kept', () => {
  const constants = { pi: piFixed, log2: ln2Fixed, euler: eulerFixed, catalan: catalanFixed }
  // 365 bits are made for 99, and serve up to 333.
  for (const bits of [99, 1, 333, 334, 365, 624, 2000, 2456, 9000, 10_156, 64]) {
    for (const [name, constant] of Object.entries(constants))
      expectWithin(2, constant(bits), `const_${name}`, [], bits)
    expectWithin(2, eFixed(bits), 'exp', [1n << BigInt(bits)], bits)
  }
})
