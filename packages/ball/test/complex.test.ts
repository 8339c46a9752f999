import * as C from '@exact-ts/ball/complex'
import * as F from '@exact-ts/fraction'
import fc from 'fast-check'
import { loadMpfr } from '../../tooling/test/gmp'
import { balls, eighths, isKnown, lengthOf, make, pointOf, samples, show } from './balls'

// The oracle is each function's textbook definition, in MPFR, at far more bits than any enclosure has.

const ORACLE = { precision: 3000, rounding: 'halfEven' }
/** What the oracle's own roundings and cancellations leave in doubt, beside the larger of 1 and the value. */
const SLACK = F.unsafeMake(1n, 1n << 2400n)

let mpfr
beforeAll(async () => {
  mpfr = await loadMpfr()
})

const float = ([n, exponent]) => ({
  _tag: 'Finite',
  sign: n < 0n ? -1 : 1,
  significand: n < 0n ? -n : n,
  exponent,
  precision: lengthOf(n),
})
const real = (name, ...args) => mpfr(name, args, ORACLE).value
const constant = (re, im = 0) => [float([BigInt(re), 0]), float([BigInt(im), 0])]
const [ONE, TWO, I] = [constant(1), constant(2), constant(0, 1)]

const add = ([a, b], [c, d]) => [real('add', a, c), real('add', b, d)]
const sub = ([a, b], [c, d]) => [real('sub', a, c), real('sub', b, d)]
const mul = ([a, b], [c, d]) => [
  real('sub', real('mul', a, c), real('mul', b, d)),
  real('add', real('mul', a, d), real('mul', b, c)),
]
const div = (z, [c, d]) => {
  const conjugate = [c, real('sub', ONE[1], d)]
  const [norm] = mul([c, d], conjugate)
  return mul(z, conjugate).map((x) => real('div', x, norm))
}
const exp = ([x, y]) => ['cos', 'sin'].map((f) => real('mul', real('exp', x), real(f, y)))
const log = ([x, y]) => [real('log', real('hypot', x, y)), real('atan2', y, x)]
const sqrt = (z) => exp(div(log(z), TWO))
const hyperbolic = (join) => (z) => div(join(exp(z), div(ONE, exp(z))), TWO)
const leg = (z) => sqrt(sub(ONE, mul(z, z)))

const DEFINITIONS = {
  exp,
  log,
  sqrt,
  log10: (z) => div(log(z), log(constant(10))),
  sign: (z) => exp([ONE[1], log(z)[1]]),
  sinh: hyperbolic(sub),
  cosh: hyperbolic(add),
  tanh: (z) => div(hyperbolic(sub)(z), hyperbolic(add)(z)),
  asin: (z) => div(log(add(mul(I, z), leg(z))), I),
  acos: (z) => div(log(add(z, mul(I, leg(z)))), I),
  acosh: (z) => log(add(z, mul(sqrt(add(z, ONE)), sqrt(sub(z, ONE))))),
  atanh: (z) => div(sub(log(add(ONE, z)), log(sub(ONE, z))), TWO),
}

const timesTwoTo = (x, scale) =>
  scale < 0 ? F.mul(x, F.unsafeMake(1n, 1n << -BigInt(scale))) : F.mul(x, 1n << BigInt(scale))
const fraction = ([n, scale]) => timesTwoTo(F.fromInteger(n), scale)

/** Whether an expansion, whose ball is known, holds the oracle's value. */
const holds = ({ terms, rest }, { sign, significand, exponent }) => {
  const truth = fraction([BigInt(sign) * significand, exponent])
  const left = terms.reduce((x, { value, scale }) => F.sub(x, timesTwoTo(value, scale)), truth)
  const [low, high] = [-8, 8].map((at) => timesTwoTo(fraction(pointOf(rest.ball, at)), rest.scale))
  const slack = F.mul(SLACK, F.add(F.abs(truth), 1n))
  return F.lte(F.sub(low, slack), left) && F.lte(left, F.add(high, slack))
}

const asExpansion = (x) => ('terms' in x ? x : { terms: [], rest: { ball: x, scale: 0n } })

/** Checks the parts that are known, which must be most of them. */
const enclosesAll = (trials) => {
  const known = trials.flatMap(([call, { re, im }, truth]) =>
    [re, im]
      .map(asExpansion)
      .flatMap((x, at) => (isKnown(x.rest.ball) ? [[call, x, truth[at]]] : [])),
  )
  expect(known.filter(([, x, truth]) => !holds(x, truth)).map(([call]) => call)).toEqual([])
  expect(known.length).toBeGreaterThan(trials.length / 2)
}

const point = (sizes) =>
  fc
    .tuple(fc.constantFrom(1n, -1n, 3n, -5n, 9n, 12345n), sizes)
    .map(([n, size]) => make(n, 0, size - lengthOf(n)))
const points = point(fc.oneof(fc.integer({ min: -1, max: 4 }), fc.integer({ min: -120, max: -50 })))
const bits = fc.integer({ min: 24, max: 48 })
const arithmetics = fc.oneof(
  bits.map(C.balls),
  ...[2, 3].map((terms) => bits.map((w) => C.expansions({ bits: w, terms }))),
)
const exactly = (...xs) => xs.map((x) => float(pointOf(x, 0)))

describe.each(Object.entries(DEFINITIONS))('%s', (name, definition) => {
  test('encloses its values over a complex ball', () => {
    const part = fc.tuple(balls(-3, 4), eighths).filter(([x, at]) => pointOf(x, at)[0] !== 0n)
    enclosesAll(
      samples(0.2, part, part, arithmetics).map(([[re, a], [im, b], A]) => [
        `${show(re)}, ${show(im)}`,
        C[name](A, C.lift(A, { re, im })),
        definition([pointOf(re, a), pointOf(im, b)].map(float)),
      ]),
    )
  })

  test('encloses a value that is a hair from a fraction', () =>
    enclosesAll(
      samples(0.2, points, points, arithmetics).map(([re, im, A]) => [
        `${show(re)}, ${show(im)}`,
        C[name](A, C.lift(A, { re, im })),
        definition(exactly(re, im)),
      ]),
    ))
})

test('pow encloses its value', () => {
  const orZero = fc.oneof(points, fc.constant(make(0n, 0, 0)))
  enclosesAll(
    samples(1.5, points, orZero, points, orZero, arithmetics).map(([a, b, c, d, A]) => [
      [a, b, c, d].map(show).join(', '),
      C.pow(A, { re: a, im: b }, { re: c, im: d }),
      exp(mul(exactly(c, d), log(exactly(a, b)))),
    ]),
  )
})

test('a ball across a cut gives a ball that holds both sides', () => {
  const [A, z] = [C.balls(53), { re: make(-2n, 0, 0), im: make(0n, 1, -60) }]
  for (const name of ['sqrt', 'log', 'asin', 'acos', 'acosh', 'atanh'])
    for (const at of [-8, 8]) {
      const { re, im } = C[name](A, z)
      const truth = DEFINITIONS[name]([pointOf(z.re, 0), pointOf(z.im, at)].map(float))
      expect([re, im].map((x, i) => !isKnown(x) || holds(asExpansion(x), truth[i]))).toEqual([
        true,
        true,
      ])
    }
})
