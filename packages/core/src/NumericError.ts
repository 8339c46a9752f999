/** What every error has. */
export interface Tagged<Tag extends string> {
  readonly _tag: Tag
  /** The cause and the value, for people. Match on `_tag`: the wording may change. */
  readonly message: string
}

/** How far factoring came: the number is the product of `primes` and `composite`. */
export interface PartialFactorization {
  /** The prime factors found, ascending, with repeats. */
  readonly primes: ReadonlyArray<bigint>
  /** The part that is left. */
  readonly composite: bigint
}

/** A divisor, modulus or denominator is zero. */
export type DivisionByZero = Tagged<'DivisionByZero'>
/** The function is not defined for this value. */
export type OutOfDomain = Tagged<'OutOfDomain'>
/** The answer exists, but the result's type cannot hold it exactly. */
export type Inexact = Tagged<'Inexact'>
/** The answer is outside the range of the result's type. */
export type Overflow = Tagged<'Overflow'>
/** The answer is too near zero for the result's type to hold in full. */
export type Underflow = Tagged<'Underflow'>
/** The answer, or the work for it, would pass a documented limit. */
export type TooLarge = Tagged<'TooLarge'>
/** Factoring, or a proof of primality, used up its work. */
export type TooHard = Tagged<'TooHard'> & PartialFactorization
/** Factoring, or a proof of primality, was stopped by its caller. */
export type Aborted = Tagged<'Aborted'> & PartialFactorization
/** A matrix has no inverse. */
export type Singular = Tagged<'Singular'>
/** A matrix that must be positive definite is not. */
export type NotPositiveDefinite = Tagged<'NotPositiveDefinite'>
/** Rows are ragged, or the shapes of matrices do not go together. */
export type ShapeMismatch = Tagged<'ShapeMismatch'>
/** An iteration did not settle. */
export type NoConvergence = Tagged<'NoConvergence'>

/** Why a computation has no answer. */
export type NumericError =
  | DivisionByZero
  | OutOfDomain
  | Inexact
  | Overflow
  | Underflow
  | TooLarge
  | TooHard
  | Aborted
  | Singular
  | NotPositiveDefinite
  | ShapeMismatch
  | NoConvergence
