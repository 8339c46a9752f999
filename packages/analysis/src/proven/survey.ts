import * as B from '@exact-ts/float'
import { type Bound, CONTINUOUS, DEFINED, leastGrade } from './bounds/Bound.js'
import { withoutBranches } from './bounds/branches.js'
import { type Point, valueAt } from './bounds/Point.js'
import { type Cell, type View, spanOf, viewOf } from './bounds/View.js'
import { parityOf, smoothFunction } from './formula/functions.js'
import { type Term, partsOf } from './formula/Term.js'
import * as Range from './Range.js'
import { doubt, refuse } from './refusal.js'
import type { Split } from './split.js'
import { type Study, where } from './Study.js'

// The first stage of every method: it finds the poles, the jumps and the gaps in the domain.

type Range = Range.Range

/** A cell with its view, and with the formula that it has there. */
export const look = (study: Study, cell: Cell): readonly [Cell, View] => {
  const view = viewOf(study, cell)
  return [{ ...cell, formula: withoutBranches(study, view, cell.formula) }, view]
}

const isOutside = ({ name, operands }: Term, x: Range): boolean => {
  if (name === 'pow')
    return (
      operands[1].fraction !== undefined && parityOf(operands[1]) === 0 && Range.strictSign(x) < 0
    )
  const { from, to } = smoothFunction(name) ?? {}
  return (!!from && B.lt(x.high, from.at)) || (!!to && B.gt(x.low, to.at))
}

const divisorOf = (study: Study, { name, operands }: Term): Term | undefined => {
  if (name === 'div') return operands[1]
  return name === 'pow' && Range.strictSign(study.constant(operands[1])) < 0
    ? operands[0]
    : undefined
}

/** The operations that are not plainly continuous on the cell, from the innermost. */
const troubled = (view: View, { formula }: Cell): ReadonlyArray<Term> =>
  partsOf(formula).filter((term) => view.bound(term).grade !== CONTINUOUS)

const checkDomain = (study: Study, view: View, cell: Cell): void => {
  for (const term of troubled(view, cell))
    for (const point of [cell.from, cell.to]) {
      const x = valueAt(study, point, term.operands[0])
      const isIrrationalPower =
        term.name === 'pow' && !term.operands[1].fraction && Range.strictSign(x) < 0
      if (x.grade === CONTINUOUS && (isOutside(term, x) || isIrrationalPower))
        refuse(
          'OutOfDomain',
          `the function has no value ${where(point.x)}: ${term.name === 'pow' ? 'it takes a root or a power of a negative number' : `the argument of ${term.name} is outside its domain`}`,
        )
    }
}

/** Says what is wrong with a cell that is too narrow to cut. */
const condemn = (study: Study, view: View, cell: Cell): never => {
  const points = [cell.from, cell.to]
  for (const term of troubled(view, cell)) {
    const divisor = divisorOf(study, term)
    const values = view.ends.map(({ atEnd }) => atEnd(divisor ?? term.operands[0]))
    if (leastGrade(values) !== CONTINUOUS) continue
    const { from, to } = smoothFunction(term.name) ?? {}
    const poles = divisor ? [B.zero] : [from, to].flatMap((edge) => (edge?.isOpen ? [edge.at] : []))
    const at = points.find((_, i) =>
      poles.some((pole) => B.equals(values[i].low, pole) && B.equals(values[i].high, pole)),
    )
    const crosses =
      divisor &&
      view.bound(divisor).grade === CONTINUOUS &&
      Range.strictSign(values[0]) * Range.strictSign(values[1]) < 0
    if (!at && !crosses) continue
    const place = `${where(at?.x ?? spanOf(cell))}, and no finite limit was found there`
    return divisor
      ? refuse('DivisionByZero', `the function divides by zero ${place}`)
      : refuse('OutOfDomain', `${term.name} is infinite ${place}`)
  }
  return view.bound(cell.formula).grade === CONTINUOUS
    ? refuse('TooLarge', `a value is too large to handle ${where(spanOf(cell))}`)
    : doubt(`the function may have a pole, or leave its domain, ${where(spanOf(cell))}`)
}

const isSingular = (study: Study, point: Point, formula: Term): boolean =>
  valueAt(study, point, formula).grade !== CONTINUOUS

/** Cuts the interval into cells, in order, on each of which the bound of the function is sound. */
const survey = (
  study: Study,
  whole: Cell,
  split: Split,
  isSound: (bound: Bound) => boolean,
): ReadonlyArray<Cell> => {
  const found: Cell[] = []
  for (const stack = [whole]; stack.length > 0;) {
    const [cell, view] = look(study, stack.pop() as Cell)
    if (isSound(view.bound(cell.formula))) {
      found.push(cell)
      continue
    }
    checkDomain(study, view, cell)
    const [left, right] = split(cell) ?? condemn(study, view, cell)
    // The half with a singular end goes first, as that is where a refusal comes soonest.
    if (isSingular(study, cell.to, cell.formula) && !isSingular(study, cell.from, cell.formula))
      stack.push(left, right)
    else stack.push(right, left)
  }
  return found.sort((a, b) => B.compare(a.from.x.low, b.from.x.low))
}

export const surveyBounded = (study: Study, whole: Cell, split: Split): ReadonlyArray<Cell> =>
  survey(study, whole, split, (bound) => bound.grade >= DEFINED && Range.isBounded(bound))

/** `survey`, for a function that must be continuous, also from one cell to the next. */
export const surveyContinuous = (study: Study, whole: Cell, split: Split): ReadonlyArray<Cell> => {
  if (partsOf(whole.formula).some(({ name }) => name === 'floor'))
    refuse(
      'Unsupported',
      'floor, ceil, round and mod make the function jump: only integral takes them',
    )
  const cells = survey(study, whole, split, ({ grade }) => grade === CONTINUOUS)
  const limit = (cell: Cell, end: 0 | 1): Bound => viewOf(study, cell).ends[end].atEnd(cell.formula)
  cells.slice(1).forEach((cell, i) => {
    if (
      isSingular(study, cell.from, whole.formula) &&
      !Range.overlaps(limit(cells[i], 1), limit(cell, 0))
    )
      refuse('OutOfDomain', `the function has no value ${where(cell.from.x)}, and jumps there`)
  })
  return cells
}
