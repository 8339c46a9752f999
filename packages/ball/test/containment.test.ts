import * as Special from '@exact-ts/ball/special/table'
import * as Table from '@exact-ts/ball/table'
import fc from 'fast-check'
import {
  balls,
  eighths,
  isKnown,
  loadOracle,
  make,
  pointOf,
  precisions,
  samples,
  show,
} from './balls'

let holdsValue
beforeAll(async () => {
  holdsValue = await loadOracle()
})

const positive = (arbitrary) => arbitrary.map((x) => (x.mid < 0n ? { ...x, mid: -x.mid } : x))
const wholes = (min, max) => fc.integer({ min, max }).map((n) => make(BigInt(n), 0, 0))
const beside = (n) =>
  balls(-90, -1).map((x) => make(x.mid + (BigInt(n) << BigInt(-x.exp)), x.rad, x.exp))
const upTo = (bits) =>
  fc.oneof({ arbitrary: balls(-2, Math.min(4, bits)), weight: 2 }, balls(0, bits), balls(-120, 0))
const unit = fc.oneof(upTo(0), beside(1), beside(-1))
const scales = fc.oneof(upTo(2000), beside(1))

const exact = (arbitrary) => arbitrary.map((x) => ({ ...x, rad: 0 }))
const negative = (arbitrary) => positive(arbitrary).map((x) => ({ ...x, mid: -x.mid }))

/** By entry, and method if it needs a row: the balls for each argument, and MPFR's name if it differs. */
const ELEMENTARY = {
  exp: [[upTo(26)]],
  expm1: [[upTo(12)]],
  exp2: [[upTo(20)]],
  exp10: [[upTo(20)]],
  log: [[positive(scales)]],
  log2: [[positive(scales)]],
  log10: [[positive(scales)]],
  log1p: [[fc.oneof(scales, beside(-1))]],
  sin: [[upTo(200)]],
  cos: [[upTo(200)]],
  tan: [[upTo(60)]],
  sec: [[upTo(60)]],
  csc: [[upTo(60)]],
  cot: [[upTo(60)]],
  asin: [[unit]],
  acos: [[unit]],
  atan: [[upTo(200)]],
  'atan near 0': [[exact(balls(-35, -4))]],
  atan2: [[upTo(60), upTo(60)]],
  sinh: [[upTo(20)]],
  cosh: [[upTo(20)]],
  tanh: [[upTo(10)]],
  sech: [[upTo(20)]],
  csch: [[upTo(20)]],
  coth: [[upTo(10)]],
  asinh: [[upTo(200)]],
  acosh: [[fc.oneof(positive(balls(1, 100)), beside(1))]],
  atanh: [[unit]],
  pow: [[positive(upTo(10)), fc.oneof(upTo(10), wholes(-40, 40))]],
  reciprocalSqrt: [[positive(scales)], 'rec_sqrt'],
  cbrt: [[scales]],
  hypot: [[upTo(60), upTo(60)]],
  agm: [[positive(upTo(60)), positive(upTo(60))]],
}

const SPECIAL = {
  gamma: [[upTo(10)]],
  lgamma: [[upTo(10)]],
  digamma: [[upTo(10)]],
  beta: [[upTo(5), upTo(5)]],
  erf: [[upTo(5)]],
  erfc: [[upTo(7)]],
  ei: [[upTo(9)], 'eint'],
  li2: [[fc.oneof(upTo(20), beside(1))]],
  zeta: [[fc.oneof(upTo(9), beside(1))]],
  'zeta of points': [[exact(positive(balls(0, 5)))]],
  j0: [[upTo(9)]],
  j1: [[upTo(9)]],
  y0: [[positive(upTo(9))]],
  y1: [[positive(upTo(9))]],
  'y0 of points': [[exact(positive(balls(-8, 3)))]],
  'yn of a high order': [[exact(positive(balls(0, 3))), wholes(180, 260)]],
  'jn far out': [[exact(balls(5, 90)), wholes(2, 40)]],
  jn: [[upTo(9), wholes(-30, 30)]],
  yn: [[positive(upTo(9)), fc.oneof(wholes(-9, 9), wholes(0, 200))]],
  ai: [[upTo(6)]],
  gammaInc: [[fc.oneof(balls(-2, 5), wholes(-9, 9)), positive(balls(-6, 7))], 'gamma_inc'],
  'gammaInc of points': [[exact(balls(-2, 5)), exact(positive(balls(-3, 4)))], 'gamma_inc'],
  'gammaInc far out': [[exact(balls(0, 6)), exact(positive(balls(7, 8)))], 'gamma_inc'],
  'gammaInc far below 0': [
    [exact(negative(balls(10, 11))), exact(positive(balls(3, 5)))],
    'gamma_inc',
  ],
  'gammaInc near 0': [[exact(balls(-45, -15)), exact(positive(balls(-3, 2)))], 'gamma_inc'],
}

/** MPFR takes the order of a Bessel function first, as a machine integer. */
const argumentsFor = (name, points) =>
  /^[jy]n$/.test(name) ? [Number(points[1][0]), points[0]] : points

const check = (entry, name, cases) => {
  let checked = 0
  for (const [xs, at, w] of cases) {
    const y = Table.evaluate(entry, xs, w)
    const call = `${name}(${xs.map(show).join(', ')}) at ${at.join()} eighths and ${w} bits`
    if (y === 'TooLarge') throw new Error(`${call} is in range`)
    if (y === 'OutOfDomain' || !isKnown(y)) continue
    const points = xs.map((x, i) => pointOf(x, at[i]))
    const verdict = holdsValue(y, name, argumentsFor(name, points))
    if (verdict === false) throw new Error(`${call} is not in ${show(y)}`)
    if (verdict) checked++
  }
  // Unknown is always right, so it must not be the usual answer.
  expect(checked).toBeGreaterThan(cases.length / 5)
}

describe.each([
  ['elementary', Table, ELEMENTARY, 1],
  ['special', Special, SPECIAL, 0.3],
])('%s functions', (_, table, rows, share) => {
  test.each(Object.keys(rows))("%s holds MPFR's value at every point", (row) => {
    const [name] = row.split(' ')
    const [operands, theirs = name] = rows[row]
    const places = fc.tuple(eighths, eighths)
    check(table[name], theirs, samples(share, fc.tuple(...operands), places, precisions))
  })
})

test.each(['exp', 'log', 'sin', 'atan', 'erf', 'j0', 'li2'])(
  '%s holds it at thousands of bits',
  (name) => {
    const long = fc
      .tuple(positive(balls(-2, 3)), fc.constantFrom(700, 1500, 3000))
      .map(([x, extra]) => [make((x.mid << BigInt(extra)) / 3n, x.rad, x.exp - extra)])
    const cases = samples(0.03, long, fc.tuple(eighths), fc.integer({ min: 1000, max: 3000 }))
    check({ ...Table, ...Special }[name], name, cases)
  },
)

test('a sine holds its value over a ball whose ends, rounded outward, are half a turn apart', () => {
  for (let mid = 8n; mid < 60n; mid++)
    for (let at = -8; at <= 8; at++) {
      const x = make(mid, 1.5, 0)
      expect(holdsValue(Table.sin.formula(x, 53), 'sin', [pointOf(x, at)])).toBe(true)
    }
})

test.each([
  ['pi', 'const_pi', []],
  ['ln2', 'const_log2', []],
  ['euler', 'const_euler', []],
  ['catalan', 'const_catalan', []],
  ['e', 'exp', [[1n, 0]]],
])('the constant %s is in its ball', (name, theirs, args) => {
  for (const w of [8, 53, 64, 333, 2000])
    expect(holdsValue(Table[name].formula(w), theirs, args)).toBe(true)
})
