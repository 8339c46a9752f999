import type { Flags } from '../arguments.js'
import { readText } from '../input.js'
import { findDelimiter } from './delimiter.js'
import { type Row, rowReader } from './rows.js'

export interface Table {
  readonly delimiter: string
  /** The first rows, from which the layout is told. */
  readonly sample: ReadonlyArray<Row>
  /** All the rows that are not blank, in batches. */
  readonly batches: AsyncIterable<ReadonlyArray<Row>>
}

/** The sample is a count of lines, so that the layout does not depend on how a pipe cuts the text. */
const SAMPLE_LINES = 200
const MAX_SAMPLE_LENGTH = 2 ** 20

/** Excel's first line, which names the delimiter. */
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i

/** Reads a file, or standard input, as a table, in constant memory. */
export const openTable = async (
  file: string | undefined,
  column: string,
  flags: Flags,
): Promise<Table> => {
  const pieces = readText(file)
  const sampleLines = SAMPLE_LINES + (typeof flags.header === 'number' ? flags.header : 0)
  let [start, lineCount, isWhole] = ['', 0, false]
  while (!isWhole && lineCount <= sampleLines && start.length < MAX_SAMPLE_LENGTH) {
    const next = await pieces.next()
    if (next.done) isWhole = true
    else {
      start += next.value
      lineCount += next.value.split('\n').length - 1
    }
  }
  // These end lines only in a text with no others: elsewhere they stand inside cells.
  const withLineFeeds = (text: string): string =>
    lineCount === 0 ? text.replace(/[\u0085\u2028]/g, '\n') : text
  start = withLineFeeds(start.replace(/^\ufeff+/, ''))
  const declared = SEP_LINE.exec(start)?.[1]
  start = start.replace(SEP_LINE, '')
  if (isWhole) start = `${start.endsWith('\x1a') ? start.slice(0, -1) : start}\n`

  const lines = start.split('\n').slice(0, -1).slice(0, sampleLines)
  const head = lines.map((line) => `${line}\n`).join('')
  const delimiter = flags.delimiter ?? declared ?? findDelimiter(head, column, flags)
  const read = rowReader(delimiter)
  const sample = read(head)
  async function* batches(): AsyncGenerator<ReadonlyArray<Row>> {
    yield sample
    yield read(start.slice(head.length))
    for await (const piece of pieces) yield read(withLineFeeds(piece))
    yield read(undefined)
  }
  return { delimiter, sample, batches: batches() }
}
