import { isZero } from '../classify.js'
import type { Context } from '../Context.js'
import { exactly, pole } from '../flags.js'
import { type Finite, type Float, one } from '../Float.js'
import { nudged, roundFinite, roundQuotient } from '../round.js'
import { isTiny } from './shortcuts.js'

/** What a function is at 0, but for a factor 1 ± O(x²). */
export type Shape = '1' | 'x' | '1/x'

/** The value at 0, or so near it that the factor is a hair; `lean` is the factor's sign. Otherwise nothing. */
export const nearZero = (
  shape: Shape,
  lean: -1 | 1,
  x: Finite,
  context: Context,
): Float | undefined => {
  if (isZero(x))
    return shape === 'x'
      ? exactly(x, context)
      : shape === '1'
        ? roundFinite(one, context)
        : pole(x.sign, context)
  if (!isTiny(x, 2, context)) return undefined
  return shape === '1/x'
    ? roundQuotient(one, x, lean, context)
    : nudged(shape === 'x' ? x : one, lean, context)
}
