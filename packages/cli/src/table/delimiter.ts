import type { Flags } from '../arguments.js'
import { Failure } from '../Failure.js'
import { isNumber } from './cells.js'
import { hasName, isOrdinal } from './header.js'
import { NO_DELIMITER, type Row, commonestWidth, rowsOf } from './rows.js'

const DELIMITERS = [',', ';', '\t', '|']

/** The start of a table, as one delimiter cuts it. */
interface Cut {
  readonly delimiter: string
  readonly rows: ReadonlyArray<Row>
}

const cutsOf = (text: string): ReadonlyArray<Cut> =>
  DELIMITERS.filter((delimiter) => text.includes(delimiter)).map((delimiter) => ({
    delimiter,
    rows: rowsOf(text, delimiter),
  }))

const partedRows = ({ rows }: Cut): ReadonlyArray<Row> =>
  rows.filter(({ cells }) => cells.length > 1)

const countEvenRows = (cut: Cut): number => {
  const width = commonestWidth(partedRows(cut))
  return cut.rows.filter(({ cells }) => cells.length === width).length
}

/** Whether a rival's signs, where they are left in the cells of a cut, are all prose or in numbers. */
const explains = ({ rows }: Cut, { delimiter }: Cut): boolean =>
  rows.every(({ cells }) =>
    cells.every(
      (cell) =>
        cell
          .split(delimiter)
          .slice(1)
          .every((after) => delimiter !== '\t' && after.startsWith(' ')) ||
        (delimiter === ',' && isNumber(cell)),
    ),
  )

/** The cuts that part many rows, that explain the others, and whose rows are then the most even. */
const bestOf = (cuts: ReadonlyArray<Cut>): ReadonlyArray<Cut> => {
  const most = Math.max(1, ...cuts.map((cut) => partedRows(cut).length))
  const likely = cuts.filter((cut) => 2 * partedRows(cut).length >= most)
  const explaining = likely.filter((cut) =>
    likely.every((rival) => rival === cut || explains(cut, rival)),
  )
  const rest = explaining.length > 0 ? explaining : likely
  const evenest = Math.max(...rest.map(countEvenRows))
  return rest.filter((cut) => countEvenRows(cut) === evenest)
}

/** A guess that is good enough for a message. */
export const likeliestDelimiter = (text: string): string | undefined =>
  bestOf(cutsOf(text)).at(-1)?.delimiter

/** Whether the commas of a text belong to the numbers of its one column. */
const isOneColumn = (text: string, column: string, { locale }: Flags): boolean => {
  const lines = rowsOf(text, NO_DELIMITER).map(({ cells }) => cells.join())
  const start = lines.findIndex(isNumber)
  if (start < 0) return false
  const numbers = lines.slice(start).filter(isNumber)
  if (2 * numbers.length <= lines.length - start) return false
  if (start > 0) return !lines[start - 1].includes(',')
  if (column !== '1') return false
  if (locale !== undefined || numbers.some((line) => !line.includes(','))) return true
  if (!numbers.every((line) => /\d[.,]\d{3}\b/.test(line))) return false
  throw new Failure(
    `the comma in ${numbers[0]} may part two columns or be part of a number; give --delimiter , or --locale`,
  )
}

const spelled = (delimiter: string): string => (delimiter === '\t' ? 'tab' : `'${delimiter}'`)

/** The delimiter of a table, from its start. Where two fit equally well it fails. */
export const findDelimiter = (text: string, column: string, flags: Flags): string => {
  const cuts = cutsOf(text)
  const names = (row: Row): boolean => !isOrdinal(column) && hasName(row, column)
  const naming = cuts.filter((cut) => partedRows(cut).some(names))
  if (naming.length === 0 && rowsOf(text, NO_DELIMITER).some(names)) return NO_DELIMITER
  const best = bestOf(naming.length > 0 ? naming : cuts).map(({ delimiter }) => delimiter)
  if (best.length > 1) {
    throw new Failure(
      `the cells could be parted in ${best.length} ways; give ${best.map((sign) => `--delimiter ${spelled(sign)}`).join(' or ')}`,
    )
  }
  if (best.length === 0) return NO_DELIMITER
  return naming.length === 0 && best[0] === ',' && isOneColumn(text, column, flags)
    ? NO_DELIMITER
    : best[0]
}
