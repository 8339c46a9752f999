import * as Ball from '@exact-ts/ball'
import fc from 'fast-check'
import {
  about,
  balls,
  compare,
  eighths,
  endsOf,
  holds,
  holdsPoint,
  isKnown,
  isWellFormed,
  make,
  pointOf,
  precisions,
  samples,
  show,
} from './balls'

const sum = ([a, p], [b, q]) => {
  const exp = Math.min(p, q)
  return [(a << BigInt(p - exp)) + (b << BigInt(q - exp)), exp]
}
const product = ([a, p], [b, q]) => [a * b, p + q]
const negated = ([a, p]) => [-a, p]
const signOf = (point) => compare(point, [0n, 0])

const any = fc.oneof(balls(-3, 3), balls(-80, 80), balls(-1500, 1500))
const cases = samples(12, any, any, eighths, eighths, precisions)

/** Each tells whether an operation on the balls x and y is right at their points a and b. */
const CLAIMS = {
  ball: (x, _, a, __, w) => holdsPoint(Ball.ball(x.mid, x.rad, x.exp, w), a),
  add: (x, y, a, b, w) => holdsPoint(Ball.add(x, y, w), sum(a, b)),
  sub: (x, y, a, b, w) => holdsPoint(Ball.sub(x, y, w), sum(a, negated(b))),
  mul: (x, y, a, b, w) => holdsPoint(Ball.mul(x, y, w), product(a, b)),
  div: (x, y, a, b, w) => {
    const z = Ball.div(x, y, w)
    const [low, high] = endsOf(y).map(signOf)
    if (low * high <= 0) return !isKnown(z)
    return isKnown(z) && holds(z, (end) => signOf(b) * compare(a, product(end, b)))
  },
  sqrt: (x, _, a, __, w) => {
    const z = Ball.sqrt(x, w)
    if (signOf(endsOf(x)[0]) < 0) return !isKnown(z)
    return isKnown(z) && holds(z, (end) => (end[0] < 0n ? 1 : compare(a, product(end, end))))
  },
  powInteger: (x, _, a, __, w) =>
    holdsPoint(Ball.powInteger(x, BigInt(w % 7), w), [a[0] ** BigInt(w % 7), a[1] * (w % 7)]),
  ratio: (x, y, _, __, w) => {
    const d = y.mid * y.mid || 1n
    return holds(Ball.ratio(x.mid, d, w), (end) => compare([x.mid, 0], product(end, [d, 0])))
  },
  abs: (x, _, a) => holdsPoint(Ball.abs(x), a[0] < 0n ? negated(a) : a),
  widen: (x, y, a, b, w) =>
    holdsPoint(Ball.widen(x, y.exp, w), sum(a, [b[0] < 0n ? -1n : 1n, y.exp])),
  hull: (x, y, a, b, w) => [a, b].every((point) => holdsPoint(Ball.hull([x, y], w), point)),
  endsOf: (x, _, a) => {
    const [low, high] = Ball.endsOf(x).map((end) => pointOf(end, 0))
    return compare(low, a) <= 0 && compare(a, high) <= 0
  },
  top: (x, _, a) =>
    a[0] === 0n || [a, negated(a)].every((point) => compare(point, [1n, Ball.top(x)]) < 0),
  sign: (x) => {
    const [low, high] = endsOf(x).map(signOf)
    return Ball.sign(x) === (low === high ? low : undefined)
  },
  compare: (x, y, a, b) => (Ball.compare(x, y) ?? compare(a, b)) === compare(a, b),
  floor: (x, _, [n, exp]) => {
    const floor = Ball.floor(x)
    return floor ? compare(pointOf(floor, 0), [n << BigInt(exp), 0]) === 0 : x.rad !== 0
  },
}

test.each(Object.keys(CLAIMS))('%s is right at every point, by exact arithmetic', (name) => {
  const wrong = cases
    .filter(([x, y, s, t, w]) => !CLAIMS[name](x, y, pointOf(x, s), pointOf(y, t), w))
    .map(([x, y, s, t, w]) => `${show(x)} at ${s}/8, ${show(y)} at ${t}/8, ${w} bits`)
  expect(wrong.slice(0, 3)).toEqual([])
})

test('exact operands lose no more than the last bits', () => {
  for (const [x, y, , , w] of cases.filter(([x, y]) => x.rad + y.rad === 0 && x.mid * y.mid !== 0n))
    for (const z of [Ball.mul(x, y, w), Ball.div(x, y, w), Ball.sqrt(Ball.abs(x), w)])
      expect(z.rad).toBeLessThanOrEqual(2 ** (z.bits - w + 3))
})

test('an unknown operand gives an unknown result', () => {
  for (const f of [Ball.add, Ball.sub, Ball.mul, Ball.div])
    for (const x of [Ball.ZERO, about(3, 1), Ball.UNKNOWN])
      expect([f(x, Ball.UNKNOWN, 60), f(Ball.UNKNOWN, x, 60)].filter(isKnown)).toEqual([])
})

test('an exponent is never rounded', () => {
  const cube = (exp) => Ball.powInteger(make(1n, 0, exp), 3n, 60)
  expect(cube(2e15 + 1)).toEqual(make(1n, 0, 6e15 + 3))
  expect(isKnown(cube(4e15 + 1))).toBe(false)
  const tiny = cube(-4e15 - 1)
  expect(isKnown(tiny) && isWellFormed(tiny)).toBe(true)
  expect(endsOf(tiny).map(signOf)).toEqual([-1, 1])
})
