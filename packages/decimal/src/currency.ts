import type { Dual3, RoundingMode } from '@exact-ts/core'
import { type Result, checkRoundingMode, mapResult, fallible3 } from '@exact-ts/core/internal'
import { minorUnit } from '@exact-ts/numeral'
import type { Decimal, Operand } from './Decimal.js'
import { round } from './rounding.js'

/**
 * The places of a currency's minor unit in ISO 4217, whatever the machine's `Intl` says. The code
 * may be in either case. `OutOfDomain` if it is unknown or has no minor unit, as gold (XAU) has none.
 *
 * @example
 * D.currencyPlaces('JPY') // => E.right(0)
 * D.currencyPlaces('IQD') // => E.right(3)
 */
export const currencyPlaces = (code: string): Result<number> => minorUnit(code)

/**
 * x with exactly the places of a currency. `OutOfDomain` for a code that `currencyPlaces` refuses.
 *
 * @example
 * D.roundToCurrency(D.unsafeMake(2675, -3), 'EUR', 'halfExpand') // => D.make(268, -2)
 */
export const roundToCurrency: Dual3<Operand, string, RoundingMode, Result<Decimal>> = fallible3(
  (x, code, mode) => {
    checkRoundingMode(mode)
    return mapResult(minorUnit(code), (places) => round(x, places, mode))
  },
)
