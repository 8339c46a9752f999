import { bitLength } from '@exact-ts/integer'
import { dotOfDoubles, realSpan, toDoubles } from './doubles.js'
import type { Approximation, Line, Problem } from './fixed.js'

/** Whether X*·X is within 1/4 of the identity in norm. That is so coarse that doubles can tell. */
const areNearlyOrthonormal = ({ point, width }: Problem, vectors: ReadonlyArray<Line>): boolean => {
  const spans = vectors.map((line) => realSpan(toDoubles(line, point), width))
  const limit = 1 / (8 * width * vectors.length)
  return spans.every(([x], j) =>
    spans
      .slice(0, j + 1)
      .every((span, i) =>
        span.every((y, k) => Math.abs(dotOfDoubles(x, y) - (i === j && k === 0 ? 1 : 0)) < limit),
      ),
  )
}

/**
 * log2 of a bound, in units, on how far each value is from the true one of the same rank in order; infinite if
 * there is none. By Kahan's theorem it is √2·‖A·X - X·D‖ over the least singular value of X. With
 * the vectors that a tall matrix lacks, that comes to less than 3 times the Frobenius norm of
 * the residuals. By Weyl's, the cutting of the entries adds less than the root of their count.
 */
export const radiusOf = (problem: Problem, { us, vs, residualBits }: Approximation): number =>
  (us === vs ? [vs] : [us, vs]).every((vectors) => areNearlyOrthonormal(problem, vectors))
    ? residualBits + 2 + Math.ceil(Math.log2(2 * us.length * us[0].length) / 2)
    : Infinity

/**
 * log2 of the least gap between neighbouring values that differ within `precision` bits. By Davis and Kahan's
 * theorem, the error of a vector is at most the radius over its gap.
 */
export const leastGap = (sorted: Line, precision: number): number =>
  sorted.slice(1).reduce((least, value, k) => {
    const gap = bitLength(value - sorted[k])
    return gap > 0 && gap >= bitLength(value) - precision - 1 ? Math.min(least, gap - 1) : least
  }, Infinity)
