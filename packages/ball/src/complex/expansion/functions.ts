import * as F from '@exact-ts/fraction'
import { floorRoot } from '@exact-ts/integer/internal'
import * as Ball from '../../index.js'
import { type Arithmetic, log2SizeOf } from '../Arithmetic.js'
import {
  type Effort,
  type Expansion,
  type Term,
  add,
  collapse,
  isZero,
  mul,
  negate,
  ofBall,
  ofScaled,
  ofTerm,
  shift,
  tail,
  term,
} from './Expansion.js'
import * as Scaled from './Scaled.js'

// A function of an expansion is a few terms of its Taylor series, where the argument is a hair from
// a point at which those are rational. Anywhere else it is a ball.

/** A series that starts with 1, by the ratio of its k-th coefficient to the one before. None is above 1 in size. */
type Series = (k: number) => readonly [numerator: number, denominator: number]

const EXP: Series = (k) => [1, k]
const GEOMETRIC: Series = () => [-1, 1]
/** √(1 + t). */
const ROOT: Series = (k) => [3 - 2 * k, 2 * k]
/** log(1 + t) / t. */
const LOG: Series = (k) => [-k, k + 1]
/** cosh x, sinh(x) / x and atanh(x) / x in t = x², and their circular twins in t = -x². */
const COSH: Series = (k) => [1, 2 * k * (2 * k - 1)]
const SINH: Series = (k) => [1, 2 * k * (2 * k + 1)]
const ATANH: Series = (k) => [2 * k - 1, 2 * k + 1]

const ONE = (): Expansion => ofBall(Ball.ONE)

/** A k with |x| ≤ 2^k, for a known x that is not zero. */
const boundOf = (x: Expansion): bigint => collapse(x, 32).scale

/** Whether a power of x is below the precision. */
const isTiny = (x: Expansion, degree: number, { bits }: Effort): boolean =>
  isZero(x) || (Ball.isKnown(x.rest.ball) && degree * Number(boundOf(x)) < -bits)

/** For |t| ≤ 1/2, the terms from the n-th on add up to at most |t|^n (1 + 1/2 + ...) = 2|t|^n. */
const sumOf = (series: Series, t: Expansion, effort: Effort): Expansion => {
  let [sum, last] = [ONE(), ONE()]
  if (isZero(t)) return sum
  for (let k = 1; k < effort.terms; k++) {
    last = mul(mul(last, t, effort), ofTerm(term(F.unsafeMake(...series(k)), 0n)), effort)
    sum = add(sum, last, effort)
  }
  return add(sum, ofScaled(Scaled.within(BigInt(effort.terms) * boundOf(t) + 1n)), effort)
}

const inverse = ({ value, scale }: Term): Expansion =>
  ofTerm(term(F.unsafeMake(value.denominator, value.numerator), -scale))

/** The t of x = first term · (1 + t), if it is tiny. */
const excessOf = (x: Expansion, effort: Effort): Expansion | undefined => {
  const t = x.terms.length === 0 ? undefined : mul(tail(x), inverse(x.terms[0]), effort)
  return t && isTiny(t, 1, effort) ? t : undefined
}

const div = (x: Expansion, y: Expansion, effort: Effort): Expansion => {
  const [t, w] = [excessOf(y, effort), effort.bits]
  return t === undefined
    ? ofScaled(Scaled.div(collapse(x, w), collapse(y, w), w))
    : mul(mul(x, inverse(y.terms[0]), effort), sumOf(GEOMETRIC, t, effort), effort)
}

const exactRoot = ({ value: { numerator, denominator }, scale }: Term): Term | undefined => {
  if (numerator < 0n || scale % 2n !== 0n) return undefined
  const [n, d] = [floorRoot(numerator, 2n), floorRoot(denominator, 2n)]
  return n * n === numerator && d * d === denominator
    ? term(F.unsafeMake(n, d), scale / 2n)
    : undefined
}

const sqrt = (x: Expansion, effort: Effort): Expansion => {
  const t = excessOf(x, effort)
  const root = t && exactRoot(x.terms[0])
  return t && root
    ? mul(ofTerm(root), sumOf(ROOT, t, effort), effort)
    : ofScaled(Scaled.sqrt(collapse(x, effort.bits), effort.bits))
}

const exp = (x: Expansion, effort: Effort): Expansion =>
  isTiny(x, 1, effort)
    ? sumOf(EXP, x, effort)
    : ofScaled(Scaled.exp(collapse(x, effort.bits + Scaled.SATURATION_BITS), effort.bits))

/** log x, given x - 1 too. */
const logOf = (x: Expansion, excess: Expansion, effort: Effort): Expansion => {
  if (isTiny(excess, 1, effort)) return mul(excess, sumOf(LOG, excess, effort), effort)
  const w = effort.bits
  return ofBall(
    boundOf(excess) < 0n
      ? Ball.log1p(Scaled.ballAt(collapse(excess, w), 0n), w)
      : Scaled.log(collapse(x, w), w),
  )
}

type Pair = readonly [even: Expansion, odd: Expansion]

const pairNearZero = (x: Expansion, t: Expansion, effort: Effort): Pair => [
  sumOf(COSH, t, effort),
  mul(x, sumOf(SINH, t, effort), effort),
]

const cosSin = (x: Expansion, effort: Effort): Pair => {
  if (isTiny(x, 2, effort)) return pairNearZero(x, negate(mul(x, x, effort)), effort)
  // An angle that is a float stays exact, however many of its bits lie before the point.
  const angle = Scaled.ballAt(collapse(x, 4 * effort.bits), 0n)
  const [cos, sin] = Ball.cosSin(angle, effort.bits)
  return [ofBall(cos), ofBall(sin)]
}

const coshSinh = (x: Expansion, effort: Effort): Pair => {
  if (isTiny(x, 2, effort)) return pairNearZero(x, mul(x, x, effort), effort)
  // The difference cancels as many bits as x has zeros after its point, which is half the precision at most.
  const wide = { ...effort, bits: 2 * effort.bits }
  const [grown, shrunk] = [exp(x, wide), exp(negate(x), wide)]
  return [shift(add(grown, shrunk, wide), -1n), shift(add(grown, negate(shrunk), wide), -1n)]
}

const sign = (x: Expansion, { bits }: Effort): -1 | 0 | 1 | undefined =>
  Ball.sign(collapse(x, bits).ball)

const atan2 = (y: Expansion, x: Expansion, effort: Effort): Expansion => {
  const [slope, w] = [div(y, x, effort), effort.bits]
  if (!isTiny(slope, 2, effort)) {
    const [across, along] = Scaled.aligned(collapse(y, w), collapse(x, w))
    return ofBall(Ball.atan2(across, along, w))
  }
  const angle = mul(slope, sumOf(ATANH, negate(mul(slope, slope, effort)), effort), effort)
  const [along, across] = [sign(x, effort), sign(y, effort)]
  if (along === 1) return angle
  if (along === undefined || across === undefined) return ofBall(Ball.UNKNOWN)
  return add(angle, ofBall(Ball.withSignOf(Ball.pi(w), across)), effort)
}

/** Expansions: the arithmetic for results that are exact, a hair from it, or near the ends of the range. */
export const expansions = (effort: Effort): Arithmetic<Expansion> => ({
  precision: effort.bits,
  withExtraBits: (bits) => expansions({ ...effort, bits: effort.bits + bits }),
  of: ofBall,
  sign: (x) => sign(x, effort),
  log2Size: (x) => {
    const { ball, scale } = collapse(x, 64)
    return log2SizeOf(ball) + Number(scale)
  },
  negate,
  shift: (x, k) => shift(x, BigInt(k)),
  add: (x, y) => add(x, y, effort),
  sub: (x, y) => add(x, negate(y), effort),
  mul: (x, y) => mul(x, y, effort),
  div: (x, y) => div(x, y, effort),
  sqrt: (x) => sqrt(x, effort),
  exp: (x) => exp(x, effort),
  log: (x) => logOf(x, add(x, negate(ONE()), effort), effort),
  log1p: (x) => logOf(add(x, ONE(), effort), x, effort),
  cosSin: (x) => cosSin(x, effort),
  coshSinh: (x) => coshSinh(x, effort),
  atan2: (y, x) => atan2(y, x, effort),
})
