import * as B from '@exact-ts/float'
import { dyadic, shifted, working } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import * as R from '@exact-ts/real'
import { type Point, floatPoint, pointOf } from './bounds/Point.js'
import { type Cell, spanOf } from './bounds/View.js'
import { derivative } from './formula/derivative.js'
import { type Term, partsOf, substituted } from './formula/Term.js'
import * as Range from './Range.js'
import { QUESTION_COST, type Study } from './Study.js'

// Where to cut a cell. Any point would be sound. But a kink, a double root or a 0/0 is only settled
// at the end of a cell, so the points where they are likely to lie come first.

type Range = Range.Range

/** Towards 0, cells are halved so many times, and then the exponent grows by half at each cut. */
const PLAIN_HALVINGS = 8

/** A cell at 0 is not cut once it is this many bits below both 1 and the whole interval. */
const MAX_DESCENT = 2 ** 14

/** Any other cell is not cut within this many bits of the working precision. */
const SPARE_BITS = 12

/** A short float strictly inside a range, if the precision has one. `size` is the `top` of the whole interval. */
export const between = (study: Study, x: Range, size: number): B.Float | undefined => {
  const side = Range.weakSign(x)
  if (side === 0) return B.zero
  if (side < 0) {
    const mirrored = between(study, Range.negate(x), size)
    return mirrored && B.negate(mirrored)
  }
  const [below, above] = [Range.top(x.low), Range.top(x.high)]
  if (above === -Infinity) return undefined
  if (below === -Infinity) {
    if (above < Math.min(0, size) - MAX_DESCENT) return undefined
    const descent = size - above
    const next = above - 2 - (descent > PLAIN_HALVINGS ? Math.floor(descent / 2) : 0)
    // From far above, the descent starts anew at 1.
    return dyadic(
      1n,
      above > 2
        ? Math.max(0, next)
        : above > -PLAIN_HALVINGS
          ? above - 2
          : Math.max(next, 2 * above),
    )
  }
  if (above - below > 4) return dyadic(1n, Math.floor(above / 2 + below / 2) - 1)
  const bits = above - Range.top(B.sub(x.high, x.low, study.down))
  if (bits > study.w - SPARE_BITS) return undefined
  return shifted(B.add(x.low, x.high, working(Math.max(2, bits + 3), 'halfEven')) as B.Finite, -1)
}

const ask = (study: Study, exact: R.Real | undefined): ReadonlyArray<Point> => {
  study.spend(QUESTION_COST + study.functionCost)
  const x = exact && R.encloseWith(exact, { bits: study.w, effort: 0.01 })
  return exact && x?._tag === 'Right' ? [pointOf(x.right, exact)] : []
}

/** The arguments at whose zeros an operation has a kink, a root or a singularity. */
const criticalOperands = ({ terms }: Study, { name, operands }: Term): ReadonlyArray<Term> => {
  if (name === 'min' || name === 'max') return [terms.make('sub', ...operands)]
  return ['abs', 'div', 'pow', 'log', 'mul'].includes(name) ? operands : []
}

/** The zeros of those that are linear, in order. */
const landmarksOf = (study: Study, formula: Term): ReadonlyArray<Point> =>
  [...new Set(partsOf(formula).flatMap((term) => criticalOperands(study, term)))]
    .flatMap((term) => {
      const slope =
        term.constant || term.hasBranch ? undefined : derivative(study.terms, term).constant
      const offset = slope && substituted(term, R.fromInteger(0n))
      return offset ? ask(study, R.negate(R.div(offset, slope))) : []
    })
    .sort((a, b) => B.compare(a.x.low, b.x.low))

/** A fraction p/q is suspected of a part in the trouble once a cell about it is 2^-10 / q² wide. */
const SUSPICION = 2 ** -10

/** The first convergent of the middle that lies between two numbers, if it is suspiciously simple. */
const simpleFraction = (low: number, high: number): F.Fraction | undefined => {
  let [p, q, lastP, lastQ] = [1, 0, 0, 1]
  for (let rest = (low + high) / 2; ; rest = 1 / (rest - Math.floor(rest))) {
    ;[p, q, lastP, lastQ] = [Math.floor(rest) * p + lastP, Math.floor(rest) * q + lastQ, p, q]
    const isSimple = high > low && q * q * (high - low) < SUSPICION && Number.isSafeInteger(p)
    if (!isSimple) return undefined
    if (p / q >= low && p / q <= high)
      return p / q > low && p / q < high ? F.unsafeMake(p, q) : undefined
  }
}

const guesses = (study: Study, inside: Range): ReadonlyArray<Point> => {
  const [low, high] = [B.toNumber(inside.low), B.toNumber(inside.high)]
  const plain = simpleFraction(low, high)
  if (plain) return ask(study, R.fromFraction(plain))
  const halfTurns = simpleFraction(low / Math.PI, high / Math.PI)
  return halfTurns ? ask(study, R.mul(R.pi, halfTurns)) : []
}

/** Cuts a cell in two, at a point that is fit if one is at hand. It gives nothing if the precision has no room. */
export type Split = (
  cell: Cell,
  isFit?: (point: Point) => boolean,
) => readonly [Cell, Cell] | undefined

/** The size of the interval, for `between`. */
export const sizeOf = (whole: Cell): number => Range.top(Range.most(spanOf(whole)))

export const splitter = (study: Study, whole: Cell): Split => {
  const landmarks = landmarksOf(study, whole.formula)
  const size = sizeOf(whole)
  const countBelow = (x: B.Float): number => {
    let [low, high] = [0, landmarks.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (B.lt(landmarks[middle].x.low, x)) low = middle + 1
      else high = middle
    }
    return low
  }
  return (cell, isFit) => {
    const inside = { low: cell.from.x.high, high: cell.to.x.low }
    const middle = B.lt(inside.low, inside.high) ? between(study, inside, size) : undefined
    if (middle === undefined) return undefined
    const isInside = ({ x }: Point): boolean => B.gt(x.low, inside.low) && B.lt(x.high, inside.high)
    const marks = landmarks.slice(countBelow(inside.low), countBelow(inside.high)).filter(isInside)
    const likely = marks.length > 0 ? [marks[marks.length >> 1]] : guesses(study, inside)
    const points = [...(B.isZero(middle) ? [] : likely.filter(isInside)), floatPoint(middle)]
    const other = (): Point =>
      floatPoint(between(study, { low: middle, high: inside.high }, size) ?? middle)
    const point = isFit ? (points.find(isFit) ?? other()) : points[0]
    return [
      { ...cell, to: point },
      { ...cell, from: point },
    ]
  }
}
