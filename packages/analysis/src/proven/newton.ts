import * as B from '@exact-ts/float'
import { CONTINUOUS } from './bounds/Bound.js'
import { floatPoint, valueAt } from './bounds/Point.js'
import { type Cell, spanOf, viewOf } from './bounds/View.js'
import { derivative } from './formula/derivative.js'
import * as Range from './Range.js'
import { between, sizeOf } from './split.js'
import type { Study } from './Study.js'

type Range = Range.Range

/**
 * Narrows in on the one root of a formula that changes sign on a cell, by the interval Newton method
 * and by bisection at once. `slope` bounds the derivative on the cell, and has a strict sign. It
 * stops early where the working precision can do no more.
 */
export const narrowRoot = (study: Study, cell: Cell, slope: Range, bits: number): Range => {
  const { formula } = cell
  const size = sizeOf(cell)
  let x = spanOf(cell)
  let slopes = slope
  while (!Range.isNarrow(x, bits)) {
    // An end that is no float is not known exactly, and the function may have no value past it.
    const inside = { low: B.max(x.low, cell.from.x.high), high: B.min(x.high, cell.to.x.low) }
    const middle = B.lt(inside.low, inside.high) ? between(study, inside, size) : undefined
    if (middle === undefined) break
    const point = floatPoint(middle)
    const value = valueAt(study, point, formula)
    if (value.grade !== CONTINUOUS) break
    if (Range.isZero(value)) return point.x
    const side = Range.strictSign(value) * Range.strictSign(slope)
    const before = x
    x = Range.meet(x, Range.sub(point.x, Range.div(value, slopes, study), study))
    if (side !== 0) x = Range.meet(x, side > 0 ? { ...x, high: middle } : { ...x, low: middle })
    else if (Range.top(Range.width(x, study)) >= Range.top(Range.width(before, study)) - 1) break
    const from = B.gt(x.low, cell.from.x.high) ? floatPoint(x.low) : cell.from
    const to = B.lt(x.high, cell.to.x.low) ? floatPoint(x.high) : cell.to
    const view = viewOf(study, { from, to, formula })
    slopes = Range.meet(slopes, view.signed(derivative(study.terms, formula)))
  }
  return x
}
