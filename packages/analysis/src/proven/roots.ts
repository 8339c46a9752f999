import { type Dual, dual } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import type { Enclosure } from '@exact-ts/real'
import { CONTINUOUS } from './bounds/Bound.js'
import { germOf } from './bounds/germs.js'
import { type Point, floatPoint, valueAt } from './bounds/Point.js'
import { type Cell, type View, spanOf } from './bounds/View.js'
import { derivative } from './formula/derivative.js'
import type { Term } from './formula/Term.js'
import { narrowRoot } from './newton.js'
import { type Attempt, type Formula, type Problem, isSharp, solve, toEnclosure } from './problem.js'
import * as Range from './Range.js'
import { type Proven, doubt, refuse } from './refusal.js'
import { splitter } from './split.js'
import { type Study, noteProgress, where } from './Study.js'
import { look, surveyContinuous } from './survey.js'

type Range = Range.Range

/** The bound of an exponential reaches 0 where it is past the range of every float. */
const hasNoZero = (view: View, term: Term): boolean =>
  term.name === 'exp' || Range.strictSign(view.bound(term)) !== 0

/** A part of a term that has the same roots on the cell, and may have them as simple ones: u, of |u|, u² or u eˣ. */
const coreOf = (study: Study, view: View, whole: Term): Term => {
  const isApart = (term: Term): boolean =>
    view.bound(term).grade === CONTINUOUS && hasNoZero(view, term)
  const inner = ({ name, operands: [u, v] }: Term): Term | undefined => {
    if (name === 'abs' || name === 'negate') return u
    if (name === 'pow') return Range.strictSign(study.constant(v)) > 0 ? u : undefined
    if (name !== 'mul' && name !== 'div') return undefined
    return isApart(v) ? u : name === 'mul' && isApart(u) ? v : undefined
  }
  let core = whole
  for (let next = inner(core); next && view.bound(next).grade === CONTINUOUS; next = inner(core))
    core = next
  return core
}

/** Bits beyond the context's, so that a root's range holds at most one of its floats. */
const ROOT_GUARD_BITS = 4

/** The one root inside a cell. A float of the context that its range holds is the root, or shows its side. */
const simpleRoot = ({ study, context }: Attempt, cell: Cell, slope: Range): Range => {
  const x = narrowRoot(study, cell, slope, context.precision + ROOT_GUARD_BITS)
  if (!isSharp(x, context)) doubt(`rounding hides the digits of the root ${where(x)}`)
  const float = B.round(x.low, { ...study.up, precision: context.precision })
  if (B.gt(float, x.high) || B.lte(float, cell.from.x.high) || B.gte(float, cell.to.x.low)) return x
  const value = valueAt(study, floatPoint(float), cell.formula)
  const sign = value.grade === CONTINUOUS ? Range.sign(value) : undefined
  if (sign === undefined) return x
  if (sign === 0) return Range.only(float)
  return sign === Range.strictSign(slope) ? { ...x, high: float } : { ...x, low: float }
}

/** All the roots on a cell, if they can be told without cutting it. */
const rootsOn = (
  attempt: Attempt,
  cell: Cell,
  view: View,
): ReadonlyArray<Point | Range> | undefined => {
  const { study } = attempt
  if (Range.strictSign(view.bound(cell.formula)) !== 0) return []
  const core = coreOf(study, view, cell.formula)
  const value = view.signed(core)
  if (value.grade !== CONTINUOUS) return undefined
  if (hasNoZero(view, core)) return []
  if (Range.isZero(value) && attempt.direction !== 0)
    refuse(
      'Undecided',
      `the roots cannot be isolated: the function is zero everywhere ${where(spanOf(cell))}`,
    )
  const [first, last] = view.ends.map(({ atEnd }) =>
    atEnd(core).grade === CONTINUOUS ? Range.sign(atEnd(core)) : undefined,
  )
  if (first === undefined || last === undefined) return undefined
  if (attempt.direction === 0) return first === 0 ? [cell.from] : []
  const slope = view.signed(derivative(study.terms, core))
  if (first * last !== 0) {
    if (first === last) return Range.weakSign(slope) === 0 ? undefined : []
    return Range.strictSign(slope) === 0
      ? undefined
      : [simpleRoot(attempt, { ...cell, formula: core }, slope)]
  }
  const isAlone = (): boolean => {
    const { factor } = germOf(study, view.ends[first === 0 ? 0 : 1], core)
    return factor.grade === CONTINUOUS && Range.strictSign(factor) !== 0
  }
  return first !== last && (Range.strictSign(slope) !== 0 || isAlone())
    ? [first === 0 ? cell.from : cell.to]
    : undefined
}

const allRoots = (attempt: Attempt): ReadonlyArray<Enclosure> => {
  const { study, whole, context } = attempt
  const split = splitter(study, whole)
  // Two cells that share a root at an end give the same point.
  const found = new Set<Point | Range>()
  for (const stack = [...surveyContinuous(study, whole, split)].reverse(); stack.length > 0;) {
    const [cell, view] = look(study, stack.pop() as Cell)
    const here = rootsOn(attempt, cell, view)
    for (const root of here ?? []) {
      found.add(root)
      noteProgress(study)
    }
    if (here) continue
    const hasSign = (point: Point): boolean =>
      Range.sign(valueAt(study, point, cell.formula)) !== undefined
    const [left, right] =
      split(cell, hasSign) ??
      doubt(
        `a root cannot be isolated ${where(spanOf(cell))}: the function may touch zero there, or have several roots`,
      )
    stack.push(right, left)
  }
  return [...found].map((root) => {
    const x = 'exact' in root ? root.x : root
    return isSharp(x, context)
      ? toEnclosure(x, context)
      : doubt(`rounding hides the digits of the root ${where(x)}`)
  })
}

/**
 * An enclosure of every root on a closed interval, in order. A multiple root is listed once. It is
 * `Undecided` where a root cannot be isolated, and an error where the function has a pole or no value.
 *
 * @example
 * const found = roots((x) => R.sub(R.cos(x), x), { low: 0n, high: 1n, context: B.binary64 })
 * pipe(found, E.map((all) => all.map(({ low }) => B.toNumber(low)))) // => E.right([0.7390851332151606])
 */
export const roots: Dual<Formula, Problem, Proven<ReadonlyArray<Enclosure>>> = dual((f, problem) =>
  solve(f, problem, allRoots),
)
