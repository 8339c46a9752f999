import { MAX_NESTING } from '@exact-ts/core'
import { brief } from '@exact-ts/core/internal'
import {
  type Cursor,
  codeAt,
  expectEnd,
  expected,
  fail,
  pastSpaces,
  peek,
  skipSpace,
  take,
} from '../scan/Cursor.js'
import { EXCLAMATION_MARK, SLASH, isDigit, signOf } from '../scan/codes.js'
import type { Literal } from '../scan/literal.js'
import { scanPart } from '../parser.js'
import { checkOneArgument, separatorsOf } from './arguments.js'
import { takeAddition, takeMultiplication, takePower, takeTightSlash } from './operators.js'

interface Link {
  readonly joiner: string
  readonly operand: Expression
}

export type Expression =
  | { readonly kind: 'literal'; readonly literal: Literal }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'negation'; readonly operand: Expression }
  /** Operators of one precedence, or functions of two arguments, applied from the left.
   * A list, so that length adds no depth. */
  | {
      readonly kind: 'chain'
      readonly first: Expression
      readonly rest: ReadonlyArray<Link>
    }
  /** A function of its arguments, or a constant if there are none. */
  | { readonly kind: 'call'; readonly name: string; readonly operands: ReadonlyArray<Expression> }

/** The names that an expression may use. */
export interface Names {
  /** The number of arguments of a function, and 0 for a constant. */
  readonly arityOf: (name: string) => number | undefined
  readonly variables: Readonly<Record<string, unknown>>
  /** What ends the message for a name that is none of them. */
  readonly advice?: string
}

/** The functions of two arguments that take more too. */
const LISTS = ['min', 'max', 'gcd', 'lcm']

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' }

/** The state of one call of `parseExpression`. */
interface Parser {
  readonly cursor: Cursor
  readonly names: Names
  depth: number
  /** Where the latest literal ended; -1 before the first. */
  literalEnd: number
}

type Rule = (parser: Parser) => Expression

const nested = (parser: Parser, rule: Rule): Expression => {
  const { cursor } = parser
  if (++parser.depth > MAX_NESTING)
    fail(cursor, cursor.at, 'tooLarge', `the expression is nested deeper than ${MAX_NESTING}`)
  const inner = rule(parser)
  parser.depth--
  return inner
}

const expectMark = (cursor: Cursor, mark: string): void => {
  skipSpace(cursor)
  if (cursor.text[cursor.at] !== mark) expected(cursor, `an operator or "${mark}"`)
  cursor.at++
}

const call = (parser: Parser, name: string, arity: number): Expression => {
  const { cursor } = parser
  if (arity === 0) return { kind: 'call', name, operands: [] }
  if (!take(cursor, /[ \n]*\(/y)) expected(cursor, `"(" after ${name}`)
  if (arity === 1) checkOneArgument(cursor, name)
  const isList = LISTS.includes(name)
  const separators = arity === 1 ? [] : separatorsOf(cursor, isList)
  const count = isList ? Math.max(2, separators.length + 1) : arity
  const { end } = cursor
  const operands: Expression[] = []
  for (let i = 0; i < count; i++) {
    cursor.end = separators[i] ?? end
    operands.push(nested(parser, sum))
    cursor.end = end
    expectMark(cursor, i === count - 1 ? ')' : ',')
  }
  return isList
    ? {
        kind: 'chain',
        first: operands[0],
        rest: operands.slice(1).map((operand) => ({ joiner: name, operand })),
      }
    : { kind: 'call', name, operands }
}

/** A variable, a constant or a call. In a radix past 10, any other word may be digits. */
const named = (parser: Parser): Expression | undefined => {
  const { cursor, names } = parser
  const name = peek(cursor, /[\p{L}_][\p{L}\p{M}\d_]*/uy)
  if (name === undefined) return undefined
  const [arity, start] = [names.arityOf(name), cursor.at]
  cursor.at += name.length
  const isCalled = peek(cursor, /[ \n]*\(/y) !== undefined
  if (!isCalled && Object.hasOwn(names.variables, name)) return { kind: 'variable', name }
  if (arity !== undefined && (isCalled || cursor.settings.radix <= 10))
    return call(parser, name, arity)
  cursor.at = start
  if (cursor.settings.radix > 10) return undefined
  return fail(
    cursor,
    start,
    'syntax',
    `unknown ${isCalled ? 'function' : 'name'} ${brief(name)} in ${brief(cursor.input)}${names.advice ?? ''}`,
  )
}

/** Fails where a literal that stands straight after another and a slash is more than a denominator. */
const checkDenominator = (cursor: Cursor, { whole, shift }: Literal): void => {
  if (whole !== undefined && cursor.text[whole.end] === ' ') {
    fail(
      cursor,
      whole.end + 1,
      'syntax',
      `an operator is missing between two fractions in ${brief(cursor.input)}`,
    )
  }
  if (shift !== 0) {
    fail(
      cursor,
      cursor.at - 1,
      'ambiguous',
      `in ${brief(cursor.input)} the percent sign could be on the fraction or on the divisor; put spaces around the slash, or divide by 100`,
    )
  }
}

const literal: Rule = (parser) => {
  const { cursor, literalEnd } = parser
  const isDenominator =
    literalEnd >= 0 &&
    codeAt(cursor, literalEnd) === SLASH &&
    cursor.at === literalEnd + 1 + Math.abs(signOf(codeAt(cursor, literalEnd + 1)))
  const scanned = scanPart(cursor)
  if (isDenominator) checkDenominator(cursor, scanned)
  parser.literalEnd = cursor.at
  return { kind: 'literal', literal: scanned }
}

const atom: Rule = (parser) => {
  const { cursor } = parser
  if (isDigit(codeAt(cursor, cursor.at))) return literal(parser)
  const opener = take(cursor, /[([{]/y)
  if (opener === undefined) return named(parser) ?? literal(parser)
  const inner = nested(parser, sum)
  expectMark(cursor, CLOSERS[opener])
  return inner
}

const factorial: Rule = (parser) => {
  const { cursor } = parser
  const operand = atom(parser)
  const at = pastSpaces(cursor, cursor.at)
  if (codeAt(cursor, at) !== EXCLAMATION_MARK) return operand
  cursor.at = at + 1
  if (codeAt(cursor, cursor.at) === EXCLAMATION_MARK) {
    const message = `in ${brief(cursor.input)} "!!" could be a double factorial or a factorial of a factorial; write (n!)! for the second`
    fail(cursor, cursor.at, 'ambiguous', message)
  }
  return { kind: 'call', name: 'factorial', operands: [operand] }
}

const signedPower: Rule = (parser) => {
  const { cursor } = parser
  let negative = false
  for (let sign; (sign = takeAddition(cursor)) !== undefined;)
    negative = negative !== (sign === '-')
  skipSpace(cursor)
  const base = factorial(parser)
  const power: Expression = takePower(cursor)
    ? { kind: 'chain', first: base, rest: [{ joiner: '^', operand: nested(parser, signedPower) }] }
    : base
  return negative ? { kind: 'negation', operand: power } : power
}

/** The operands that follow the first, if a joiner does. */
const chain = (
  parser: Parser,
  first: Expression,
  operand: Rule,
  takeJoiner: (cursor: Cursor) => string | undefined,
): Expression => {
  let joiner = takeJoiner(parser.cursor)
  if (joiner === undefined) return first
  const rest = [{ joiner, operand: operand(parser) }]
  while ((joiner = takeJoiner(parser.cursor)) !== undefined)
    rest.push({ joiner, operand: operand(parser) })
  return { kind: 'chain', first, rest }
}

const tightQuotient: Rule = (parser) =>
  chain(parser, signedPower(parser), signedPower, takeTightSlash)

const product: Rule = (parser) =>
  chain(parser, tightQuotient(parser), tightQuotient, takeMultiplication)

const sum: Rule = (parser) => chain(parser, product(parser), product, takeAddition)

/**
 * Parses all of the text. From the loosest: `+ -`; then `* × ÷ mod` and a slash with space beside it;
 * then a slash without; then a sign; then `^`, from the right; then `!`.
 */
export const parseExpression = (cursor: Cursor, names: Names): Expression => {
  const expression = sum({ cursor, names, depth: 0, literalEnd: -1 })
  expectEnd(cursor, 'an operator')
  return expression
}
