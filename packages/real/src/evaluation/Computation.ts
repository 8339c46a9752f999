import { wrongKind } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'
import { refuse } from '../Answer.js'
import { type Basis, emptyBasis } from '../exact/Basis.js'
import {
  type Form,
  type Step,
  atomForm,
  rationalForm,
  rationalOf,
  soleAtom,
} from '../exact/Form.js'
import { rewrite } from '../exact/rewrite.js'
import { simplify } from '../exact/simplify.js'
import { type Workshop, unlessIntricate } from '../exact/Workshop.js'
import { type Node, fold } from '../Real.js'
import { noteQuestion } from '../variable.js'
import { type Enclosures, enclosuresAt } from './enclosures.js'
import { type Grade, operationOf, takesOperands } from './operations.js'

/** A real as steps, for as long as one question takes. A step's inputs have lower ids. */
export interface Computation extends Workshop {
  /** The steps that may have no value. Each must be seen to have one, even if it has cancelled. */
  readonly doubtful: Step[]
  /** How many steps there are of each grade. */
  readonly counts: Record<Grade, number>
  /** Whether it does no exact work, and so answers only what its first balls make plain. */
  readonly isHasty: boolean
  /** The most precise so far. */
  enclosures: Enclosures
}

/** The precision of a glance, which serves most questions too. */
const FIRST_PRECISION = 192

/** A longer fraction is not written into a key. */
const MAX_KEY_BITS = 16_384

const isKeyed = (n: bigint): boolean => BigInt.asIntN(MAX_KEY_BITS, n) === n

/** The same for equal forms, so that `sin(1 + pi)` is `sin(pi + 1)`. */
const identityOf = ({ id, form }: Step): string => {
  const terms = form.map(({ coefficient: { numerator, denominator }, key }) =>
    isKeyed(numerator) && isKeyed(denominator)
      ? `${numerator.toString(32)}/${denominator.toString(32)}*${key}`
      : `#${id}`,
  )
  return `[${terms.sort().join()}]`
}

const ALWAYS_DEFINED = new Set(['add', 'sub', 'mul', 'negate', 'abs', 'min', 'max'])

/** A sum in which terms met, or an angle that was reduced exactly. */
const isWorthItsForm = (name: string, operands: ReadonlyArray<Step>, form: Form): boolean =>
  name === 'add' || name === 'sub'
    ? form.length < operands[0].form.length + operands[1].form.length
    : /^(sin|cos|tan|sec|csc|cot|a(sin|cos|tan2?)|min|max|abs)$/.test(name)

export type Allowance = Pick<Workshop, 'budget' | 'maxGrowth'>

const NONE: ReadonlyArray<Step> = []

const start = (basis: Basis, { budget, maxGrowth }: Allowance, isHasty: boolean): Computation => {
  const atoms = new Map<bigint | string, Step>()
  let count = 0
  const once = (key: bigint | string, make: () => Step): Step => {
    const known = atoms.get(key)
    if (known !== undefined) return known
    const step = make()
    atoms.set(key, step)
    return step
  }

  const rational = (x: F.Fraction, isBasic: boolean): Step => ({
    id: count++,
    name: 'rational',
    operands: NONE,
    form: rationalForm(x),
    isSimplified: false,
    isBasic,
  })

  const atom = (name: string, operands: ReadonlyArray<Step>, isBasic: boolean): Step => {
    const step = { id: count++, name, operands, form: [] as Form, isSimplified: false, isBasic }
    step.form = atomForm(step)
    computation.counts[operationOf(name).grade]++
    if (!isBasic && !ALWAYS_DEFINED.has(name)) computation.doubtful.push(step)
    return step
  }

  const make = (name: string, operands: ReadonlyArray<Step>): Step => {
    if (isHasty) return atom(name, operands, false)
    const form = unlessIntricate(() => simplify(computation, name, operands))
    if (form === undefined)
      return once(name + operands.map(identityOf).join(''), () => atom(name, operands, false))
    const value = rationalOf(form)
    if (value !== undefined) return rational(value, false)
    const sole = form.length === 1 && F.isOne(form[0].coefficient) ? soleAtom(form[0]) : undefined
    if (sole !== undefined) return sole
    computation.counts[operationOf(name).grade]++
    const isSimplified = isWorthItsForm(name, operands, form)
    return { id: count++, name, operands, form, isSimplified, isBasic: false }
  }

  const computation: Computation = {
    basis,
    budget,
    maxGrowth,
    wasShort: false,
    isHasty,
    doubtful: [],
    counts: { arithmetic: 0, elementary: 0, series: 0, gamma: 0, zeta: 0 },
    enclosures: enclosuresAt(basis, FIRST_PRECISION),
    rational: (x) => rational(x, false),
    base: (n) => once(n, () => rational(F.fromInteger(n), true)),
    basic: (name, ...operands) =>
      once(`${name} ${operands[0]?.id}`, () => atom(name, operands, true)),
    build: (name, ...operands) => rewrite(computation, name, operands) ?? make(name, operands),
    glance: (step) => computation.enclosures.of(step),
  }
  return computation
}

const stepOf = (
  computation: Computation,
  node: Node,
  operands: ReadonlyArray<Step | undefined>,
): Step => {
  if (node._tag === 'Rational') return computation.rational(lift(node.value))
  if (node._tag === 'Undefined') {
    noteQuestion(node)
    return refuse('OutOfDomain', node.message)
  }
  if (!takesOperands(node.name, operands.length) || !operands.every((step) => step !== undefined))
    return wrongKind('a Real', node, 'parseReal')
  return node.name === 'add'
    ? operands.reduce((sum, operand) => computation.build('add', sum, operand))
    : computation.build(node.name, ...operands)
}

export type Compiled = readonly [Computation, root: Step]

const compileOn = (computation: Computation, root: Node): Compiled => [
  computation,
  fold<Step>(root, (node, operands) => stepOf(computation, node, operands)),
]

/**
 * Does all that can be done exactly, within an allowance; and once more if a base was split on the
 * way. `onStart` is shown the computation, as a refusal may end it before it is given back.
 */
export const compile = (
  root: Node,
  allowance: Allowance,
  onStart: (computation: Computation) => void,
): Compiled => {
  const basis = emptyBasis()
  const pass = (): Compiled => {
    basis.wasSplit = false
    const computation = start(basis, allowance, false)
    onStart(computation)
    return compileOn(computation, root)
  }
  const first = pass()
  return basis.wasSplit ? pass() : first
}

export const compileHastily = (root: Node): Compiled =>
  compileOn(start(emptyBasis(), { budget: 0, maxGrowth: 0 }, true), root)
