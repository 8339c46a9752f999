import { giveUp, unlessGivenUp } from '@exact-ts/ball'
import { type Dual, type Dual3, type Dual4, MAX_DIGITS, dual, dual3, dual4 } from '@exact-ts/core'
import {
  type Conditions,
  type Result,
  GAVE_UP,
  guard,
  propagated,
  raise,
  recorded,
  trapped,
} from '@exact-ts/core/internal'
import { digitsIn, tenTo } from '../internal/digits.js'
import { type Context, checkContext } from './Context.js'
import { type Decimal, type Ordered, checkDecimal, infinite, isNaN, nan } from './Decimal.js'

/** What an operation can raise, for `track` to report or `trap` to refuse. */
export type Condition =
  | 'invalid'
  | 'divisionByZero'
  | 'overflow'
  | 'underflow'
  | 'inexact'
  | 'subnormal'
  | 'clamped'
  | 'rounded'

export const INEXACT = 1
export const ROUNDED = 2
export const CLAMPED = 4
export const SUBNORMAL = 8
export const UNDERFLOW = 16
export const OVERFLOW = 32
const DIVISION_BY_ZERO = 64
const INVALID = 128

const CONDITIONS: Conditions<Condition> = {
  invalid: [INVALID, 'OutOfDomain'],
  divisionByZero: [DIVISION_BY_ZERO, 'DivisionByZero'],
  overflow: [OVERFLOW, 'Overflow'],
  underflow: [UNDERFLOW, 'Underflow'],
  inexact: [INEXACT, 'Inexact'],
  subnormal: [SUBNORMAL, 'Underflow'],
  clamped: [CLAMPED, 'Inexact'],
  rounded: [ROUNDED, 'Inexact'],
}

/** The specification's eight signals. */
export interface Flags extends Readonly<Record<Condition, boolean>> {
  /** -1, 0 or 1 as the last result was below, at or above its true value. */
  readonly lastRounding: -1 | 0 | 1
}

/** A computation's value, and the conditions that it raised. */
export interface Tracked<A> {
  readonly value: A
  readonly flags: Flags
}

/**
 * Runs a function, and gives its value with the flags of all that it computed with the context that
 * it is handed, before it returned.
 *
 * @example
 * G.track(G.decimal32, (c) => G.fromString('1.23456780', c)).flags.inexact // => true
 */
export const track = dual(<A>(context: Context, body: (context: Context) => A) =>
  recorded(CONDITIONS, checkContext(context), body),
) as {
  <A>(body: (context: Context) => A): (context: Context) => Tracked<A>
  <A>(context: Context, body: (context: Context) => A): Tracked<A>
}

/**
 * `track`, but a `Left` if one of the conditions was raised. If a lazy or async result raises one
 * after the body has returned, that operation throws a `RangeError`.
 *
 * @errors `DivisionByZero`, `Overflow`, `Underflow` and `Inexact` for the conditions of those
 * names. `invalid` is `OutOfDomain`, or `TooLarge` for work past the limits; `subnormal` is
 * `Underflow`; `rounded` and `clamped` are `Inexact`.
 * @example
 * const third = G.trap(G.decimal32, ['inexact'], (c) => G.div(G.one, G.fromInteger(3n), c))
 * pipe(third, E.mapLeft((error) => error._tag)) // => E.left('Inexact')
 */
export const trap = dual3(
  <A>(context: Context, conditions: ReadonlyArray<Condition>, body: (context: Context) => A) =>
    trapped(CONDITIONS, checkContext(context), conditions, body),
) as {
  <A>(
    conditions: ReadonlyArray<Condition>,
    body: (context: Context) => A,
  ): (context: Context) => Result<A>
  <A>(
    context: Context,
    conditions: ReadonlyArray<Condition>,
    body: (context: Context) => A,
  ): Result<A>
}

/** A result that needs no rounding. */
export const exactly = (x: Decimal, context: Context): Decimal => {
  raise(context, 0, 0)
  return x
}

export const invalid = (context: Context): Decimal => {
  raise(context, INVALID, 0)
  return nan
}

/** The end of work past the limits: NaN with `invalid`, which `trap` reports as `TooLarge`. */
export const tooLarge = (context: Context): Decimal => {
  raise(context, INVALID | GAVE_UP, 0)
  return nan
}

export const pole = (sign: number, context: Context): Decimal => {
  raise(context, DIVISION_BY_ZERO, 0)
  return infinite(sign)
}

export const payloadDigits = ({ precision, clamp }: Context): number => precision - (clamp ? 1 : 0)

/** The result for operands with a NaN among them: the first signalling one, or else the first; quiet, and cut to fit. */
export const propagate = (operands: ReadonlyArray<Decimal>, context: Context): Decimal => {
  const { result, isInvalid } = propagated(operands.map(checkDecimal))
  raise(context, isInvalid ? INVALID : 0, 0)
  return digitsIn(result.payload) > payloadDigits(context)
    ? { ...result, payload: result.payload % tenTo(payloadDigits(context)) }
    : result
}

/** c · 10^zeros. Where that would be too long, it ends the operation that `guarded` runs. */
export const padded = (c: bigint, zeros: number): bigint =>
  c === 0n || zeros === 0 ? c : zeros > 2 * MAX_DIGITS + 10 ? giveUp() : c * tenTo(zeros)

/** NaN and `invalid` where the body would need work past the limits. */
export const guarded = guard(
  (context: Context, body: () => Decimal): Decimal => unlessGivenUp(body) ?? tooLarge(context),
  ([context]) => tooLarge(context),
)

/** A function that gives NaN, and raises `invalid`, where the engine refuses one of its numbers. */
const orInvalid = <Args extends ReadonlyArray<unknown>>(
  body: (...args: [...Args, Context]) => Decimal,
): ((...args: [...Args, Context]) => Decimal) =>
  guard(body, (args) => tooLarge(args[args.length - 1] as Context))

export const orInvalid2 = <A>(
  body: (a: A, context: Context) => Decimal,
): Dual<A, Context, Decimal> => dual(orInvalid<[A]>(body))

export const orInvalid3 = <A, B>(
  body: (a: A, b: B, context: Context) => Decimal,
): Dual3<A, B, Context, Decimal> => dual3(orInvalid<[A, B]>(body))

export const orInvalid4 = <A, B, C>(
  body: (a: A, b: B, c: C, context: Context) => Decimal,
): Dual4<A, B, C, Context, Decimal> => dual4(orInvalid<[A, B, C]>(body))

/**
 * A function of a decimal, rounded to a context, in both calling styles.
 *
 * @param x
 * @param context
 */
export type Unary = Dual<Decimal, Context, Decimal>

/**
 * A function of two decimals, rounded to a context, in both calling styles.
 *
 * @param x
 * @param y
 * @param context
 */
export type Binary = Dual3<Decimal, Decimal, Context, Decimal>

export const unary = (body: (x: Ordered, context: Context) => Decimal): Unary =>
  dual((x, context) => {
    checkContext(context)
    return isNaN(x) ? propagate([x], context) : guarded(context, () => body(x, context))
  })

export const binary = (body: (x: Ordered, y: Ordered, context: Context) => Decimal): Binary =>
  dual3((x, y, context) => {
    checkContext(context)
    return isNaN(x) || isNaN(y)
      ? propagate([x, y], context)
      : guarded(context, () => body(x, y, context))
  })
