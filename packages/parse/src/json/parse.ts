import {
  type Dual,
  MAX_DECIMAL_EXPONENT,
  MAX_JSON_LENGTH,
  MAX_NESTING,
  MAX_TEXT_LENGTH,
  dual,
} from '@exact-ts/core'
import { brief, checkChoice, right } from '@exact-ts/core/internal'
import type { Decimal } from '@exact-ts/decimal'
import { decimal } from '@exact-ts/decimal/internal'
import { readDigits } from '@exact-ts/integer/internal'
import { parse } from 'lossless-json'
import { type ParseReason, type Parsed, parseError } from '../ParseError.js'
import { checkLength } from './length.js'
import { survey } from './survey.js'

/** A JSON document in which every number is a `Decimal`. */
export type Json =
  null | boolean | string | Decimal | ReadonlyArray<Json> | { readonly [key: string]: Json }

/** An option out of range throws `RangeError`. */
export interface JsonParseOptions {
  /** The longest document to read. `MAX_JSON_LENGTH` by default. */
  readonly maxLength?: number
  /** The longest number to read, in characters. `MAX_TEXT_LENGTH` by default. */
  readonly maxNumberLength?: number
  /** `refuse` by default. `last` keeps the last value of a key, as `JSON.parse` does. */
  readonly repeatedKeys?: 'refuse' | 'last'
}

const refusal = (
  reason: ParseReason,
  message: string,
  text: string,
  position: number,
): Parsed<never> => ({ _tag: 'Left', left: parseError(reason, message, text, position) })

/** A refusal whose message starts with the line and column, as a document may be long. */
const refusalAt: typeof refusal = (reason, message, text, position) => {
  let [line, start] = [1, 0]
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', start)) {
    line++
    start = at + 1
  }
  return refusal(reason, `line ${line}, column ${position - start + 1}: ${message}`, text, position)
}

/** lossless-json gives the position only in its message, which may quote a number of any length. */
const syntaxRefusal = ({ message }: SyntaxError, text: string): Parsed<never> => {
  const [ending, position] = / at position (\d+)$/.exec(message) ?? ['', '0']
  const cause = message
    .slice(0, message.length - ending.length)
    .replace(/[-+.\deE]{49,}/, (number) => brief(number).slice(1, -1))
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => brief(character).slice(1, -1))
    .replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())
  return refusalAt('syntax', cause, text, Math.min(Number(position), text.length))
}

/** A well-formed JSON number. Throws `RangeError` past a limit, which ends the parse. */
const decimalOf = (literal: string, maxLength: number): Decimal => {
  if (literal.length > maxLength)
    throw new RangeError(
      `the number has ${literal.length} characters, past the limit of ${maxLength}; the maxNumberLength option of parseJsonWith raises it`,
    )
  const mark = literal.search(/e/i)
  const digits = mark < 0 ? literal : literal.slice(0, mark)
  const point = digits.indexOf('.')
  const places = point < 0 ? 0 : digits.length - point - 1
  const exponent = (mark < 0 ? 0 : Number(literal.slice(mark + 1))) - places + 0
  if (Math.abs(exponent) > MAX_DECIMAL_EXPONENT)
    throw new RangeError(
      `the exponent of ${brief(literal)} is past the limit of ${MAX_DECIMAL_EXPONENT}`,
    )
  const magnitude = readDigits(digits.replace(/[-.]/g, ''), 10)
  return decimal(digits.startsWith('-') ? -magnitude : magnitude, exponent)
}

const read = (text: string, options: Required<JsonParseOptions>): Parsed<Json> => {
  // A space in the place of a byte-order mark keeps the positions.
  const body = text.startsWith('\ufeff') ? ` ${text.slice(1)}` : text
  if (!/[^ \t\r\n]/.test(body)) return refusal('empty', 'the text is empty', text, 0)
  const { numbers, tooDeep, repeated } = survey(body)
  if (tooDeep !== undefined)
    return refusalAt('tooLarge', `the nesting is past the limit of ${MAX_NESTING}`, text, tooDeep)
  let count = 0
  try {
    const document = parse(body, null, {
      parseNumber: (literal) => (count++, decimalOf(literal, options.maxNumberLength)),
      onDuplicateKey: ({ newValue }) => newValue,
    }) as Json
    if (repeated === undefined || options.repeatedKeys === 'last') return right(document)
    const message = `the key ${brief(repeated.key)} is repeated; parseJsonWith keeps its last value with repeatedKeys: 'last'`
    return refusalAt('ambiguous', message, text, repeated.position)
  } catch (thrown) {
    const error = thrown as Error
    return error.name === 'SyntaxError'
      ? syntaxRefusal(error, text)
      : refusalAt('tooLarge', error.message, text, numbers[count - 1] ?? 0)
  }
}

/**
 * `parseJson` with other limits, or another rule for repeated keys.
 *
 * @param text
 * @param options
 * @example
 * parseJsonWith('{"a":1,"a":2}', { repeatedKeys: 'last' }) // => E.right({ a: D.unsafeMake(2, 0) })
 */
export const parseJsonWith: Dual<string, JsonParseOptions, Parsed<Json>> = dual(
  (
    text,
    { maxLength = MAX_JSON_LENGTH, maxNumberLength = MAX_TEXT_LENGTH, repeatedKeys = 'refuse' },
  ) => {
    checkLength('maxLength', maxLength)
    checkLength('maxNumberLength', maxNumberLength)
    checkChoice('repeatedKeys', repeatedKeys, ['refuse', 'last'])
    if (typeof text !== 'string')
      return refusal('syntax', `expected text but found ${brief(text)}`, '', 0)
    if (text.length <= maxLength) return read(text, { maxLength, maxNumberLength, repeatedKeys })
    const message = `the text has ${text.length} characters, past the limit of ${maxLength}; the maxLength option of parseJsonWith raises it`
    return refusal('tooLarge', message, text, maxLength)
  },
)

/**
 * A JSON document, with every number a `Decimal` of the digits and scale written; `-0` is zero.
 * A leading byte-order mark is skipped, and `__proto__` is a key like any other. A repeated key is
 * `ambiguous`. It is `tooLarge` past `MAX_JSON_LENGTH` or `MAX_NESTING`, or for a number past
 * `MAX_TEXT_LENGTH` or `MAX_DECIMAL_EXPONENT`.
 *
 * @example
 * parseJson('{"price": 19.90}') // => E.right({ price: D.unsafeMake(1990, -2) })
 */
export const parseJson = (text: string): Parsed<Json> => parseJsonWith(text, {})
