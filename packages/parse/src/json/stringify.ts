import { type Dual, MAX_JSON_LENGTH, MAX_NESTING, type NumericError, dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  checkSetting,
  isTooLong,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import { LosslessNumber, isLosslessNumber, stringify } from 'lossless-json'
import { readableDecimal } from '../codecs/narrowing.js'
import { checkLength } from './length.js'
import { isBareDecimal, storedText } from './replacer.js'

/** An option out of range throws `RangeError`. */
export interface JsonStringifyOptions {
  /** The spaces for each level, from 0 to 10. By default 0, which writes one line. */
  readonly indent?: number
  /** The longest text to write. `MAX_JSON_LENGTH` by default. */
  readonly maxLength?: number
}

/** The state of one pass over a value. */
interface Walk {
  readonly indent: number
  readonly maxLength: number
  /** The arrays and objects that are open, and the key that is being read in each. */
  readonly ancestors: Set<object>
  readonly path: Array<string | number>
  /** No more than the length of the text so far. Shared parts can make it vast for a small value. */
  length: number
  /** Set when the walk stops itself, and not a getter or a `toJSON`. */
  fault?: NumericError['_tag']
}

const stop = (walk: Walk, fault: NumericError['_tag'], message: string): never => {
  walk.fault = fault
  throw new RangeError(message)
}

const spend = (walk: Walk, length: number): void => {
  if ((walk.length += length) <= walk.maxLength) return
  walk.path.length = 0
  const message = `the text would pass the limit of ${walk.maxLength} characters; the maxLength option of stringifyJsonWith raises it`
  stop(walk, 'TooLarge', message)
}

const numberOf = (walk: Walk, literal: string): LosslessNumber => {
  spend(walk, literal.length)
  return new LosslessNumber(literal)
}

/** `D.toString` writes a positive exponent out as zeros, which would change the scale. */
const literalOf = (walk: Walk, x: D.Decimal): string => {
  const readable = readableDecimal(x)
  if (readable._tag === 'Left') stop(walk, readable.left._tag, readable.left.message)
  if (x.exponent <= 0) return D.toString(x)
  const digits = `${x.coefficient}`
  const places = digits.length - (x.coefficient < 0n ? 2 : 1)
  return `${digits.replace(/\d(?=\d)/, '$&.')}e+${x.exponent + places}`
}

/** What stands for an object in JSON: the result of its `toJSON`, or the primitive that it boxes. */
const standIn = (object: object, key: string | number): unknown => {
  const { toJSON } = object as { readonly toJSON?: unknown }
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(object, `${key}`) : object
  return [Number, String, Boolean, BigInt].some((box) => value instanceof box)
    ? (value as object).valueOf()
    : value
}

const memberOf = (walk: Walk, owner: object, key: string | number): unknown => {
  walk.path.push(key)
  const member = copyOf(walk, (owner as Record<string, unknown>)[key])
  if (member !== undefined)
    spend(walk, walk.indent * walk.path.length + (typeof key === 'string' ? key.length + 3 : 0))
  walk.path.pop()
  return member
}

const containerOf = (walk: Walk, value: object): unknown => {
  if (walk.ancestors.has(value)) stop(walk, 'OutOfDomain', 'the value contains itself')
  if (walk.ancestors.add(value).size > MAX_NESTING)
    stop(walk, 'TooLarge', `the nesting is past the limit of ${MAX_NESTING}`)
  if (value instanceof Map || value instanceof Set)
    stop(walk, 'OutOfDomain', 'JSON has no Map or Set; Array.from makes an array of one')
  spend(walk, Array.isArray(value) ? value.length + 1 : 2)
  const copy = Array.isArray(value)
    ? Array.from({ length: value.length }, (_, i) => memberOf(walk, value, i) ?? null)
    : Object.fromEntries(Object.keys(value).map((key) => [key, memberOf(walk, value, key)]))
  walk.ancestors.delete(value)
  return copy
}

/**
 * A copy in plain data, which lossless-json can write safely: by itself it writes NaN as `null`,
 * and overflows the stack on a cycle. Nothing for a value that `JSON.stringify` leaves out.
 */
const copyOf = (walk: Walk, given: unknown): unknown => {
  const isObject = typeof given === 'object' && given !== null
  const value = isObject ? standIn(given, walk.path.at(-1) ?? '') : given
  if (typeof value === 'number' && !Number.isFinite(value))
    stop(walk, 'OutOfDomain', `JSON has no number ${value}`)
  if (typeof value === 'number' || typeof value === 'bigint' || isLosslessNumber(value))
    return numberOf(walk, value.toString())
  if (isBareDecimal(value)) return numberOf(walk, literalOf(walk, value))
  if (value === null || typeof value === 'boolean') return (spend(walk, 4), value)
  const text = typeof value === 'string' ? value : storedText(value)
  // The record of an extended -0 is plain JSON, so it may be a document's own, and stays a record.
  if (text !== undefined && (value as { readonly _tag?: unknown })._tag !== 'NegativeZero')
    return (spend(walk, text.length + 2), text)
  return typeof value === 'object' ? containerOf(walk, value) : undefined
}

/** The most keys of a path that a message shows. */
const MAX_SHOWN_KEYS = 12

const failureOf = ({ path, fault = 'OutOfDomain' }: Walk, thrown: unknown): Result<never> => {
  const keys = path.slice(0, MAX_SHOWN_KEYS).map((key) => brief(`${key}`).slice(1, -1))
  const place = keys.join('.') + (path.length > MAX_SHOWN_KEYS ? '...' : '')
  const { message = brief(thrown) } = Object(thrown) as Partial<Error>
  const _tag = isTooLong(thrown) ? 'TooLarge' : fault
  const left = { _tag, message: path.length === 0 ? message : `${place}: ${message}` }
  return { _tag: 'Left', left: left as NumericError }
}

/**
 * `stringifyJson` with indentation, or another limit. `OutOfDomain` for a value that JSON has no
 * form for; `TooLarge` past a limit.
 *
 * @param value
 * @param options
 * @example
 * stringifyJsonWith([D.unsafeMake(250, -2)], { indent: 2 }) // => E.right('[\n  2.50\n]')
 */
export const stringifyJsonWith: Dual<unknown, JsonStringifyOptions, Result<string>> = dual(
  (value, { indent = 0, maxLength = MAX_JSON_LENGTH }) => {
    checkSetting('indent', indent, 0, 10)
    checkLength('maxLength', maxLength)
    const walk: Walk = { indent, maxLength, ancestors: new Set(), path: [], length: 0 }
    try {
      const text = stringify(copyOf(walk, value), null, indent)
      if (text === undefined) return outOfDomain(`JSON has no form for this ${typeof value} value`)
      spend(walk, text.length - walk.length)
      return right(text)
    } catch (thrown) {
      return failureOf(walk, thrown)
    }
  },
)

/**
 * JSON text in which a `Decimal` is a number with its digits and scale, and so is a `bigint`. Our
 * other values are strings, as `replacer` writes them; the rest is as in `JSON.stringify`.
 * `OutOfDomain`, with the path, for NaN, an infinity, a cycle, a `Map` or a `Set`, or if a getter
 * or `toJSON` throws. `TooLarge` past `MAX_JSON_LENGTH`, `MAX_NESTING` or `MAX_DECIMAL_EXPONENT`.
 *
 * @example
 * stringifyJson({ price: D.unsafeMake(1990, -2), id: 2n ** 64n }) // => E.right('{"price":19.90,"id":18446744073709551616}')
 */
export const stringifyJson = (value: unknown): Result<string> => stringifyJsonWith(value, {})
