import fc from 'fast-check'
import * as Ball from '../src'
import { digamma, gamma, logGamma } from '../src/special/gamma'
import { reciprocalGammaSeries } from '../src/special/reciprocalGamma'
import { rising } from '../src/special/rising'
import { stirlingSeries, stirlingStart } from '../src/special/stirling'
import { hasTaylorTable, reciprocalGamma } from '../src/special/taylor'
import { holdsPoint, isKnown, loadOracle, make, pointOf, show } from './balls'

let holdsValue
beforeAll(async () => {
  holdsValue = await loadOracle()
})

const randomBits = (bits) => fc.sample(fc.noBias(fc.bigInt(0n, (1n << BigInt(bits)) - 1n)), 1)[0]

/** A little above a multiple of 1/64, with all its bits in use. */
const near = (x, bits, rad = 0) =>
  make((BigInt(64 * x) << BigInt(bits - 6)) + randomBits(bits - 6), rad, -bits)

const exactly = (x) => make(BigInt(64 * x), 0, -6)

const pointsOf = (x) => (x.rad === 0 ? [0] : [-8, 8]).map((eighths) => pointOf(x, eighths))

const expectHeld = (y, name, x) => {
  for (const point of pointsOf(x))
    if (!isKnown(y) || !holdsValue(y, name, [point]))
      throw new Error(`${name} of ${show(x)} is not in ${show(y)}`)
}

/** Both sides of reflection, of pairing, of long products and of the start of Stirling's series. */
const argumentsFor = (w) => {
  const start = stirlingStart(w + 12)
  const places = [-20, -6, -5, -1, -0.5, 0, 0.25, 0.5, 1, 2, 6, 7, 8.5, 127.5, 128.5, 160]
  return [
    ...[...places, start - 0.5, start, start + 32, -start, -start - 1].map((x) => near(x, w)),
    ...[-2.5, 0.5, 1.5, 3, 20].map(exactly),
    ...[-3.25, 0.5, 1.25, 12, 40].map((x) => near(x, w, 2 ** 29)),
  ]
}

const checkFamily = (w) => {
  for (const x of argumentsFor(w)) {
    const y = gamma(x, w)
    expectHeld(y, 'gamma', x)
    if (x.rad === 0) expect(y.bits - Math.log2(y.rad)).toBeGreaterThan(w - 8)
    if (w < 2000) expectHeld(logGamma(x, w), 'lgamma', x)
  }
}

const earnTable = (w) => {
  let requests = 1
  while (!hasTaylorTable(w)) requests++
  return requests
}

// The tables only grow, so the order of these tests matters.
describe.each([64, 116, 117, 361, 1100])('at %i bits', (w) => {
  test('gamma holds its value before there is a table, as one is made, and after', () => {
    checkFamily(w)
    earnTable(w + 20)
    checkFamily(w)
  })

  test('digamma holds its value', () => {
    for (const x of argumentsFor(w).filter((_, i) => i % 3 === 0))
      expectHeld(digamma(x, w), 'digamma', x)
  })
})

test('a table is not made for a few values, nor past its limit', () => {
  expect(earnTable(1280)).toBeGreaterThan(20)
  for (let i = 0; i < 200; i++) expect(hasTaylorTable(5121)).toBe(false)
})

test.each([32, 200, 1280])('every piece of 1/Γ holds its value, to its ends, at %i bits', (w) => {
  earnTable(w)
  for (let step = -16; step <= 16; step++) {
    const end = BigInt(step) << BigInt(w - 5)
    const zs = [
      make(end, 0, -w),
      make(end - 1n, 0, -w),
      near(step / 32, w),
      near(step / 32, w, 2 ** 20),
    ]
    for (const z of step === 16 ? zs.slice(0, 2) : step === -16 ? [zs[0], ...zs.slice(2)] : zs) {
      const x = make(z.mid + (1n << BigInt(w)), z.rad, -w)
      expectHeld(Ball.div(Ball.ONE, reciprocalGamma(z, w), w + 32), 'gamma', x)
    }
  }
})

test('1/Γ is unknown for a ball that reaches past the bound on its slope', () => {
  earnTable(64)
  expect(isKnown(reciprocalGamma(make(0n, 8, 0), 64))).toBe(false)
})

test.each([60, 400, 1500])('the series of 1/Γ(1 + u/2) is 2/√π at 1, to %i bits', (bits) => {
  const sum = reciprocalGammaSeries(bits).reduce((total, c) => total + c)
  expectHeld(Ball.div(Ball.ONE, make(sum, 2 ** 19, -bits), bits), 'gamma', exactly(1.5))
})

test.each([0, 1, 2, 5, 6, 7, 9, 127, 128, 159, 160])(
  '%i rising factors hold their exact product',
  (r) => {
    for (const x of [0.5, 1, 3.5, 100].flatMap((x) => [
      near(x, 90),
      near(x, 90, 2 ** 29),
      exactly(x),
    ]))
      for (const [n, exp] of pointsOf(x)) {
        let product = 1n
        for (let k = 0; k < r; k++) product *= n + (BigInt(k) << BigInt(-exp))
        const y = rising(x, 0, r, 80)
        expect(isKnown(y) && holdsPoint(y, [product, r * exp])).toBe(true)
      }
  },
)

test.each([40, 300, 1000])(
  "Stirling's series at %i bits holds what log Γ and ψ leave for it",
  (w) => {
    // The main terms are far more precise than the series, so they hide nothing of its error.
    const wide = w + 200
    const constant = Ball.shift(Ball.log(Ball.shift(Ball.pi(wide), 1), wide), -1)
    for (const size of [stirlingStart(w), 511, 512, 1e6, 2 ** 30]) {
      const z = near(size, w)
      const log = Ball.log(z, wide)
      const main = Ball.sub(Ball.mul(Ball.sub(z, Ball.HALF, wide), log, wide), z, wide)
      const [plain, derived] = [false, true].map((isDerivative) =>
        stirlingSeries(z, isDerivative, w),
      )
      expectHeld(Ball.add(Ball.add(main, constant, wide), plain, wide), 'lngamma', z)
      const tail = Ball.div(Ball.add(Ball.HALF, derived, wide), z, wide)
      expectHeld(Ball.sub(log, tail, wide), 'digamma', z)
    }
  },
)

test('rising factors of a wide ball hold their greatest product, or are unknown', () => {
  const product = Array.from({ length: 40 }, (_, k) => BigInt(35 + k)).reduce((a, b) => a * b)
  expect(holdsPoint(rising(make(20n, 15, 0), 0, 40, 80), [product, 0])).toBe(true)
})

test("Stirling's series holds its value where that is below the last bit", () => {
  // At 2^50 it is a hair below 1 / (12 · 2^50), and so between these two.
  const y = stirlingSeries(make(1n, 0, 50), false, 40)
  expect([-54, -53].map((exp) => holdsPoint(y, [1n, exp]))).toEqual([true, true])
})
