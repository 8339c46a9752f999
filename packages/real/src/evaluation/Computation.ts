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
import { type Node, inOrder } from '../Real.js'
import { type Enclosures, enclosuresAt } from './enclosures.js'
import { type Grade, operationOf, takesOperands } from './operations.js'

/** A real as steps, for as long as one question takes. A step's inputs have lower ids. */
export interface Computation extends Workshop {
  /** The steps that may have no value. Each must be seen to have one, even if it has cancelled. */
  readonly doubtful: Step[]
  /** How many steps there are of each grade. */
  readonly counts: Record<Grade, number>
  /** The most precise so far. */
  enclosures: Enclosures
}

/** The precision of a glance, which serves most questions too. */
const FIRST_PRECISION = 192

/** Longer fractions are not looked up among the earlier ones. */
const MAX_KEY_BITS = 16_384

const keyOf = ({ numerator, denominator }: F.Fraction): bigint | string | undefined => {
  const isShort = (n: bigint): boolean => BigInt.asIntN(MAX_KEY_BITS, n) === n
  if (!isShort(numerator) || !isShort(denominator)) return undefined
  return denominator === 1n
    ? numerator.toString(32)
    : `${numerator.toString(32)}/${denominator.toString(32)}`
}

/** The same for equal forms, so that `sin(1 + pi)` is `sin(pi + 1)`. */
const identityOf = ({ id, name, form }: Step): string =>
  name === 'rational'
    ? `${id}`
    : `[${form
        .map(({ coefficient, key }) => `${keyOf(coefficient) ?? `#${id}`}*${key}`)
        .sort()
        .join()}]`

const ALWAYS_DEFINED = new Set(['add', 'sub', 'mul', 'negate', 'abs', 'min', 'max'])

/** A sum in which terms met, or an angle that was reduced exactly. */
const isWorthItsForm = (name: string, operands: ReadonlyArray<Step>, form: Form): boolean =>
  name === 'add' || name === 'sub'
    ? form.length < operands[0].form.length + operands[1].form.length
    : /^(sin|cos|tan|sec|csc|cot|a(sin|cos|tan2?)|min|max|abs)$/.test(name)

const start = (basis: Basis, budget: number): Computation => {
  const known = new Map<bigint | string | undefined, Step>()
  let count = 0
  const remembered = (key: bigint | string | undefined, make: () => Step): Step => {
    const step = known.get(key) ?? make()
    if (key !== undefined) known.set(key, step)
    return step
  }

  const atom = (name: string, operands: ReadonlyArray<Step>, isBasic: boolean): Step => {
    const step = { id: count++, name, operands, form: [] as Form, isSimplified: false, isBasic }
    step.form = atomForm(step)
    computation.counts[operationOf(name).grade]++
    if (!isBasic && !ALWAYS_DEFINED.has(name)) computation.doubtful.push(step)
    return step
  }

  const make = (name: string, operands: ReadonlyArray<Step>): Step => {
    const form = unlessIntricate(() => simplify(computation, name, operands))
    if (form === undefined) return atom(name, operands, false)
    const value = rationalOf(form)
    if (value !== undefined) return computation.rational(value)
    const sole = form.length === 1 && F.isOne(form[0].coefficient) ? soleAtom(form[0]) : undefined
    if (sole !== undefined) return sole
    computation.counts[operationOf(name).grade]++
    const isSimplified = isWorthItsForm(name, operands, form)
    return { id: count++, name, operands, form, isSimplified, isBasic: false }
  }

  const computation: Computation = {
    basis,
    budget,
    doubtful: [],
    counts: { arithmetic: 0, elementary: 0, special: 0 },
    enclosures: enclosuresAt(FIRST_PRECISION),
    rational: (x) =>
      remembered(keyOf(x), () => ({
        id: count++,
        name: 'rational',
        operands: [],
        form: rationalForm(x),
        isSimplified: false,
        isBasic: true,
      })),
    basic: (name, ...operands) =>
      remembered(`basic ${name} ${operands[0]?.id}`, () => atom(name, operands, true)),
    build: (name, ...operands) => {
      const names = ALWAYS_DEFINED.has(name)
        ? operands.map(({ id }) => id)
        : operands.map(identityOf)
      return remembered(
        `${name} ${names.join(' ')}`,
        () => rewrite(computation, name, operands) ?? make(name, operands),
      )
    },
    glance: (step) => computation.enclosures.of(step),
  }
  return computation
}

const stepOf = (computation: Computation, node: Node, steps: ReadonlyMap<Node, Step>): Step => {
  if (node._tag === 'Rational') return computation.rational(lift(node.value))
  if (node._tag === 'Undefined') return refuse('OutOfDomain', node.message)
  const operands = node.operands.map((operand) => steps.get(operand))
  if (!takesOperands(node.name, operands.length) || !operands.every((step) => step !== undefined))
    return wrongKind('a Real', node, 'parseReal')
  return node.name === 'add'
    ? operands.reduce((sum, operand) => computation.build('add', sum, operand))
    : computation.build(node.name, ...operands)
}

/** Does all that can be done exactly, within a budget; and once more if a base was split on the way. */
export const compile = (root: Node, budget: number): readonly [Computation, Step] => {
  const nodes = inOrder(root)
  const basis = emptyBasis()
  const pass = (): readonly [Computation, Step] => {
    basis.wasSplit = false
    const computation = start(basis, budget)
    const steps = new Map<Node, Step>()
    for (const node of nodes) steps.set(node, stepOf(computation, node, steps))
    return [computation, steps.get(root) as Step]
  }
  const first = pass()
  return basis.wasSplit ? pass() : first
}
