import { MAX_NESTING } from '@exact-ts/core'
import { brief } from '@exact-ts/core/internal'
import type { Operator } from '@exact-ts/fraction/internal'
import {
  type Cursor,
  expectEnd,
  expected,
  fail,
  isMinus,
  peek,
  skipSpace,
  take,
} from '../scan/Cursor.js'
import type { Literal } from '../scan/literal.js'
import { scanPart } from '../parser.js'
import { checkOneArgument, separatorsOf } from './arguments.js'

export type Expression =
  | { readonly kind: 'literal'; readonly literal: Literal }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'negation'; readonly operand: Expression }
  /** Operators of one precedence, or functions of two arguments, applied from the left.
   * A list, so that length adds no depth. */
  | {
      readonly kind: 'chain'
      readonly first: Expression
      readonly rest: ReadonlyArray<readonly [joiner: string, Expression]>
    }
  /** A function of its arguments, or a constant if there are none. */
  | { readonly kind: 'call'; readonly name: string; readonly operands: ReadonlyArray<Expression> }

/** The names that an expression may use. */
export interface Names {
  /** The number of arguments of a function, and 0 for a constant. */
  readonly arityOf: (name: string) => number | undefined
  readonly variables: Readonly<Record<string, unknown>>
}

/** The functions of two arguments that take more too. */
const LISTS = ['min', 'max', 'gcd', 'lcm']

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' }

/**
 * Parses all of the text. From the loosest: `+ -`; then `* × ÷ mod` and a slash with space beside it;
 * then a slash without; then a sign; then `^`, from the right; then `!`.
 */
export const parseExpression = (cursor: Cursor, { arityOf, variables }: Names): Expression => {
  let depth = 0
  const nested = (parse: () => Expression): Expression => {
    if (++depth > MAX_NESTING)
      fail(cursor, cursor.at, 'tooLarge', `the expression is nested deeper than ${MAX_NESTING}`)
    const inner = parse()
    depth--
    return inner
  }

  const expectMark = (mark: string): void => {
    skipSpace(cursor)
    if (cursor.text[cursor.at] !== mark) expected(cursor, `an operator or "${mark}"`)
    cursor.at++
  }

  /** No number reaches past here. */
  let limit = cursor.text.length

  const call = (name: string, arity: number): Expression => {
    if (arity === 0) return { kind: 'call', name, operands: [] }
    if (!take(cursor, /[ \n]*\(/y)) expected(cursor, `"(" after ${name}`)
    if (arity === 1) checkOneArgument(cursor, name)
    const isList = LISTS.includes(name)
    const separators = arity === 1 ? [] : separatorsOf(cursor, isList)
    const count = isList ? Math.max(2, separators.length + 1) : arity
    const outer = limit
    const operands = Array.from({ length: count }, (_, i) => {
      limit = separators[i] ?? outer
      const operand = nested(sum)
      limit = outer
      expectMark(i === count - 1 ? ')' : ',')
      return operand
    })
    return isList
      ? { kind: 'chain', first: operands[0], rest: operands.slice(1).map((x) => [name, x]) }
      : { kind: 'call', name, operands }
  }

  /** A variable, a constant or a call. In a radix past 10, any other word may be digits. */
  const named = (): Expression | undefined => {
    const name = peek(cursor, /[\p{L}_][\p{L}\p{M}\d_]*/uy)
    if (name === undefined) return undefined
    const [arity, start] = [arityOf(name), cursor.at]
    cursor.at += name.length
    const isCalled = peek(cursor, /[ \n]*\(/y) !== undefined
    if (!isCalled && Object.hasOwn(variables, name)) return { kind: 'variable', name }
    if (arity !== undefined && (isCalled || cursor.settings.radix <= 10)) return call(name, arity)
    cursor.at = start
    if (cursor.settings.radix > 10) return undefined
    return fail(
      cursor,
      start,
      'syntax',
      `unknown ${isCalled ? 'function' : 'name'} ${brief(name)} in ${brief(cursor.input)}`,
    )
  }

  let lastLiteralEnd = -1
  const literal = (): Expression => {
    const isDenominator =
      lastLiteralEnd >= 0 && /^\/[-+−]?$/.test(cursor.text.slice(lastLiteralEnd, cursor.at))
    const bounded =
      limit < cursor.text.length ? { ...cursor, text: cursor.text.slice(0, limit) } : cursor
    const scanned = scanPart(bounded)
    if (bounded !== cursor) Object.assign(cursor, bounded, { text: cursor.text })
    const { whole, shift } = scanned
    if (isDenominator && whole !== undefined && cursor.text[whole.end] === ' ') {
      fail(
        cursor,
        whole.end + 1,
        'syntax',
        `an operator is missing between two fractions in ${brief(cursor.input)}`,
      )
    }
    if (isDenominator && shift !== 0) {
      fail(
        cursor,
        cursor.at - 1,
        'ambiguous',
        `in ${brief(cursor.input)} the percent sign could be on the fraction or on the divisor; put spaces around the slash, or divide by 100`,
      )
    }
    lastLiteralEnd = cursor.at
    return { kind: 'literal', literal: scanned }
  }

  const atom = (): Expression => {
    const opener = take(cursor, /[([{]/y)
    if (opener === undefined) return named() ?? literal()
    const inner = nested(sum)
    expectMark(CLOSERS[opener])
    return inner
  }

  const factorial = (): Expression => {
    const operand = atom()
    if (!take(cursor, / *!/y)) return operand
    if (peek(cursor, /!/y)) {
      const message = `in ${brief(cursor.input)} "!!" could be a double factorial or a factorial of a factorial; write (n!)! for the second`
      fail(cursor, cursor.at, 'ambiguous', message)
    }
    return { kind: 'call', name: 'factorial', operands: [operand] }
  }

  const signedPower = (): Expression => {
    let negative = false
    skipSpace(cursor)
    for (let sign; (sign = take(cursor, /[-+−][ \n]*/y)) !== undefined;)
      negative = negative !== isMinus(sign)
    const base = factorial()
    const power: Expression = take(cursor, /[ \n]*(?:\^|\*\*)/y)
      ? { kind: 'chain', first: base, rest: [['^', nested(signedPower)]] }
      : base
    return negative ? { kind: 'negation', operand: power } : power
  }

  const chain = (
    operand: () => Expression,
    pattern: RegExp,
    operatorOf: (text: string) => Operator | 'mod',
  ): Expression => {
    const first = operand()
    const rest: Array<readonly [string, Expression]> = []
    for (let text; (text = take(cursor, pattern)) !== undefined;)
      rest.push([operatorOf(text.trim()), operand()])
    return rest.length === 0 ? first : { kind: 'chain', first, rest }
  }

  const tightQuotient = (): Expression => chain(signedPower, /\/(?![ \n])/y, () => '/')

  const product = (): Expression =>
    chain(tightQuotient, /[ \n]*(?:[*×÷/]|mod\b)/y, (text) =>
      text === 'mod' ? text : text === '*' || text === '×' ? '*' : '/',
    )

  const sum = (): Expression =>
    chain(product, /[ \n]*[-+−]/y, (text) => (isMinus(text) ? '-' : '+'))

  const expression = sum()
  expectEnd(cursor, 'an operator')
  return expression
}
