import { type Dual, type Dual3, type Dual4, dual, dual3, dual4 } from '@exact-ts/core'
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
import { type Context, checkContext } from './Context.js'
import { type Float, type NotANumber, checkFloat, nan, signedInfinity } from './Float.js'

/** What an operation can raise, for `track` to report or `trap` to refuse. */
export type Condition = 'invalid' | 'divisionByZero' | 'overflow' | 'underflow' | 'inexact'

export const INEXACT = 1
export const UNDERFLOW = 2
export const OVERFLOW = 4
const DIVISION_BY_ZERO = 8
const INVALID = 16

const CONDITIONS: Conditions<Condition> = {
  invalid: [INVALID, 'OutOfDomain'],
  divisionByZero: [DIVISION_BY_ZERO, 'DivisionByZero'],
  overflow: [OVERFLOW, 'Overflow'],
  underflow: [UNDERFLOW, 'Underflow'],
  inexact: [INEXACT, 'Inexact'],
}

/** IEEE 754's five flags. A result underflows if it is inexact, and tiny after rounding. */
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
 * B.track(B.binary64, (c) => B.div(B.one, B.fromNumber(3), c)).flags.lastRounding // => -1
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
 * names. `invalid` is `OutOfDomain`, or `TooLarge` for work past the limits.
 * @example
 * E.isLeft(B.trap(B.binary16, ['overflow'], (c) => B.exp(B.fromNumber(12), c))) // => true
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

/** A zero or an infinity that needs no rounding. */
export const exactly = (x: Float, context: Context): Float => {
  raise(context, 0, 0)
  return x
}

export const invalid = (context: Context): Float => {
  raise(context, INVALID, 0)
  return nan
}

/** The end of work past the limits: NaN with `invalid`, which `trap` reports as `TooLarge`. */
export const tooLarge = (context: Context): Float => {
  raise(context, INVALID | GAVE_UP, 0)
  return nan
}

/** The exact infinity of finite operands. */
export const pole = (sign: number, context: Context): Float => {
  raise(context, DIVISION_BY_ZERO, 0)
  return signedInfinity(sign)
}

/** The result for operands with a NaN among them: the first signalling one made quiet, or else the first. */
export const propagate = (operands: ReadonlyArray<Float>, context: Context): Float => {
  const { result, isInvalid } = propagated(operands.map(checkFloat))
  raise(context, isInvalid ? INVALID : 0, 0)
  return result
}

/** A function that gives NaN, and raises `invalid`, where the engine refuses one of its numbers. */
export const orNaN = <Args extends ReadonlyArray<unknown>>(
  body: (...args: [...Args, Context]) => Float,
): ((...args: [...Args, Context]) => Float) =>
  guard(body, (args) => tooLarge(args[args.length - 1] as Context))

export const orNaN2 = <A>(body: (a: A, context: Context) => Float): Dual<A, Context, Float> =>
  dual(orNaN<[A]>(body))

export const orNaN3 = <A, B>(
  body: (a: A, b: B, context: Context) => Float,
): Dual3<A, B, Context, Float> => dual3(orNaN<[A, B]>(body))

export const orNaN4 = <A, B, C>(
  body: (a: A, b: B, c: C, context: Context) => Float,
): Dual4<A, B, C, Context, Float> => dual4(orNaN<[A, B, C]>(body))

export type Ordered = Exclude<Float, NotANumber>

/**
 * A function of a float, rounded once to a context.
 *
 * @param x
 * @param context
 */
export type Unary = Dual<Float, Context, Float>

/**
 * A function of two floats, rounded once to a context.
 *
 * @param x
 * @param y
 * @param context
 */
export type Binary = Dual3<Float, Float, Context, Float>

export const unary = (body: (x: Ordered, context: Context) => Float): Unary =>
  orNaN2((x, context) => {
    checkFloat(x)
    checkContext(context)
    return x._tag === 'NaN' ? propagate([x], context) : body(x, context)
  })

export const binary = (body: (x: Ordered, y: Ordered, context: Context) => Float): Binary =>
  orNaN3((x, y, context) => {
    checkFloat(x)
    checkFloat(y)
    checkContext(context)
    return x._tag === 'NaN' || y._tag === 'NaN' ? propagate([x, y], context) : body(x, y, context)
  })
