import { MAX_TEXT_LENGTH } from '@exact-ts/core'
import { parse } from 'csv-parse/sync'
import { Failure } from '../Failure.js'

export interface Row {
  /** As a spreadsheet counts: from 1, blank rows too. */
  readonly number: number
  /** The line that it starts on, which is past `number` once a cell has held a line break. */
  readonly line: number
  readonly cells: ReadonlyArray<string>
  /** What is wrong with its quotes. */
  readonly fault: string | undefined
  /** Its lines as written, if it has several. */
  readonly lines: ReadonlyArray<string> | undefined
}

/** The delimiter of a table of one column: no text has it. */
export const NO_DELIMITER = '\x1f'

export const placeOf = ({ number, line }: Row): string =>
  line === number ? `row ${number}` : `row ${number} (line ${line})`

export const isFilled = (cell: string): boolean => cell !== ''

export const countFilled = ({ cells }: Row): number => cells.filter(isFilled).length

/** The count of cells that most rows have; of two such counts, the greater. */
export const commonestWidth = (rows: ReadonlyArray<Row>): number => {
  const counts = new Map<number, number>()
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  return [...counts].sort(([a, m], [b, n]) => n - m || b - a)[0]?.[0] ?? 0
}

const QUOTE = 34

/**
 * A short cut for a line whose only quotes stand around whole cells. It is most lines, and
 * csv-parse alone takes three seconds over a million of them.
 */
const plainCells = (line: string, delimiter: string): string[] | undefined => {
  const cells: string[] = []
  let quote = line.indexOf('"')
  for (let at = 0; at <= line.length;) {
    if (quote === at) {
      const close = line.indexOf('"', at + 1)
      if (close < 0 || (close + 1 < line.length && line[close + 1] !== delimiter)) return undefined
      cells.push(line.slice(at + 1, close).trim())
      at = close + 2
      quote = line.charCodeAt(at) === QUOTE ? at : line.indexOf('"', at)
    } else {
      const next = line.indexOf(delimiter, at)
      const end = next < 0 ? line.length : next
      if (quote >= 0 && quote < end) return undefined
      cells.push(line.slice(at, end).trim())
      at = end + 1
    }
  }
  return cells
}

/** The cells of whole records. A quote inside a cell, as in `5" nails`, is text. */
const parseRecords = (records: ReadonlyArray<string>, delimiter: string): string[][] =>
  parse(records.map((record) => `${record}\n`).join(''), {
    delimiter,
    record_delimiter: '\n',
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
  }).map((cells) => cells.map((cell) => cell.trim()))

/** Tests of one line, which tell where a record ends. */
const quotePatterns = (delimiter: string): Record<'staysOpen' | 'closesBadly', RegExp> => {
  const sign = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`
  const space = `[^\\S${sign}]*`
  const inside = '[^"]*(?:""[^"]*)*'
  const cell = `(?:${space}"${inside}"(?!")|(?!${space}"))[^${sign}]*`
  return {
    staysOpen: new RegExp(`^(?:${cell}${sign})*${space}"${inside}$`),
    closesBadly: new RegExp(`^${inside}"(?!"|${space}(?:${sign}|$))`),
  }
}

const UNCLOSED =
  'a quote opens a cell and does not close it; remove it, or write the cell as """text"'

/**
 * Gives a function from each piece of a text to the rows that it completes, but for the blank
 * ones. No piece means the end.
 */
export const rowReader = (delimiter: string): ((piece: string | undefined) => Row[]) => {
  const { staysOpen, closesBadly } = quotePatterns(delimiter)
  let [number, line, unfinished] = [0, 0, '']
  let open: { text: string; readonly line: number } | undefined

  return (piece) => {
    const texts = (unfinished + (piece ?? '')).split('\n')
    unfinished = piece === undefined ? '' : (texts.pop() ?? '')
    if (piece === undefined && texts[0].endsWith('\x1a')) texts[0] = texts[0].slice(0, -1)
    const rows: Row[] = []
    const [records, slots]: [string[], string[][]] = [[], []]
    const add = (cells: string[], start: number, fault?: string): void => {
      rows.push({ number: ++number, line: start, cells, fault, lines: open?.text.split('\n') })
      open = undefined
    }
    const addRecord = (record: string, start: number): void => {
      records.push(record)
      slots.push([])
      add(slots[slots.length - 1], start)
    }

    for (const text of texts) {
      line++
      if (open === undefined) {
        const cells = plainCells(text, delimiter)
        if (cells !== undefined) add(cells, line)
        else if (staysOpen.test(text)) open = { text, line }
        else addRecord(text, line)
      } else if (closesBadly.test(text) || open.text.length > MAX_TEXT_LENGTH)
        add([], open.line, UNCLOSED)
      else {
        open.text += `\n${text}`
        if (!staysOpen.test(`"\n${text}`)) addRecord(open.text, open.line)
      }
    }
    if (piece === undefined && open !== undefined) add([], open.line, UNCLOSED)
    if (unfinished.length > MAX_TEXT_LENGTH)
      throw new Failure(`line ${line + 1}: longer than ${MAX_TEXT_LENGTH} characters`)

    if (records.length > 0) {
      const parsed = parseRecords(records, delimiter)
      if (parsed.length !== records.length)
        throw new Failure(`the quotes above line ${line + 1} do not pair up`)
      parsed.forEach((cells, i) => cells.forEach((cell) => slots[i].push(cell)))
    }
    return rows.filter(({ cells, fault }) => fault !== undefined || cells.some(isFilled))
  }
}

/** The rows of the start of a table, from which its layout is told. */
export const rowsOf = (text: string, delimiter: string): ReadonlyArray<Row> =>
  rowReader(delimiter)(text)
