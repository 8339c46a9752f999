import * as Ball from '@exact-ts/ball'
import { MAX_PRECISION } from '@exact-ts/core'
import * as F from '@exact-ts/fraction'
import { type Answer, type Effort, answering, checkEffort, refuse } from '../Answer.js'
import { type Step, signOfForm, soleAtom } from '../exact/Form.js'
import { type Node, type Operand, nodeOf } from '../Real.js'
import {
  type Allowance,
  type Compiled,
  type Computation,
  compile,
  compileHastily,
} from './Computation.js'
import { enclosuresAt } from './enclosures.js'
import { operationOf } from './operations.js'

// Work is estimated from sizes and not timed, so that a question has the same answer on every
// machine. A unit is near a nanosecond on a fast one.

/** What exact work on long fractions may take at first; and if that was too little for an answer. */
const THRIFTY: Allowance = { budget: 1e8, maxGrowth: 5e6 }
const LAVISH: Allowance = { budget: 5e8, maxGrowth: 5e8 }

/** What raising the precision may take, besides so many times the work that was asked for. */
const REFINING_BUDGET = 4e8
const PASSES_ASKED_FOR = 16

/** The first pass has so many bits to spare, so that most formulas need no second. */
const GUARD_BITS = 48

/** The work of one pass over all the steps. */
const costAt = ({ counts }: Computation, w: number): number => {
  const words = w / 64
  const product = 1000 + 5 * Math.min(words ** 1.6, 150 * words)
  const products =
    3 * counts.arithmetic +
    (8 + 3 * Math.sqrt(words)) * counts.elementary +
    w * (counts.series / 8 + counts.gamma + 4 * counts.zeta)
  return product * products
}

/** One question in hand. */
export interface Inquiry {
  readonly computation: Computation
  budget: number
}

/** Exact work takes several times as long as a pass of balls, and most questions do not need it. */
const HASTY_FROM_NODES = 2000

const isLong = (root: Node): boolean => {
  const nodes = new Set([root])
  for (const node of nodes) {
    if (node._tag === 'Call') for (const operand of node.operands) nodes.add(operand)
    if (nodes.size >= HASTY_FROM_NODES) return true
  }
  return false
}

export const ask = <A>(
  x: Operand,
  { effort = 1 }: Effort,
  question: (inquiry: Inquiry, root: Step) => A,
  exactShare = 1,
): Answer<A> => {
  checkEffort(effort)
  const node = nodeOf(x)
  const answer = (compiled: () => Compiled): Answer<A> =>
    answering(() => {
      const [computation, root] = compiled()
      return question({ computation, budget: REFINING_BUDGET * effort }, root)
    })
  const hasty = isLong(node) ? answer(() => compileHastily(node)) : undefined
  if (hasty?._tag === 'Right') return hasty

  let latest: Computation | undefined
  const within = ({ budget, maxGrowth }: Allowance, share: number): Answer<A> =>
    answer(() =>
      compile(
        node,
        { budget: budget * share, maxGrowth: maxGrowth * share },
        (begun) => (latest = begun),
      ),
    )
  const thrifty = within(THRIFTY, effort)
  const isOpen =
    thrifty._tag === 'Left' &&
    (thrifty.left._tag === 'Undecided' || thrifty.left._tag === 'TooLarge')
  return isOpen && latest?.wasShort ? within(LAVISH, effort * exactShare) : thrifty
}

/** Called where a zero or a tie is in question, which only exact work can recognise. */
export const needExactWork = ({ computation }: Inquiry): void => {
  if (computation.isHasty) refuse('Undecided', 'the first balls do not settle it')
}

/**
 * Raises the precision from `bits` until an attempt gives an answer, and gives nothing if the work
 * runs out first. No attempt is made until every doubtful step is seen to have a value.
 */
export const refine = <A>(
  inquiry: Inquiry,
  bits: number,
  attempt: (ballOf: (step: Step) => Ball.Ball) => A | undefined,
): A | undefined => {
  const { computation } = inquiry
  if (bits > MAX_PRECISION)
    refuse('TooLarge', `the answer would need more than ${MAX_PRECISION} bits`)
  // For a long formula the first passes are dear, and no more than one further pass is due.
  let spare = Math.max(
    2 * costAt(computation, bits + 4 * GUARD_BITS),
    PASSES_ASKED_FOR * (costAt(computation, bits) - costAt(computation, 4 * GUARD_BITS)),
  )
  for (let w = Math.ceil(bits) + GUARD_BITS; ;) {
    if (w > computation.enclosures.precision)
      computation.enclosures = enclosuresAt(computation.basis, w)
    const { precision, of } = computation.enclosures
    // All are tried, as a later one may show an error.
    const isDefined = computation.doubtful.map(of).every(Ball.isKnown)
    const answer = isDefined ? attempt(of) : undefined
    if (answer !== undefined) return answer
    needExactWork(inquiry)
    w = Math.ceil(precision + Math.max((precision - bits) * 0.6, bits / 8))
    const cost = costAt(computation, w)
    if (cost <= spare) spare -= cost
    else if ((inquiry.budget -= cost) < 0) return undefined
  }
}

const undecided = ({ computation }: Inquiry, doubt: string): never => {
  const { precision, of } = computation.enclosures
  const unknown = computation.doubtful.find((step) => !Ball.isKnown(of(step)))
  const cause =
    unknown === undefined
      ? doubt
      : `an argument of ${unknown.name} is not known well enough, and may be at a pole, a jump or the edge of its domain`
  return refuse(
    'Undecided',
    `could not settle it with ${precision} bits: ${cause}; the effort option allows more work`,
  )
}

/** `refine`, but `Undecided` where the work runs out. */
export const decide: <A>(
  inquiry: Inquiry,
  bits: number,
  doubt: string,
  attempt: (ballOf: (step: Step) => Ball.Ball) => A | undefined,
) => A = (inquiry, bits, doubt, attempt) =>
  refine(inquiry, bits, attempt) ?? undecided(inquiry, doubt)

/** Gives a value that needs no ball, once every step is seen to have one. */
export const exactly = <A>(inquiry: Inquiry, value: A): A => decide(inquiry, 0, '', () => value)

/** The sign of c f + r, where the bounds of the function f settle it: 1 - erf(x) is positive, however large x is. */
const signByBounds = ({ form }: Step): -1 | 1 | undefined => {
  const [part, ...others] = form.filter(({ key }) => key !== '')
  const atom = others.length === 0 ? soleAtom(part) : undefined
  if (atom === undefined || atom.isBasic) return undefined
  const { above, below } = operationOf(atom.name).entry
  const rest = form.find(({ key }) => key === '')?.coefficient ?? F.zero
  const signAt = (bound: number): number =>
    F.sign(part.coefficient) * F.sign(F.add(F.mul(part.coefficient, BigInt(bound)), rest))
  const side =
    above !== undefined && signAt(above) >= 0
      ? 1
      : below !== undefined && signAt(below) <= 0
        ? -1
        : undefined
  return side && ((side * F.sign(part.coefficient)) as -1 | 1)
}

export const signOf = (inquiry: Inquiry, x: Step, doubt: string): -1 | 0 | 1 => {
  const plain = signOfForm(x.form) ?? signByBounds(x)
  return decide(inquiry, 0, doubt, (ballOf) => plain ?? Ball.sign(ballOf(x)))
}

/** A ball of x that is exactly zero, or shows its size. `bits` is the precision that will be needed next. */
export const sizeOf = (inquiry: Inquiry, x: Step, bits: number): Ball.Ball =>
  decide(inquiry, bits, 'the value may be exactly zero', (ballOf) =>
    Ball.isNarrow(ballOf(x)) || Ball.isExactZero(ballOf(x)) ? ballOf(x) : undefined,
  )
