import { brief } from '@exact-ts/core/internal'
import type { Flags } from '../arguments.js'
import { Failure } from '../Failure.js'
import { remark } from '../output.js'
import { isNumber, looksNumeric } from './cells.js'
import { type Row, commonestWidth, countFilled, placeOf, rowsOf } from './rows.js'

export interface Layout {
  readonly header: Row | undefined
  /** The number of the first row that is neither a title nor the header. */
  readonly start: number
  /** The column to add up, from 0. */
  readonly index: number
}

export const isOrdinal = (column: string): boolean => /^\d+$/.test(column)

/** A name without its letter case, its kind of space, or the way its accents are encoded. */
export const folded = (name: string): string =>
  name.normalize('NFKC').toUpperCase().toLowerCase().replace(/\s+/g, ' ').trim()

const indexesOf = ({ cells }: Row, name: string): ReadonlyArray<number> =>
  cells.flatMap((cell, i) => (folded(cell) === folded(name) ? [i] : []))

export const hasName = (row: Row, name: string): boolean => indexesOf(row, name).length > 0

const isYear = (cell = ''): boolean => /^(19|20)\d\d$/.test(cell)

/** `Q1` and `FY2024` are names, but a number with a currency, such as the quetzal, looks the same. */
const isCode = (cell = ''): boolean => /^\p{L}+ ?\d+$/u.test(cell)

/** What a program writes in place of a number: `#REF!`, `n/a`. */
const isPlaceholder = (cell: string): boolean =>
  /^(#[A-Z/0]+[!?]|#{3,}|#?n\/a|nan|null|[-+]?inf(inity)?)$/i.test(cell)

const isName = (cell: string, isFirstRow: boolean): boolean =>
  isCode(cell) || (isYear(cell) && isFirstRow) || !(looksNumeric(cell) || isPlaceholder(cell))

/** The first of the fullest rows of names, unless a row as full stands above it. */
const likeliestHeader = (rows: ReadonlyArray<Row>): Row | undefined => {
  const named = rows.filter(({ cells }, i) => cells.every((cell) => isName(cell, i === 0)))
  const most = Math.max(...named.map(countFilled))
  const header = named.find((row) => countFilled(row) === most)
  if (header === undefined) return undefined
  const isTitle = (row: Row): boolean => countFilled(row) < most
  return rows.slice(0, rows.indexOf(header)).every(isTitle) ? header : undefined
}

/** A message lists no more columns than fill a screen. */
const MAX_LISTED = 60

const listed = (row: Row | undefined): string =>
  (row?.cells ?? [])
    .slice(0, MAX_LISTED)
    .map((cell, i) => `  ${i + 1}: ${cell.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 80)}`.trimEnd())
    .join('\n')

const columnsOf = (rows: ReadonlyArray<Row>): string => {
  const width = commonestWidth(rows)
  const header = likeliestHeader(rows)
  return listed(
    header !== undefined && (header.cells.length > 1 || width === 1)
      ? header
      : rows.find(({ cells }) => cells.length === width),
  )
}

/** A line for each column of a table, with its number and its name or first cell. */
export const listColumns = (text: string, delimiter: string): string =>
  columnsOf(rowsOf(text, delimiter))

const noColumn = (column: string, columns: string): Failure =>
  new Failure(
    `there is no column ${isOrdinal(column) ? column : brief(column)}; give --column one of these, or --delimiter or --header if they are not the columns\n${columns}`,
  )

/** The index of the column that a name or a number stands for. A number past the last is a name. */
export const indexIn = (header: Row, column: string, flag: string): number | undefined => {
  if (isOrdinal(column) && Number(column) <= header.cells.length) return Number(column) - 1
  const all = indexesOf(header, column)
  const exact = all.filter((i) => header.cells[i] === column)
  if (all.length < 2 || exact.length === 1) return exact.at(0) ?? all.at(0)
  throw new Failure(
    `${all.length} columns are named ${brief(column)}; give ${all.map((i) => `${flag} ${i + 1}`).join(' or ')}`,
  )
}

const under = (header: Row, column: string): Layout => {
  const index = indexIn(header, column, '--column')
  if (index === undefined) throw noColumn(column, listed(header))
  return { header, start: header.number + 1, index }
}

/** A title may hold the name too, so the header is the first such row with a number under it. */
const byName = (rows: ReadonlyArray<Row>, name: string): Layout => {
  const naming = rows.flatMap((row, i) => (hasName(row, name) ? [i] : []))
  if (naming.length === 0) throw noColumn(name, columnsOf(rows))
  const at = naming.find((i, k) =>
    rows
      .slice(i + 1, naming.at(k + 1))
      .some(({ cells }) => indexesOf(rows[i], name).some((j) => isNumber(cells.at(j) ?? ''))),
  )
  const likeliest = likeliestHeader(rows)
  if (at !== undefined && countFilled(rows[at]) > 1) return under(rows[at], name)
  return under(likeliest && hasName(likeliest, name) ? likeliest : rows[at ?? naming[0]], name)
}

const doubtAbout = (row: Row, doubt: string): Failure =>
  new Failure(`${placeOf(row)}: ${doubt}; give --header ${row.number} or --header none`)

/** Only rows that are narrower than the table, and hold no number in the column, are titles. */
const headless = (rows: ReadonlyArray<Row>, index: number): Layout => {
  const width = commonestWidth(rows)
  if (index >= width) throw noColumn(`${index + 1}`, columnsOf(rows))
  const first = rows.find(
    ({ cells, fault }) =>
      fault !== undefined || cells.length >= width || looksNumeric(cells.at(index) ?? ''),
  )
  return { header: undefined, start: first?.number ?? 1, index }
}

/** What a column of numbers is usually called. Any other word may stand for a missing number. */
const USUAL_NAME =
  /^(\p{L}|Q[1-4])$|\b(amount|price|cost|value|total|sum|net|gross|qty|quantity|debit|credit|balance|betrag|preis|saldo|montant|importe)\b/iu

const byNumber = (rows: ReadonlyArray<Row>, index: number): Layout => {
  const header = likeliestHeader(rows)
  const cell = header?.cells.at(index)
  if (header === undefined || cell === undefined) return headless(rows, index)
  const at = rows.indexOf(header)
  const below = rows.slice(at + 1)
  if (isYear(cell)) {
    const isInSeries = [index - 1, index + 1].some(
      (i) => Math.abs(Number(header.cells[i]) - Number(cell)) === 1,
    )
    if (isInSeries || !below.every(({ cells }) => /^\d{4}$/.test(cells.at(index) ?? '')))
      throw doubtAbout(header, `${cell} could name the column or be its first number`)
    return headless(rows, index)
  }
  if (isCode(cell) && looksNumeric(cell)) {
    if (below.some(({ cells }) => /^\p{L}/u.test(cells.at(index) ?? '') && cells[index] !== cell))
      return headless(rows, index)
    if (!/^Q[1-4]$/.test(cell))
      throw doubtAbout(header, `${cell} could name the column or be its first number`)
  }
  // One cell above wider rows is a title.
  if (header.cells.length === 1 && commonestWidth(below) > 1) return headless(rows, index)
  const above = rows.slice(0, at)
  const couldBeData = ({ cells }: Row): boolean =>
    cells.length >= header.cells.length && looksNumeric(cells[index])
  if (above.some(couldBeData) && above.at(-1)?.number === header.number - 1)
    throw doubtAbout(header, 'this could be the header, but there are numbers above it')
  if (!USUAL_NAME.test(cell))
    remark(`${placeOf(header)} is taken as the header, with ${brief(cell)} as the column's name`)
  return under(header, `${index + 1}`)
}

/** Where the column and its numbers are, from the first rows of a table. */
export const findLayout = (rows: ReadonlyArray<Row>, column: string, { header }: Flags): Layout => {
  if (rows.length === 0) throw new Failure('the table is empty, or its first quote is never closed')
  if (rows[0].fault !== undefined) throw new Failure(`${placeOf(rows[0])}: ${rows[0].fault}`)
  if (header === 'none') {
    if (!isOrdinal(column)) throw new Failure('with --header none, --column takes a number')
    return { ...headless(rows, Number(column) - 1), start: 1 }
  }
  if (header !== undefined) {
    const row = rows.find(({ number }) => number === header)
    if (row === undefined) throw new Failure(`--header ${header}: that row is blank or missing`)
    return under(row, column)
  }
  const isInReach = isOrdinal(column) && rows.some(({ cells }) => cells.length >= Number(column))
  if (isInReach) return byNumber(rows, Number(column) - 1)
  if (isOrdinal(column) && !isYear(column)) throw noColumn(column, columnsOf(rows))
  return byName(rows, column)
}
