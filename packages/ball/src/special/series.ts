import * as Ball from '../index.js'
import { giveUp } from '../refine.js'

/** Term k is term k - 1 times `z · p / q`. q is positive, and p keeps one sign unless the series is asymptotic. */
export type Ratio = (k: number) => readonly [p: number | bigint, q: number | bigint]

/** The most terms times bits that one series may take, which is some seconds of work. */
const MAX_WORK = 2 ** 34

export const checkWork = (terms: number, bits: number): void =>
  void ((terms <= 2 ** 22 && terms * bits <= MAX_WORK) || giveUp())

interface Plan {
  readonly ratios: ReadonlyArray<ReturnType<Ratio>>
  /** log2 of the largest term, and of the first that is left out. */
  readonly peak: number
  readonly omitted: number
}

/**
 * 1 + the N planned terms, by rectangular splitting. The plan's sizes are for the largest |z| in the
 * ball. There are three errors, and their sum is within 4 times the greatest:
 *
 * - With z scaled to lie from 1 to 2, a rounding counts no more than the term that it belongs to.
 *   Term k has 2k from its power and 2 of its own: under 2 (N + 1)² ulps of the peak in all.
 * - A relative radius δ moves term k by at most kδ of its size: under (N + 1)² δ times the peak.
 * - What is left out is within 4 (N + 1) times its first term, as each caller shows.
 */
const sumPlanned = (z: Ball.Ball, { ratios, peak, omitted }: Plan, bits: number): Ball.Ball => {
  const count = ratios.length
  const tail = omitted + Math.log2(count + 1) + 2
  if (count === 0) return Ball.widen(Ball.ONE, tail, bits)
  checkWork(count, bits)
  const scale = z.exp + z.bits - 1
  const [shift, up, down] = [bits, Math.max(0, scale), Math.max(0, -scale)].map(BigInt)
  const powers = [1n << shift, Ball.midAt(z, scale - bits)]
  const width = Math.ceil(Math.sqrt(count))
  for (let j = 2; j <= width; j++) powers.push((powers[j >> 1] * powers[j - (j >> 1)]) >> shift)

  let sum = powers[count % width]
  for (let k = count; k > 0; k--) {
    if (k % width === 0) sum = (sum * powers[width]) >> shift
    const [p, q] = ratios[k - 1]
    if (p !== 1 || up !== 0n) sum *= BigInt(p) << up
    sum = powers[(k - 1) % width] + sum / (down === 0n ? BigInt(q) : BigInt(q) << down)
  }
  const inputError = z.rad === 0 ? -Infinity : Math.log2(z.rad) + z.exp - scale
  const error = peak + 2 * Math.log2(count + 1) + 1 + Math.max(-bits, inputError)
  return Ball.widen(Ball.ball(sum, 0, -bits, Infinity), Math.max(error, tail) + 2, Infinity)
}

/** log2 of the largest magnitude in a narrow ball. */
const sizeOf = (z: Ball.Ball): number =>
  Ball.isExactZero(z)
    ? -Infinity
    : Ball.isNarrow(z)
      ? Ball.log2Size(z) + Math.log2(1 + z.rad * 2 ** (1 - z.bits))
      : NaN

const logRatio = ([p, q]: ReturnType<Ratio>): number => Math.log2(Math.abs(Number(p)) / Number(q))

/** Enough that the roundings stay below what is left out. */
const guardFor = (count: number): number => Math.ceil(2 * Math.log2(count + 1)) + 16

/**
 * A convergent series with |p| ≤ q, whose ratios stay below 3/4 once they are: so the rest is within
 * 4 times its first term, and for |z| < 1/2 the sum is within 2|z| of 1. It is good to `w` bits of its
 * own size if its terms are positive, and otherwise to `w` bits after the point.
 */
export const convergent = (z: Ball.Ball, ratio: Ratio, w: number): Ball.Ball => {
  const size = sizeOf(z)
  if (Number.isNaN(size))
    return Ball.top(z) < 0 ? Ball.widen(Ball.ONE, Ball.top(z) + 1, w) : Ball.UNKNOWN
  const isPositive = z.mid < 0n === ratio(1)[0] < 0
  const ratios: Array<ReturnType<Ratio>> = []
  for (let [term, peak] = [0, 0]; ; peak = Math.max(peak, term)) {
    const next = ratio(ratios.length + 1)
    const step = size + logRatio(next)
    term += step
    if (step < -0.42 && term < (isPositive ? peak : 0) - w - 8) {
      return sumPlanned(
        z,
        { ratios, peak, omitted: term },
        w + guardFor(ratios.length) + (isPositive ? 0 : Math.ceil(peak)),
      )
    }
    if (ratios.push(next) % 4096 === 0) checkWork(ratios.length, w + (isPositive ? 0 : peak))
  }
}

/**
 * An asymptotic series, to `w` bits after the point, whose bound on the remainder holds after `least`
 * terms; nothing if its terms turn and grow before they are small enough.
 */
export const asymptotic = (
  z: Ball.Ball,
  ratio: Ratio,
  least: number,
  w: number,
): Ball.Ball | undefined => {
  const size = sizeOf(z)
  if (Number.isNaN(size)) return Ball.UNKNOWN
  checkWork(least, w)
  const ratios: Array<ReturnType<Ratio>> = []
  for (let [term, peak] = [0, 0]; ; peak = Math.max(peak, term)) {
    const next = ratio(ratios.length + 1)
    const step = size + logRatio(next)
    term += step
    if (ratios.length >= least && step >= 0) return undefined
    if (ratios.length >= least && term < -w - 8) {
      // Terms that are there only for the bound are too small to add. Their p / q is below
      // 4 (least + 2)⁴, so each is under 2^(-w - 14) of the last, and all are under 2^(-w - 8).
      return least > 0 && size < -w - 16 - 4 * Math.log2(least + 2)
        ? Ball.widen(Ball.ONE, -w - 8, w)
        : sumPlanned(
            z,
            { ratios, peak, omitted: term },
            w + guardFor(ratios.length) + Math.ceil(peak),
          )
    }
    ratios.push(next)
  }
}

/**
 * The sums of the even and of the odd terms of Σ a(k) / t^k, with every second of each negated. No
 * term has more than `growth` bits before its point.
 */
export const oscillating = (
  t: Ball.Ball,
  ratio: (k: number) => readonly [bigint, bigint],
  least: number,
  w: number,
  growth = 0,
): readonly [Ball.Ball, Ball.Ball] | undefined => {
  const wide = 2 * w + growth
  const z = Ball.negate(Ball.div(Ball.ONE, Ball.square(t, wide), wide))
  const [even, odd] = [0, 1].map((parity) =>
    asymptotic(
      z,
      (k) => {
        const [[p, q], [r, s]] = [ratio(2 * k + parity - 1), ratio(2 * k + parity)]
        return [p * r, q * s]
      },
      least,
      w,
    ),
  )
  const [p, q] = ratio(1)
  return even && odd && [even, Ball.div(Ball.mulInteger(odd, p, w), Ball.mulInteger(t, q, w), w)]
}
