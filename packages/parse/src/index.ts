/**
 * Numbers as people type them, and io-ts codecs for numbers as programs store them. Text is read
 * exactly or refused with its place, and text with two readings is refused as `ambiguous`.
 *
 * @module
 */

// Errors and options
export { type ParseError, type ParseReason, type Parsed, showParseError } from './ParseError.js'
export type { ParseOptions } from './options.js'

// Numbers
export {
  parseFraction,
  parseFractionWith,
  parseInteger,
  parseIntegerWith,
  parseMixed,
  parseMixedWith,
} from './numbers.js'
export { parseDecimal, parseDecimalWith } from './decimal.js'
export { parseExtended, parseExtendedWith } from './extended.js'
export { type FloatParseOptions, parseBigFloat, parseBigFloatWith } from './float.js'
export { type ComplexParseOptions, parseComplex, parseComplexWith } from './complex.js'

// Ranges, quantities and money
export { type Range, parseRange, parseRangeWith } from './range.js'
export { type Quantity, parseQuantity, parseQuantityWith } from './quantity/quantity.js'
export {
  type QuantityRange,
  parseQuantityRange,
  parseQuantityRangeWith,
} from './quantity/quantityRange.js'
export {
  type Uncertain,
  type UncertainOptions,
  parseUncertain,
  parseUncertainWith,
} from './uncertain.js'
export type { Amount } from './amount/Amount.js'
export { type AmountOptions, parseAmount, parseAmountWith } from './amount/parseAmount.js'

// Expressions
export {
  type EvaluateOptions,
  type Evaluated,
  evaluate,
  evaluateWith,
} from './expression/evaluate.js'
export { type RealParseOptions, parseReal, parseRealWith } from './expression/real.js'

// Codecs
export {
  BigFloatFromString,
  BigIntFromString,
  ComplexFromStruct,
  ExtendedFromString,
  FractionFromNumber,
  FractionFromString,
  FractionFromStruct,
  MixedFromString,
  bigIntFromStringWith,
  fractionFromStringWith,
  mixedFromStringWith,
} from './codecs/numbers.js'
export {
  type FixedDecimalOptions,
  DecimalFromNumber,
  DecimalFromString,
  decimalFromStringWith,
  fixedDecimal,
} from './codecs/decimals.js'
export {
  type BetweenBrand,
  type NonNegativeBrand,
  type NonZeroBrand,
  type PositiveBrand,
  type PrimeBrand,
  type Refinable,
  type Refinement,
  PositiveInt,
  Prime,
  PrimeFromString,
  between,
  nonNegative,
  nonZero,
  positive,
} from './codecs/refinements.js'
export { type StoredCertificate, CertificateFromStruct } from './codecs/certificate.js'
export {
  type StandardIssue,
  type StandardSchema,
  toStandardSchema,
} from './codecs/standardSchema.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Decimal } from '@exact-ts/decimal'
export type { Context as FloatContext, Finite as FiniteFloat, Float } from '@exact-ts/float'
export type { Complex, Context as ComplexContext } from '@exact-ts/float/complex'
export type { Fraction, Mixed, Operand as FractionOperand } from '@exact-ts/fraction'
export type {
  Extended,
  Finite as FiniteExtended,
  Infinite,
  NegativeZero,
  NotANumber,
} from '@exact-ts/fraction/extended'
export type { Certificate, ProofStep } from '@exact-ts/primes/proof'
export type { Real, Operand as RealOperand } from '@exact-ts/real'
export type { ParserWith } from './parser.js'
