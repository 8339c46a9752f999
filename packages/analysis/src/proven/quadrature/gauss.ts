import * as Ball from '@exact-ts/ball'
import * as B from '@exact-ts/float'
import { dyadic } from '@exact-ts/float/internal'
import { CONTINUOUS } from '../bounds/Bound.js'
import { type Point, floatPoint, valueAt } from '../bounds/Point.js'
import { type Cell, spanOf } from '../bounds/View.js'
import type { Term } from '../formula/Term.js'
import * as Range from '../Range.js'
import type { Study } from '../Study.js'
import { discOf } from './discs.js'
import { type Node, costOfNodes, gaussNodes } from './legendre.js'
import { sampler } from './sample.js'

// Gauss-Legendre quadrature with a proven error. If f is analytic and within M of a constant inside
// the ellipse with foci ±1 whose half-axes add up to ρ ≥ 2, the rule of n ≥ 2 points on [-1, 1] errs
// by at most (64/15) M ρ^(2 - 2n) / (ρ² - 1) < 8 M ρ^(-2n). The disc of radius (ρ + 1/ρ) / 2 holds it.

type Range = Range.Range

/** The values of log2 ρ that are tried, for as long as each lowers the degree. */
const ELLIPSES = [1, 2, 3, 5, 8, 16]

/** The degrees 2, 4, 6, 8, 12, 16, 24, ...: few enough that their nodes are shared. */
const roundedUp = (degree: number): number => {
  let n = 2
  while (n < degree) n += n < 8 ? 2 : (n & (n - 1)) === 0 ? n / 2 : n / 3
  return n
}

/** The most points in one rule. It suffices at ρ = 4, which a cell has that is its own width from a singularity. */
const maxDegree = (bits: number): number => roundedUp(bits / 4 + 6)

/**
 * The integral over a cell, if one rule gives it to within 2^-bits of `scale`, or of the size of the
 * function there times the width. `height` bounds the function on the cell.
 */
export type Rule = (cell: Cell, height: Range, scale: B.Float) => Range | undefined

export const gaussRule = (study: Study, bits: number): Rule => {
  const { w, up } = study
  const rules = new Map<number, ReadonlyArray<Node>>()
  const samplers = new Map<Term, (x: Ball.Ball) => Ball.Ball>()

  const apply = ({ from, to, formula }: Cell, degree: number): Range => {
    if (!rules.has(degree)) study.spend(costOfNodes(degree))
    const nodes = rules.get(degree) ?? gaussNodes(degree, w)
    rules.set(degree, nodes)
    const f = samplers.get(formula) ?? sampler(study, formula)
    samplers.set(formula, f)
    const [a, b] = [from, to].map(({ x }) => Range.toBall(x, w))
    const [middle, half] = [Ball.add(a, b, w), Ball.sub(b, a, w)].map((x) => Ball.shift(x, -1))
    const sum = nodes.reduce((total, [x, weight]) => {
      const offset = Ball.mul(half, x, w)
      const pair = Ball.add(f(Ball.add(middle, offset, w)), f(Ball.sub(middle, offset, w)), w)
      return Ball.add(total, Ball.mul(weight, pair, w), w)
    }, Ball.ZERO)
    return Range.fromBall(Ball.mul(sum, half, w))
  }

  /** The size that the error is measured against, as a power of two. A bound may be far too high, so values come first. */
  const yardstick = (cell: Cell, centre: Point, height: Range, half: B.Float): number => {
    for (const point of [centre, cell.from, cell.to]) {
      const value = valueAt(study, point, cell.formula)
      if (value.grade === CONTINUOUS && Range.strictSign(value) !== 0)
        return Range.top(Range.least(value)) + Range.top(half)
    }
    return Range.top(Range.most(height)) + Range.top(half)
  }

  return (cell, height, scale) => {
    if (cell.formula.hasBranch) return undefined
    const span = spanOf(cell)
    const half = B.ldexp(Range.width(span, study), -1, up)
    const middle = B.ldexp(B.add(span.low, span.high, up), -1, up)
    const centre = floatPoint(middle)
    // How far the true middle may be from that float.
    const drift = B.ldexp(
      Range.most(
        Range.sub(
          Range.add(cell.from.x, cell.to.x, study),
          Range.only(B.ldexp(middle, 1, up)),
          study,
        ),
      ),
      -1,
      up,
    )
    const known = Math.max(Range.top(scale), yardstick(cell, centre, height, half))

    let best: { readonly degree: number; readonly error: number } | undefined
    for (const ellipse of ELLIPSES) {
      const stretch = dyadic((1n << BigInt(2 * ellipse)) + 1n, -ellipse - 1)
      const disc = discOf(study, cell.formula, centre, B.add(B.mul(half, stretch, up), drift, up))
      if (!disc) break
      const size = Range.top(B.min(disc.radius, disc.high)) + Range.top(half) + 3

      const excess = size === -Infinity ? 0 : bits + size - known
      const degree = roundedUp(Math.min(excess / (2 * ellipse), 4 * bits))
      if (best && degree >= best.degree) break
      best = { degree, error: size - 2 * ellipse * degree }
    }
    if (!best || best.degree > maxDegree(bits)) return undefined
    const error = best.error === -Infinity ? B.zero : B.ldexp(B.one, best.error, up)
    const value = Range.add(apply(cell, best.degree), { low: B.negate(error), high: error }, study)
    return Range.isBounded(value) ? value : undefined
  }
}
