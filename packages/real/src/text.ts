import * as F from '@exact-ts/fraction'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { type Node, type Operand, type Real, fold, nodeOf } from './Real.js'

/** How tightly a text holds together, from the loosest. */
const [SUM, PRODUCT, SIGNED, POWER, ATOM] = [0, 1, 2, 3, 4]

interface Printed {
  readonly text: string
  readonly binds: number
}

/** The sign of each operator, how tightly it binds, and how tightly its left and right operands must. */
const OPERATORS: Readonly<Record<string, readonly [string, number, number, number] | undefined>> = {
  add: [' + ', SUM, SUM, PRODUCT],
  sub: [' - ', SUM, SUM, PRODUCT],
  mul: [' * ', PRODUCT, PRODUCT, SIGNED],
  div: [' / ', PRODUCT, PRODUCT, SIGNED],
  pow: ['^', POWER, ATOM, POWER],
}

const within = ({ text, binds }: Printed, least: number): string =>
  binds < least ? `(${text})` : text

const print = (node: Node, operands: ReadonlyArray<Printed>): Printed => {
  if (node._tag === 'Undefined') return { text: node.isVariable ? 'x' : 'NaN', binds: ATOM }
  if (node._tag === 'Rational') {
    const { numerator, denominator } = node.value
    const binds = denominator !== 1n ? PRODUCT : numerator < 0n ? SIGNED : ATOM
    return { text: F.toString(node.value), binds }
  }
  if (operands.length === 0) return { text: node.name, binds: ATOM }
  if (node.name === 'negate') return { text: `-${within(operands[0], POWER)}`, binds: SIGNED }
  const operator = OPERATORS[node.name]
  const [joiner, binds, left, right] = operator ?? [', ', ATOM, SUM, SUM]
  // Joined by `+`, so that a long text is not copied at each level.
  const text = operands.reduce(
    (before, operand, i) =>
      i === 0 ? within(operand, left) : before + joiner + within(operand, right),
    '',
  )
  return { text: operator ? text : `${node.name}(${text})`, binds }
}

/** A part that is used more than once gets a name if its text is longer than this. */
const MAX_REPEATED = 1000

/**
 * The formula, as `parseReal` reads it. But a part of over 1,000 characters that is used more than
 * once is given a name, and defined after `where`; such text is for people to read.
 *
 * @example
 * toString(div(add(1n, sqrt(5n)), 2n)) // => '(1 + sqrt(5)) / 2'
 */
export const toString = (x: Operand): string => {
  const root = nodeOf(x)
  const uses = new Map<Node, number>()
  fold(root, (node) => {
    if (node._tag === 'Call')
      for (const part of node.operands) uses.set(part, (uses.get(part) ?? 0) + 1)
    return true
  })
  const definitions: string[] = []
  const { text } = fold<Printed>(root, (node, operands) => {
    const own = print(node, operands as ReadonlyArray<Printed>)
    if (own.text.length <= MAX_REPEATED || (uses.get(node) ?? 0) < 2) return own
    const name = `t${definitions.length + 1}`
    definitions.push(`${name} = ${own.text}`)
    return { text: name, binds: ATOM }
  })
  return definitions.length === 0 ? text : `${text} where ${definitions.join('; ')}`
}

/** Shows the formula. There is no `Eq` or `Ord`, as equality of reals cannot always be decided. */
export const Show: ShowOf<Real> = Object.freeze({ show: toString })
