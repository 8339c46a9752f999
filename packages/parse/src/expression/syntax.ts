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

export type { Operator }

export type Expression =
  | { readonly kind: 'literal'; readonly literal: Literal }
  | { readonly kind: 'negation'; readonly operand: Expression }
  /** Operators of one precedence, applied from the left. A list, so that length adds no depth. */
  | {
      readonly kind: 'chain'
      readonly first: Expression
      readonly rest: ReadonlyArray<readonly [Operator, Expression]>
    }
  /** A function of its arguments, or a constant if there are none. */
  | { readonly kind: 'call'; readonly name: string; readonly operands: ReadonlyArray<Expression> }

/** The names that an expression may use, each with its number of arguments. */
export type Arities = ReadonlyMap<string, number>

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' }

/**
 * The place of the comma between the two arguments that start at the cursor.
 * A comma that no digit follows is the separator, and leaves the others to their
 * numbers; failing that, there must be only one outside inner brackets.
 */
const separatorOf = (cursor: Cursor): number | undefined => {
  const { text } = cursor
  const commas: number[] = []
  for (let [at, depth] = [cursor.at, 0]; at < text.length && depth >= 0; at++) {
    if ('([{'.includes(text[at])) depth++
    else if (')]}'.includes(text[at])) depth--
    else if (depth === 0 && text[at] === ',') commas.push(at)
  }
  if (commas.length <= 1) return commas[0]
  return (
    commas.find((at) => !/\d/.test(text.charAt(at + 1))) ??
    fail(
      cursor,
      commas[1],
      'ambiguous',
      `in ${brief(cursor.input)} more than one comma could separate the two arguments; put a space after the one that does`,
    )
  )
}

/**
 * Parses all of the text. From the loosest: `+ -`; then `* × ÷` and a slash with space beside it;
 * then a slash without; then a sign; then `^`, from the right.
 */
export const parseExpression = (cursor: Cursor, arities: Arities): Expression => {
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
    cursor.at += name.length
    const operands = Array.from({ length: arity }, (_, i) => {
      if (i === 0 && !take(cursor, /[ \n]*\(/y)) expected(cursor, `"(" after ${name}`)
      const outer = limit
      if (arity === 2 && i === 0) limit = separatorOf(cursor) ?? outer
      const operand = nested(sum)
      limit = outer
      expectMark(i === arity - 1 ? ')' : ',')
      return operand
    })
    return { kind: 'call', name, operands }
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
    const name = peek(cursor, /[a-zπ][a-z\d]*/iy) ?? ''
    const arity = arities.get(name)
    if (arity !== undefined) return call(name, arity)
    if (name !== '' && arities.size > 0) {
      const kind = peek(cursor, /[a-zπ\d]+[ \n]*\(/iy) ? 'function' : 'function or constant'
      fail(cursor, cursor.at, 'syntax', `unknown ${kind} ${brief(name)}`)
    }
    const opener = take(cursor, /[([{]/y)
    if (opener === undefined) return literal()
    const inner = nested(sum)
    expectMark(CLOSERS[opener])
    return inner
  }

  const signedPower = (): Expression => {
    let negative = false
    skipSpace(cursor)
    for (let sign; (sign = take(cursor, /[-+−][ \n]*/y)) !== undefined;)
      negative = negative !== isMinus(sign)
    const base = atom()
    const power: Expression = take(cursor, /[ \n]*(?:\^|\*\*)/y)
      ? { kind: 'chain', first: base, rest: [['^', nested(signedPower)]] }
      : base
    return negative ? { kind: 'negation', operand: power } : power
  }

  const chain = (
    operand: () => Expression,
    pattern: RegExp,
    operatorOf: (text: string) => Operator,
  ): Expression => {
    const first = operand()
    const rest: Array<readonly [Operator, Expression]> = []
    for (let text; (text = take(cursor, pattern)) !== undefined;)
      rest.push([operatorOf(text.trim()), operand()])
    return rest.length === 0 ? first : { kind: 'chain', first, rest }
  }

  const tightQuotient = (): Expression => chain(signedPower, /\/(?![ \n])/y, () => '/')

  const product = (): Expression =>
    chain(tightQuotient, /[ \n]*[*×÷/]/y, (text) => (text === '*' || text === '×' ? '*' : '/'))

  const sum = (): Expression =>
    chain(product, /[ \n]*[-+−]/y, (text) => (isMinus(text) ? '-' : '+'))

  const expression = sum()
  expectEnd(cursor, 'an operator')
  return expression
}
