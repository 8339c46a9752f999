import { brief } from '@exact-ts/core/internal'
import { type Evaluated, parseFraction } from '@exact-ts/parse'
import type { Flags } from './arguments.js'
import { Failure, describe } from './Failure.js'
import { type Line, readEntries } from './input.js'
import { complain } from './output.js'
import { likeliestDelimiter } from './table/delimiter.js'
import { listColumns } from './table/header.js'
import { commonestWidth, rowsOf } from './table/rows.js'

// Input with one value on each line, and the signs that it is a table after all.

/** Gives a check that fails once one line shows that the point in another, as in `1.250`, may group. */
const oneStyleCheck = (): ((lines: ReadonlyArray<Line>) => void) => {
  let [doubtful, commaStyle]: Array<Line | undefined> = []
  return (lines) => {
    doubtful ??= lines.find(({ text }) => /^\D*[1-9]\d{0,2}\.\d{3}\D*$/.test(text))
    commaStyle ??= lines.find(
      ({ text }) =>
        /^[^,]*,\d+[^,.\d]*$|\d\.\d{3}\.\d/.test(text) && parseFraction(text)._tag === 'Right',
    )
    if (doubtful && commaStyle) {
      throw new Failure(
        `line ${doubtful.number}: the point in ${doubtful.text} could group thousands, to judge by ${commaStyle.text} on line ${commaStyle.number}; set --locale`,
      )
    }
  }
}

const COLUMN_ADVICE = 'exact sum --column NAME or --column N adds up one column'

/** A tab between the end of one number and the start of another. */
const TAB_BETWEEN_NUMBERS = /[\p{N}%‰).,] *\t\s*[-+−–]?[(.,]?\p{N}/u

/** Without what is in quotes or in the brackets of a call, where a comma parts no cells. */
const unenclosed = (text: string): string => {
  let depth = 0
  return text.replace(/"[^"]*"|[(),]/g, (token) => {
    depth += token === '(' ? 1 : token === ')' ? -1 : 0
    return token === ',' && depth <= 0 ? token : '_'
  })
}

/** Gives a function that tells why a line may be several cells, which would merge into one value. */
const cellsCheck = (
  file: string | undefined,
  { locale }: Flags,
): ((line: Line) => string | undefined) => {
  const commaParts = locale === undefined && /\.csv$/i.test(file ?? '')
  return ({ raw, text }) => {
    if (commaParts && unenclosed(raw).includes(','))
      return `the comma in ${brief(text)} may part two columns; ${COLUMN_ADVICE}, and --locale (de-DE for 1,5; en-US for 1,000) reads it as part of a number`
    if (!raw.includes('\t')) return undefined
    return TAB_BETWEEN_NUMBERS.test(text)
      ? `a tab parts columns; ${COLUMN_ADVICE}, with --locale if it has decimal commas`
      : undefined
  }
}

/** The lines that are looked at to tell a table. */
const SAMPLE_LINES = 100

const textOf = (lines: ReadonlyArray<Line>): string =>
  lines
    .slice(0, SAMPLE_LINES)
    .map(({ raw }) => `${raw}\n`)
    .join('')

/** Fails if most lines have one count of cells, and the first of those is no value. */
const refuseTable = (lines: ReadonlyArray<Line>, isBad: (text: string) => boolean): void => {
  const text = textOf(lines)
  const delimiter = likeliestDelimiter(text)
  if (delimiter === undefined) return
  const rows = rowsOf(text, delimiter)
  const width = commonestWidth(rows)
  const full = rows.filter(({ cells }) => cells.length === width)
  if (width < 2 || full.length < 2 || 2 * full.length < rows.length) return
  const first = lines[full[0].line - 1]
  if ((delimiter !== ',' || unenclosed(first.raw).includes(',')) && isBad(first.text)) {
    throw new Failure(
      `line ${first.number}: this is a table; ${COLUMN_ADVICE}\n${listColumns(text, delimiter)}`,
    )
  }
}

/**
 * The value of each line, in batches. A bad line gives nothing, and is named on standard error. A
 * table ends the command with one message, unless rows are kept: then a blank line gives nothing
 * too, and each line of cells is a bad one.
 */
export async function* readLines<A>(
  file: string | undefined,
  flags: Flags,
  read: (text: string) => Evaluated<A>,
): AsyncGenerator<ReadonlyArray<A | undefined>> {
  const keepsRows = flags['keep-rows'] === true
  const [checkStyle, whyCells] = [oneStyleCheck(), cellsCheck(file, flags)]
  const isBad = (text: string): boolean => {
    const value = read(text)
    return (
      value._tag === 'Left' && value.left._tag === 'ParseError' && value.left.reason === 'syntax'
    )
  }
  let isFirst = true
  for await (const lines of readEntries(file, keepsRows ? 'row' : 'line')) {
    if (isFirst && !keepsRows) refuseTable(lines, isBad)
    isFirst &&= lines.length === 0
    if (flags.locale === undefined) checkStyle(lines)
    yield lines.map((line, i) => {
      if (line.text === '') return undefined
      const cells = whyCells(line)
      if (cells !== undefined && !keepsRows) {
        const columns = listColumns(textOf(lines.slice(i)), line.raw.includes('\t') ? '\t' : ',')
        throw new Failure(`line ${line.number}: ${cells}\n${columns}`)
      }
      const value = cells ?? read(line.text)
      if (typeof value !== 'string' && value._tag === 'Right') return value.right
      complain(`line ${line.number}: ${typeof value === 'string' ? value : describe(value.left)}`)
      return undefined
    })
  }
}
