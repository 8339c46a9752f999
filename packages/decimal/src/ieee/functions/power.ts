import * as Table from '@exact-ts/ball/table'
import { raise } from '@exact-ts/core/internal'
import { digitsIn, stripZeros } from '../../internal/digits.js'
import { isWhole } from '../arithmetic/quantum.js'
import type { Context } from '../Context.js'
import {
  type Decimal,
  type Finite,
  type Ordered,
  adjusted,
  finite,
  isFinite,
  isInfinite,
  isZero,
} from '../Decimal.js'
import { type Binary, INEXACT, UNDERFLOW, binary, exactly, invalid, padded } from '../flags.js'
import { fit, needFullPrecision } from '../round.js'
import { quietPole, roundBinaryEntry } from './settle.js'

const withZeros = (x: Finite, zeros: number): Finite =>
  zeros <= 0 ? x : finite(x.sign, padded(x.coefficient, zeros), x.exponent - zeros)

/** The specification calls a power with an exponent that is not whole inexact, even where it is not. */
const calledInexact = (x: Finite, context: Context): Decimal => {
  needFullPrecision(context)
  const result = fit(withZeros(x, context.precision + 1 - digitsIn(x.coefficient)), context)
  raise(
    context,
    adjusted(x) < context.emin ? INEXACT | UNDERFLOW : INEXACT,
    context.recorder?.lastRounding ?? 0,
  )
  return result
}

const isInteger = (y: Ordered): y is Finite => isFinite(y) && isWhole(y)

/** A whole power keeps the zeros that multiplying would give it, as far as the precision goes. */
const fitPower = (power: Finite, x: Ordered, y: Ordered, context: Context): Decimal => {
  if (isZero(power) || isZero(y)) return exactly(power, context)
  if (isInfinite(x) || !isInteger(y)) return calledInexact(power, context)
  const [, spare] = stripZeros(x.coefficient, Infinity)
  const zeros = y.sign < 0 || spare === 0 ? 0 : spare * Number(`${y.coefficient}e${y.exponent}`)
  const room = context.precision + 1 - digitsIn(power.coefficient)
  return fit(withZeros(power, Math.min(zeros, room)), context)
}

/**
 * x^y, rounded once in the context's mode. 0^0 is invalid. Work follows the result, not the precision.
 *
 * @example
 * G.toSciString(G.pow(G.fromInteger(2n), G.fromInteger(117n), G.context({ precision: 999_999_999 }))) // => '166153499473114484112975882535043072'
 */
export const pow: Binary = binary((x, y, context) =>
  // Unlike IEEE 754, the specification takes no limit at 0^0, nor of a negative number's powers.
  (isZero(x) ? isZero(y) : x.sign < 0 && (isInfinite(x) || isInfinite(y)) && !isInteger(y))
    ? invalid(context)
    : roundBinaryEntry(Table.pow, x, y, context, {
        exact: (power) => fitPower(power, x, y, context),
        pole: quietPole,
      }),
)
