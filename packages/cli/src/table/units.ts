import { brief } from '@exact-ts/core/internal'
import { Failure } from '../Failure.js'
import { isZeroTerm } from '../Tally.js'
import type { Cell } from './cells.js'
import { type Row, placeOf } from './rows.js'

const HUNDREDTHS = /^([%¢￠pc]|cts?\.?)$/

/** Gives a check that fails once cents or per cents meet a bare number, whose scale is unknown. */
export const oneScaleCheck = (columnName: string): ((cell: Cell, row: Row) => void) => {
  let bare: Row | undefined
  let scaled: { readonly unit: string; readonly row: Row } | undefined
  return ({ unit, value }, row) => {
    if (unit === undefined) bare ??= isZeroTerm(value) ? undefined : row
    else if (HUNDREDTHS.test(unit)) scaled ??= { unit, row }
    if (bare === undefined || scaled === undefined) return
    throw new Failure(
      `${columnName}: mixed units, ${brief(scaled.unit)} in ${placeOf(scaled.row)} and none in ${placeOf(bare)}; write them in one unit`,
    )
  }
}
