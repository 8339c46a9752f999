import * as Ball from '@exact-ts/ball'
import { erf, erfc } from '@exact-ts/ball/special/table'
import * as Table from '@exact-ts/ball/table'
import { parityOf } from '../formula/functions.js'
import { type Term, partsOf } from '../formula/Term.js'
import * as Range from '../Range.js'
import type { Study } from '../Study.js'

type Ball = Ball.Ball

type Step = (u: Ball, v: Ball, w: number) => Ball

const entryOf = (name: string): Table.Entry => {
  const { sin, cos, sinh, cosh, tanh, exp, expm1, log, log1p, pow } = Table
  const { asin, acos, atan, asinh, acosh, atanh } = Table
  const entries: Readonly<Record<string, Table.Entry>> = {
    ...{ sin, cos, sinh, cosh, tanh, exp, expm1, log, log1p, pow },
    ...{ asin, acos, atan, asinh, acosh, atanh, erf, erfc },
  }
  return entries[name]
}

const stepOf = ({ name, operands }: Term): Step => {
  if (name === 'negate') return Ball.negate
  if (name === 'add') return Ball.add
  if (name === 'sub') return Ball.sub
  if (name === 'mul') return Ball.mul
  if (name === 'div') return Ball.div
  const entry = entryOf(name)
  const apply: Step = (u, v, w) => {
    const outcome = Table.evaluate(entry, name === 'pow' ? [u, v] : [u], w)
    return typeof outcome === 'string' ? Ball.UNKNOWN : outcome
  }
  if (name !== 'pow') return apply
  const { numerator, denominator } = operands[1].fraction ?? {}
  if (numerator === 1n && denominator === 2n) return (u, _, w) => Ball.sqrt(u, w)
  if (numerator === 2n && denominator === 1n) return (u, _, w) => Ball.square(u, w)
  const parity = parityOf(operands[1])
  return (u, v, w) =>
    parity !== 0 && u.mid < 0n
      ? Ball.withSignOf(apply(Ball.negate(u), v, w), parity)
      : apply(u, v, w)
}

const ARITHMETIC = ['x', 'constant', 'negate', 'add', 'sub', 'mul', 'div']

/** A formula without branches as a function of balls, which at a point are quicker than ranges. */
export const sampler = (study: Study, formula: Term): ((x: Ball) => Ball) => {
  const parts = partsOf(formula)
  const places = new Map(parts.map((term, i) => [term, i]))
  const values = parts.map((term) =>
    term.constant ? Range.toBall(study.constant(term), study.w) : Ball.UNKNOWN,
  )
  const steps = parts.flatMap((term, place) => {
    const [u, v = u] = term.operands.map((operand) => places.get(operand) as number)
    return term.operands.length === 0 ? [] : [{ place, u, v, step: stepOf(term) }]
  })
  const variable = places.get(study.terms.variable)
  const cost = parts.reduce(
    (sum, { name }) => sum + (ARITHMETIC.includes(name) ? 1 : study.functionCost),
    2,
  )
  return (x) => {
    study.spend(cost)
    if (variable !== undefined) values[variable] = x
    for (const { place, u, v, step } of steps) values[place] = step(values[u], values[v], study.w)
    return values[parts.length - 1]
  }
}
