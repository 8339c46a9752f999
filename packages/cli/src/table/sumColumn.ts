import { brief } from '@exact-ts/core/internal'
import type { Flags } from '../arguments.js'
import { Failure } from '../Failure.js'
import { cleaned } from '../input.js'
import { complain, remark } from '../output.js'
import type { Tally, Term } from '../Tally.js'
import { cellReader, decimalMarkOf, looksNumeric } from './cells.js'
import { findCurrencyColumn, namedCurrencyCheck, oneCurrencyCheck } from './currency.js'
import { findLayout, folded } from './header.js'
import { openTable } from './open.js'
import { type Row, countFilled, placeOf } from './rows.js'
import { shapeCheck } from './shape.js'
import { adderWithoutTotals } from './totals.js'
import { oneScaleCheck } from './units.js'

/** After this many bad rows the command stops, as the rest would tell nothing more. */
const MAX_BAD_ROWS = 20

/** Gives a check that fails once two numbers disagree on the decimal mark. */
const oneMarkCheck = (columnName: string): ((text: string, value: Term, row: Row) => void) => {
  let first: { readonly mark: string; readonly text: string; readonly row: Row } | undefined
  return (text, value, row) => {
    const mark = decimalMarkOf(text, value)
    if (mark === undefined) return
    first ??= { mark, text, row }
    if (mark === first.mark) return
    throw new Failure(
      `${placeOf(row)}, ${columnName}: ${brief(text)} and ${brief(first.text)} in ${placeOf(first.row)} disagree on the decimal mark; write them alike (--locale names each cell that does not fit)`,
    )
  }
}

/** How a spreadsheet's accounting format shows zero: `-`, `$ -`. */
const ACCOUNTING_ZERO = /^(\p{Sc}\s*)?[-–—](\s*\p{Sc})?$/u

/** The total of one column of a table. Each bad row is named on standard error, and then it fails. */
export const sumColumn = async (
  file: string | undefined,
  column: string,
  flags: Flags,
): Promise<Tally> => {
  const { delimiter, sample, batches } = await openTable(file, column, flags)
  const layout = findLayout(sample, column, flags)
  const { header, start, index } = layout
  const body = sample.filter(({ number }) => number >= start)
  const nameOf = (i: number): string =>
    header?.cells[i] ? `column ${i + 1} (${brief(header.cells[i])})` : `column ${i + 1}`

  const whyMisshapen = shapeCheck(body, layout, delimiter)
  const read = cellReader(flags, header?.cells[index] ?? '')
  const checkMark = oneMarkCheck(nameOf(index))
  const checkUnit = oneCurrencyCheck(nameOf(index), 'add up each currency apart')
  const checkScale = oneScaleCheck(nameOf(index))
  const checkNamed = namedCurrencyCheck(
    flags['currency-column'] === 'none' ? undefined : header?.cells[index],
  )
  const currencyIndex = findCurrencyColumn(body, layout, flags)
  const checkCurrency = oneCurrencyCheck(
    nameOf(currencyIndex ?? index),
    'add up each currency apart, or give --currency-column none if this column is not about those numbers',
  )
  const adder = adderWithoutTotals(index, flags)

  const repeatsHeader = ({ cells }: Row): boolean =>
    header !== undefined &&
    cells.length > index &&
    header.cells.every((name, i) => folded(name) === folded(cells[i] ?? ''))
  let [bad, lastNumber] = [0, start - 1]
  /** A line of words that a blank one sets off from the table, such as `End of statement`. */
  const isNote = (row: Row): boolean =>
    row.number > lastNumber + 1 &&
    row.cells.length === 1 &&
    !looksNumeric(row.cells[0]) &&
    !/[;\t|]|\d$/.test(row.cells[0].replace(/\d+[-/.:]\d+[-/.:]\d+$/, ''))
  const reject = (row: Row, place: string, why: string): void => {
    if (repeatsHeader(row)) return
    const mayBeHeader = row.number <= (body.at(0)?.number ?? 0) && header === undefined
    complain(
      `${place}: ${why}${mayBeHeader ? `\n  if this row is the header, give --header ${row.number}` : ''}`,
    )
    if (++bad === MAX_BAD_ROWS) throw new Failure(`no total; stopped after ${bad} bad rows`)
  }

  const name = header?.cells[index].toLowerCase()
  const refuseSecondTable = (row: Row): void => {
    const at = name ? row.cells.findIndex((cell) => cell.toLowerCase() === name) : -1
    if (at < 0) return
    throw new Failure(
      `${placeOf(row)}: a second table has ${brief(row.cells[at])} in column ${at + 1}; put each table in a file of its own`,
    )
  }

  const take = (row: Row): void => {
    const misshapen = whyMisshapen(row)
    if (misshapen !== undefined) {
      return isNote(row)
        ? remark(`${placeOf(row)} is left out, as it is a note: ${brief(row.cells[0])}`)
        : reject(row, placeOf(row), misshapen)
    }
    lastNumber = row.number
    const raw = row.cells[index]
    // csv-parse leaves the quotes on a cell that has space after them.
    const text = raw.startsWith('"') ? cleaned(raw) : raw
    if (text === '') return refuseSecondTable(row)
    const cell = read(text)
    if (typeof cell === 'string')
      return ACCOUNTING_ZERO.test(text)
        ? undefined
        : reject(row, `${placeOf(row)}, ${nameOf(index)}`, cell)
    // A column may be named by a number, such as a year.
    if (text === header?.cells[index] && countFilled(row) > 1 && repeatsHeader(row)) return
    if (flags.locale === undefined) checkMark(text, cell.value, row)
    checkScale(cell, row)
    if (cell.unit !== undefined) {
      checkUnit(cell.unit, row)
      checkNamed(cell.unit, row)
    }
    if (currencyIndex !== undefined && row.cells[currencyIndex])
      checkCurrency(row.cells[currencyIndex], row)
    // A code in the cell must agree with the column too; a sign such as $ cannot be held to one.
    if (currencyIndex !== undefined && cell.unit !== undefined && /^([A-Z]{3}|€)$/.test(cell.unit))
      checkCurrency(cell.unit, row)
    if (bad === 0) adder.add(row, cell.value)
  }

  for await (const rows of batches) for (const row of rows) if (row.number >= start) take(row)
  if (bad > 0) throw new Failure(`no total, as ${bad === 1 ? '1 row is' : `${bad} rows are`} bad`)
  return adder.finish()
}
