/**
 * JSON that loses no digit: each number is read as a `Decimal`, and written back with its
 * value and its places. The spelling may change: `1.5e-3` becomes `0.0015`, and `-0` becomes `0`.
 * It needs `lossless-json`.
 *
 * @module
 */

// Reading and writing
export { type Json, type JsonParseOptions, parseJson, parseJsonWith } from './parse.js'
export { type JsonStringifyOptions, stringifyJson, stringifyJsonWith } from './stringify.js'
export { replacer } from './replacer.js'

// Codecs
export { BigIntFromJson, DecimalFromJson, NumberFromJson } from './codecs.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual } from '@exact-ts/core'
export type { Decimal } from '@exact-ts/decimal'
export type { ParseError, ParseReason, Parsed } from '../ParseError.js'
