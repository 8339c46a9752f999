import { MAX_EXPONENT } from '@exact-ts/core'
import { factorialOf } from '@exact-ts/integer/internal'
import * as Ball from '../index.js'
import { gamma, rootOfPi } from './gamma.js'
import { bitsOfExp } from './integrals.js'
import { asymptotic, checkWork, convergent, oscillating } from './series.js'

type Ball = Ball.Ball

/** Past this, and past the precision, n! is quicker as a value of the gamma function. */
const MAX_EXACT_FACTORIAL = 2000

const factorial = (n: number, w: number): Ball =>
  n <= Math.max(MAX_EXACT_FACTORIAL, 2 * w)
    ? Ball.integer(factorialOf(n))
    : gamma(Ball.integer(n + 1), w)

/** Gives up on a sum whose terms rise by `growth` bits and cancel, if that would take over a second or so. */
const checkCancelling = (terms: number, growth: number): void => checkWork(terms, 32 * growth)

/** The cosine and sine of x - eighths · π/4, for an odd count of eighths, times √2. */
const phase = (x: Ball, eighths: number, w: number): readonly [Ball, Ball] => {
  let [cos, sin] = Ball.cosSin(x, w)
  ;[cos, sin] = [Ball.add(cos, sin, w), Ball.sub(sin, cos, w)]
  for (let turned = 1; turned < eighths % 8; turned += 2) [cos, sin] = [sin, Ball.negate(cos)]
  return [cos, sin]
}

/** J and Y by Hankel's expansion, if x is far enough out. */
const farOut = (n: number, x: Ball, w: number): readonly [j: Ball, y: Ball] | undefined => {
  if (Ball.toNumber(x) < Math.max(w / 3, n)) return undefined
  // Term k is below (n² / 2x)^k / k!.
  const growth = Math.ceil((0.73 * n * n) / Ball.toNumber(x))
  // The remainder is within its first term after n terms, and always within 2 e^(n²/x) times it (DLMF
  // 10.17.14), which is below 4 where 2n² ≤ x.
  const least = 2 * n * n <= Ball.toNumber(x) ? 0 : Math.ceil(n / 2)
  checkCancelling(least, growth)
  checkWork(32 * least, w)
  if (x.rad !== 0 && growth > x.bits) return [Ball.UNKNOWN, Ball.UNKNOWN]
  const sums = oscillating(
    x,
    (k) => [4n * BigInt(n) ** 2n - BigInt(2 * k - 1) ** 2n, BigInt(8 * k)],
    least,
    w,
    growth,
  )
  if (sums === undefined) return undefined
  const [[p, q], [cos, sin]] = [sums, phase(x, 2 * (n % 4) + 1, w)]
  const scale = Ball.sqrt(Ball.mul(Ball.pi(w), x, w), w)
  return [
    Ball.div(Ball.sub(Ball.mul(cos, p, w), Ball.mul(sin, q, w), w), scale, w),
    Ball.div(Ball.add(Ball.mul(sin, p, w), Ball.mul(cos, q, w), w), scale, w),
  ]
}

/** (x/2)^n / n! and -x²/4, which start and drive the power series. */
const seriesStart = (n: number, x: Ball, w: number): readonly [Ball, Ball] => {
  const half = Ball.shift(x, -1)
  if (n * Ball.top(half) < -2 * MAX_EXPONENT && Ball.isNarrow(x)) Ball.giveUp()
  return [
    n === 0 ? Ball.ONE : Ball.div(Ball.powInteger(half, BigInt(n), w), factorial(n, w), w),
    Ball.negate(Ball.square(half, w + 2 * bitsOfExp(x) + 40)),
  ]
}

/** J(n, x), for n ≥ 0 and x > 0. */
export const besselJ = (n: number, x: Ball, w: number): Ball => {
  if (Ball.isVague(x)) return Ball.UNKNOWN
  const far = farOut(n, x, w)
  if (far) return far[0]
  // The sum is smaller than its first term by about this many bits.
  const size = Ball.toNumber(x)
  const extra =
    n === 0
      ? 0
      : Math.ceil(Math.min(1.45 * size, (0.73 * size * size) / n, n * Math.log2(size + 2)))
  checkCancelling(extra, extra)
  if (x.rad !== 0 && extra > 4 * x.bits) return Ball.UNKNOWN
  const [first, z] = seriesStart(n, x, w)
  return Ball.mul(
    first,
    convergent(
      z,
      (k) => [1, k * (n + k) < 2 ** 53 ? k * (n + k) : BigInt(k) * BigInt(n + k)],
      w + extra,
    ),
    w,
  )
}

/**
 * Y(n, x) for n > 2w, where w is 16 more than the bits `given`, and x² ≤ n, where each term of the finite sum in DLMF 10.8.1 is below half of
 * the last, so that those left out are within twice the first. The rest of that formula is below
 * 2^60 f, where f = (x/2)^n / n! < 4^-n. Beside a sum that is divided by n f, that is below 2^-w.
 */
const highOrderY = (n: number, x: Ball, given: number): Ball => {
  const w = given + 16
  checkWork(w, 16 * w)
  const [first, z] = seriesStart(n, x, w)
  let [term, sum] = [Ball.ONE, Ball.ZERO]
  for (let k = 1; k <= w && Ball.top(term) > -given; k++) {
    sum = Ball.add(sum, term, w)
    term = Ball.divInteger(Ball.mul(term, Ball.negate(z), w), k * (n - k), w)
  }
  const whole = Ball.widen(sum, Math.max(Ball.top(term), -w) + 2, w)
  return Ball.negate(Ball.div(Ball.div(whole, Ball.mulInteger(first, n, w), w), Ball.pi(w), w))
}

/** Y(n, x), for n ≥ 0 and x > 0. Near in, by the series with harmonic numbers (DLMF 10.8.1). */
export const besselY = (n: number, x: Ball, given: number): Ball => {
  if (Ball.isVague(x) || !Ball.isNarrow(x)) return Ball.UNKNOWN
  const far = farOut(n, x, given)
  if (far) return far[1]
  if (n > 2 * (given + 16) && Ball.toNumber(x) ** 2 <= n) return highOrderY(n, x, given)
  const w = given + bitsOfExp(x) + 24
  checkWork(16 * (n + 2 * Ball.toNumber(x) + w / 4), w)
  const [first, z] = seriesStart(n, x, w)
  let [head, weight] = [
    Ball.ZERO,
    Ball.shift(Ball.negate(Ball.add(Ball.log(Ball.shift(x, -1), w), Ball.euler(w), w)), 1),
  ]
  for (
    let k = 0, term = n === 0 ? Ball.ZERO : Ball.div(Ball.ONE, Ball.mulInteger(first, n, w), w);
    k < n;
    k++
  ) {
    head = Ball.add(head, term, w)
    weight = Ball.add(weight, Ball.ratio(1n, BigInt(k + 1), w), w)
    if (k < n - 1)
      term = Ball.divInteger(Ball.mul(term, Ball.negate(z), w), (k + 1) * (n - k - 1), w)
  }
  let [term, sum] = [first, Ball.ZERO]
  for (let k = 1; k <= Ball.toNumber(x) + 1 || Ball.top(term) > -given; k++) {
    if (!Ball.isKnown(term)) return Ball.UNKNOWN
    sum = Ball.add(sum, Ball.mul(term, weight, w), w)
    term = Ball.divInteger(Ball.mul(term, z, w), k * (n + k), w)
    weight = Ball.add(weight, Ball.ratio(BigInt(n + 2 * k), BigInt(k * (n + k)), w), w)
  }
  // From here each term is below a third of the last, and each weight at most 2 above it. So the rest
  // is within |term| Σ (|weight| + 2j) / 3^j = 3/2 |term| (|weight| + 1).
  return Ball.negate(
    Ball.div(
      Ball.add(head, Ball.widen(sum, Ball.top(term) + Math.max(0, Ball.top(weight)) + 2, w), w),
      Ball.pi(w),
      w,
    ),
  )
}

const airyRatio = (k: number): readonly [bigint, bigint] => [
  BigInt((6 * k - 5) * (6 * k - 1)),
  BigInt(72 * k),
]

/** Airy's Ai far out (DLMF 9.7.5 and 9.7.9), where ζ = 2/3 |x|^(3/2). Each remainder is within its first term. */
const airyFarOut = (x: Ball, w: number): Ball | undefined => {
  const wide = w + 2 * Ball.top(x)
  checkWork(wide / 64, wide)
  const root = Ball.sqrt(Ball.abs(x), wide)
  const zeta = Ball.divInteger(Ball.shift(Ball.mul(Ball.abs(x), root, wide), 1), 3, wide)
  const scale = Ball.mul(rootOfPi(w), Ball.sqrt(Ball.shift(root, x.mid < 0n ? 1 : 2), w), w)
  if (x.mid > 0n) {
    const sum = asymptotic(Ball.div(Ball.negate(Ball.ONE), zeta, w + 16), airyRatio, 0, w)
    return sum && Ball.div(Ball.mul(Ball.exp(Ball.negate(zeta), w), sum, w), scale, w)
  }
  const sums = oscillating(zeta, airyRatio, 1, w)
  const [cos, sin] = phase(zeta, 1, w)
  return (
    sums && Ball.div(Ball.add(Ball.mul(cos, sums[0], w), Ball.mul(sin, sums[1], w), w), scale, w)
  )
}

export const airy = (x: Ball, given: number): Ball => {
  if (Ball.isVague(x)) return Ball.UNKNOWN
  const zeta = (2 / 3) * Math.abs(Ball.toNumber(x)) ** 1.5
  const far = zeta > given / 3 ? airyFarOut(x, given) : undefined
  if (far) return far
  const w = given + Math.ceil((x.mid > 0n ? 2 : 1) * zeta * Math.LOG2E) + 16
  const cube = Ball.mul(Ball.square(x, w), x, w)
  const [even, odd] = [-1, 1].map((offset) =>
    convergent(cube, (k) => [1, 3 * k * (3 * k + offset)], w),
  )
  // Ai(0) = 1 / (3^(2/3) Γ(2/3)) and -Ai'(0) = 1 / (3^(1/3) Γ(1/3)), whose product is 1 / (2√3 π).
  const slope = Ball.div(
    Ball.ONE,
    Ball.mul(
      Ball.exp(Ball.divInteger(Ball.log(Ball.integer(3), w), 3, w), w),
      gamma(Ball.ratio(1n, 3n, w + 32), w),
      w,
    ),
    w,
  )
  const height = Ball.div(
    Ball.ONE,
    Ball.mul(Ball.mul(Ball.sqrt(Ball.integer(12), w), Ball.pi(w), w), slope, w),
    w,
  )
  return Ball.sub(Ball.mul(height, even, w), Ball.mul(Ball.mul(slope, x, w), odd, w), w)
}
