import * as Ball from '@exact-ts/ball'
import * as Formulas from '@exact-ts/ball/special'
import * as Special from '@exact-ts/ball/special/table'
import * as Table from '@exact-ts/ball/table'
import fc from 'fast-check'
import {
  about,
  balls,
  compare,
  eighths,
  endsOf,
  isKnown,
  isWellFormed,
  make,
  pointOf,
  samples,
  show,
} from './balls'

const ENTRIES = Object.fromEntries(
  Object.entries({ ...Table, ...Special }).filter(([, entry]) => entry.arity > 0),
)

const outcome = (name, ...xs) => Table.evaluate(ENTRIES[name], xs, 64)

const withNegatives = (xs) => xs.flatMap((x) => (x.mid ? [x, { ...x, mid: -x.mid }] : [x]))

const SCALES = [-3.9e15, -1e9, -1100, -70, -3, 0, 3, 12, 70, 1100, 1e9, 3.9e15]

/** Each reaches from 0, or across it, to its scale. */
const FROM_ZERO = withNegatives(
  SCALES.flatMap((exp) => [make(0n, 1, exp), make(1n, 1, exp), make(3n, 2 ** 29, exp - 29)]),
)

const APART = withNegatives(
  SCALES.flatMap((exp) => [
    make(2n, 1.75, exp),
    make(4n, 1, exp - 2),
    make(3n << 20n, 1, exp - 21),
    make(3n << 90n, 1, exp - 91),
    make(3n, 0, exp),
  ]),
)

const PARTNERS = [Ball.ZERO, make(3n, 0, 0), make(-5n, 0, -1), make(100n, 0, 0), about(2, 1)]

/** With two arguments, x goes in each place, and in both. */
const callsWith = ({ arity }, x) =>
  arity === 1
    ? [[x]]
    : [
        [x, x],
        ...PARTNERS.flatMap((y) => [
          [x, y],
          [y, x],
        ]),
      ]

test.each(Object.keys(ENTRIES))('%s takes a ball of any width and scale', (name) => {
  const faults = []
  for (const x of [...FROM_ZERO, ...APART, Ball.UNKNOWN])
    for (const xs of callsWith(ENTRIES[name], x)) {
      const y = outcome(name, ...xs)
      // A ball that is over 1 wide and starts at 0 holds ordinary numbers, so it is never too large.
      const isOrdinary = FROM_ZERO.includes(x) && x.exp > -100
      if (typeof y === 'string' ? y === 'TooLarge' && isOrdinary : !isWellFormed(y))
        faults.push(xs.map(show).join(', '))
    }
  expect(faults).toEqual([])
})

/** Whether what is said of a ball is true of one of its points, which takes the narrowest methods. */
const agrees = (whole, part) => {
  if ([whole, part].some((y) => typeof y !== 'string' && !isKnown(y))) return true
  if (typeof whole === 'string') return part === whole
  if (typeof part === 'string') return part === 'TooLarge'
  const [[low, high], [from, to]] = [whole, part].map(endsOf)
  return compare(low, to) <= 0 && compare(from, high) <= 0
}

test.each(Object.keys(ENTRIES))('%s of a ball agrees with its points', (name) => {
  const operand = fc.oneof(
    balls(-3, 4),
    balls(-80, 7),
    fc.constantFrom(...PARTNERS),
    fc.constantFrom(...FROM_ZERO, ...APART),
  )
  const faults = samples(0.4, operand, operand, eighths, eighths).flatMap(([x, y, ...at]) => {
    const xs = [x, y].slice(0, ENTRIES[name].arity)
    const points = xs.map((z, i) => pointOf(z, at[i])).map(([n, exp]) => make(n, 0, exp))
    return agrees(outcome(name, ...xs), outcome(name, ...points))
      ? []
      : [`${xs.map(show).join(', ')} at ${at.join()}`]
  })
  expect(faults).toEqual([])
})

test('the formulas need no check of the domain to refuse an unknown ball, or one about a pole', () => {
  const { besselJ, besselY, upperGamma, ...unary } = Formulas
  const formulas = [
    ...Object.values(unary),
    ...'sqrt exp expm1 log log1p logRelative asin acos atan tanh asinh acosh atanh'
      .split(' ')
      .map((name) => Ball[name]),
    ...[Ball.cosSin, Ball.cosSinPi, Ball.coshSinh].map((f) => (x, w) => f(x, w)[1]),
    ...[besselJ, besselY].map((f) => (x, w) => f(2, x, w)),
    (x, w) => upperGamma(x, x, undefined, w),
  ]
  expect(formulas.filter((f) => isKnown(f(Ball.UNKNOWN, 64)))).toEqual([])
  for (const f of [Formulas.gamma, Formulas.logGamma, Formulas.digamma, Formulas.ei, Ball.log])
    expect(FROM_ZERO.filter((x) => isKnown(f(x, 64))).map(show)).toEqual([])
})

test('gamma(asin(tanh(40))) is unknown or right, and then right', () => {
  const at = (w) => Formulas.gamma(Ball.asin(Ball.tanh(Ball.integer(40), w), w), w)
  expect([30, 60, 100].map(at).every(isWellFormed)).toBe(true)
  // Γ(π/2), from mpmath.
  expect(Ball.toNumber(at(300))).toBeCloseTo(0.8905608903815393, 14)
})

test.each(['exp', 'expm1', 'exp2', 'exp10', 'sinh', 'cosh', 'gamma', 'ei', 'erfc'])(
  '%s is too large for a vast argument, whatever its radius',
  (name) => {
    const vast = outcome('exp', outcome('exp', Ball.integer(10)))
    expect(outcome(name, vast)).toBe('TooLarge')
  },
)

test('zeta is not too large over a ball that holds its zeros', () => {
  expect(outcome('zeta', make(-(3n << 20n), 1, 49))).toEqual(Ball.UNKNOWN)
  expect(Ball.isExactZero(outcome('zeta', make(-3n, 0, 69)))).toBe(true)
})

test('exp is not 0 just past the edge of its range', () => {
  for (let past = 0n; past < 40n; past++) {
    const x = make(-(BigInt(Ball.MAX_EXP_ARGUMENT) * 16n + past), 13, -4)
    const y = Ball.unlessGivenUp(() => Ball.exp(x, 64))
    if (y) expect(compare(endsOf(y)[1], [0n, 0])).toBe(1)
  }
})

const { PI, exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh } = Math

/** A function, the ends of its argument, and those of its values. */
const RANGES = [
  ['exp', -3, 5, exp(-3), exp(5)],
  ['exp', -(2 ** 200), 0, 0, 1],
  ['expm1', -(2 ** 70), -(2 ** 60), -1, -1],
  ['expm1', -4, 1, exp(-4) - 1, exp(1) - 1],
  ['exp2', -1, 3, 0.5, 8],
  ['log', 2 ** -20, 4, log(2 ** -20), log(4)],
  ['log2', 0.25, 64, -2, 6],
  ['log1p', -63 / 64, 100, log(1 / 64), log(101)],
  ['sqrt', 0, 4, 0, 2],
  ['reciprocalSqrt', 2 ** -20, 4, 0.5, 1024],
  ['cbrt', -8, 27, -2, 3],
  ['sin', -1e300, 1e300, -1, 1],
  ['sin', 1, 2, sin(1), 1],
  ['sin', 4, 6, -1, sin(6)],
  ['cos', 1, 2, cos(2), cos(1)],
  ['cos', 2, 4, -1, cos(2)],
  ['sinPi', -1e30, 1e30, -1, 1],
  ['tan', -1.4, 1.4, tan(-1.4), tan(1.4)],
  ['sec', -1, 1.25, 1, 1 / cos(1.25)],
  ['asin', -1, 1, -PI / 2, PI / 2],
  ['asin', 1 - 2 ** -20, 1, asin(1 - 2 ** -20), PI / 2],
  ['acos', -1, 0.5, acos(0.5), PI],
  ['atan', -1e30, 1e30, -PI / 2, PI / 2],
  ['atan', 0, 3, 0, atan(3)],
  ['sinh', -2, 3, sinh(-2), sinh(3)],
  ['cosh', -2, 3, 1, cosh(3)],
  ['tanh', -1e30, 1e30, -1, 1],
  ['tanh', 1, 3, tanh(1), tanh(3)],
  ['sech', -50, 60, 0, 1],
  ['csch', 1, 60, 0, 1 / sinh(1)],
  ['coth', 0.5, 60, 1, 1 / tanh(0.5)],
  ['asinh', -9, 99, Math.asinh(-9), Math.asinh(99)],
  ['acosh', 1, 3, 0, log(3 + sqrt(8))],
  ['atanh', -0.5, 63 / 64, Math.atanh(-0.5), Math.atanh(63 / 64)],
  ['erf', -1e30, 1e30, -1, 1],
]

test.each(RANGES)(
  '%s from %d to %d is about as wide as its values',
  (name, from, to, low, high) => {
    const y = ENTRIES[name].formula(about((from + to) / 2, (to - from) / 2), 64)
    expect(isKnown(y)).toBe(true)
    const [least, greatest] = endsOf(y)
    const point = (t) => [BigInt(Math.round(t * 2 ** 60)), -60]
    const [slack, spare] = [1e-5, high - low + 1e-5]
    expect([compare(least, point(low + slack)), compare(greatest, point(high - slack))]).toEqual([
      -1, 1,
    ])
    expect([compare(least, point(low - spare)), compare(greatest, point(high + spare))]).toEqual([
      1, -1,
    ])
  },
)

test('an angle is known unless the point may be the origin', () => {
  expect(isKnown(Ball.atan2(about(0, 1), about(-3, 2), 64))).toBe(true)
  expect(isKnown(Ball.atan2(about(2, 1.5), about(0, 1e9), 64))).toBe(true)
  expect(isKnown(Ball.atan2(about(1, 2), about(1, 2), 64))).toBe(false)
})

test.each(['erf', 'li2', 'j0', 'j1', 'ai', 'zeta', 'cos', 'acos', 'cosh'])(
  '%s narrows with a ball about 0',
  (name) => {
    const y = Table.evaluate(ENTRIES[name], [make(0n, 1, -200)], 200)
    expect(Math.log2(y.rad) + y.exp).toBeLessThan(-170)
  },
)
