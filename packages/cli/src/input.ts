import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { MAX_TEXT_LENGTH } from '@exact-ts/core'
import { visible } from '@exact-ts/core/internal'
import { Failure } from './Failure.js'

export interface Line {
  /** Counting from 1, blank lines too. */
  readonly number: number
  readonly text: string
  /** With its space and quotes. */
  readonly raw: string
}

/** Turns bytes into text, a piece at a time. No bytes mean the end. */
type Decoder = (bytes: Buffer | undefined) => string

/** Enough bytes to hold any byte-order mark. */
const SIGNATURE_LENGTH = 4

const utf16 = (encoding: string): Decoder => {
  const decoder = new TextDecoder(encoding)
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined })
}

/** UTF-8 where the bytes are that, and otherwise Windows-1252, whose ½ and dashes are never valid UTF-8 alone. */
const utf8OrLegacy = (): Decoder => {
  const legacy = new TextDecoder('windows-1252')
  // Without `stream`, some versions of Node decode this encoding as Latin-1.
  const decode = (bytes: Buffer): string =>
    isUtf8(bytes) ? bytes.toString() : legacy.decode(bytes, { stream: true })
  const byLine = (bytes: Buffer): string => {
    const latin1 = bytes.toString('latin1')
    // With no pair of bytes that could start a UTF-8 character, the lines need not be told apart.
    if (!/[\xc2-\xf4][\x80-\xbf]/.test(latin1))
      return /[\x80-\x9f]/.test(latin1) ? decode(bytes) : latin1
    return latin1.replace(/[^\r\n]+/g, (line) => decode(Buffer.from(line, 'latin1')))
  }
  let held = Buffer.alloc(0)
  return (bytes) => {
    // A piece is cut after an ASCII byte, so never inside a character.
    const all = bytes === undefined ? held : Buffer.concat([held, bytes])
    const cut =
      bytes === undefined || all.length > 4 * MAX_TEXT_LENGTH
        ? all.length
        : all.findLastIndex((byte) => byte < 128) + 1
    held = Buffer.from(all.subarray(cut))
    const piece = all.subarray(0, cut)
    return isUtf8(piece) ? piece.toString() : byLine(piece)
  }
}

/** Whether the zero bytes are too few for UTF-16, and stand beside no line feed. */
const areZerosStray = (start: Buffer): boolean =>
  start.includes(10) &&
  !start.includes('\n\0') &&
  !start.includes('\0\n') &&
  8 * start.filter((byte) => byte === 0).length < start.length

/** By the byte-order mark or, without one, by where the zero bytes are. */
const decoderFor = (start: Buffer): Decoder => {
  const signature = start.toString('hex', 0, SIGNATURE_LENGTH)
  if (/^(fffe0000|0000feff|..000000$|000000..$)/.test(signature))
    throw new Failure('the input is UTF-32; save it as UTF-8')
  const zero = areZerosStray(start) ? -1 : start.subarray(0, 64).indexOf(0)
  if (signature.startsWith('fffe') || (zero % 2 === 1 && !signature.startsWith('feff')))
    return utf16('utf-16le')
  return signature.startsWith('feff') || zero >= 0 ? utf16('utf-16be') : utf8OrLegacy()
}

async function* decoded(source: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let start = Buffer.alloc(0)
  let decode: Decoder | undefined
  for await (const bytes of source) {
    if (decode !== undefined) yield decode(bytes)
    // A short line that is typed at a terminal must not wait for the next.
    else if (
      (start = Buffer.concat([start, bytes])).length >= SIGNATURE_LENGTH ||
      (start.length > 1 && start.at(-1) === 10)
    )
      yield (decode = decoderFor(start))(start)
  }
  if (decode === undefined) yield (decode = decoderFor(start))(start)
  yield decode(undefined)
}

/** The text of a file, or of standard input, in pieces, with each CR LF or CR as a line feed. */
export async function* readText(file: string | undefined): AsyncGenerator<string> {
  try {
    let endedInReturn = false
    for await (const text of decoded(
      file === undefined || file === '-' ? process.stdin : createReadStream(file),
    )) {
      if (text === '') continue
      yield (endedInReturn && text.startsWith('\n') ? text.slice(1) : text).replace(/\r\n?/g, '\n')
      endedInReturn = text.endsWith('\r')
    }
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new Failure(visible(`cannot read ${file ?? 'standard input'}: ${(error as Error).message}`))
  }
}

/** Without its space, a DOS end-of-file mark, or the quotes that a spreadsheet puts around a cell. */
export const cleaned = (text: string): string => {
  const trimmed = (text.endsWith('\x1a') ? text.slice(0, -1) : text).trim()
  return trimmed.startsWith('"') ? trimmed.replace(/^"([^"]*)"$/, '$1').trim() : trimmed
}

/** An entry is a word, a line that is not blank, or a row, which is any line. */
type Unit = 'word' | 'line' | 'row'

/** Whole entries, each with the separator after it. */
export interface Passage {
  /** The line that it starts on. */
  readonly number: number
  readonly text: string
}

const LINE_BREAKS = ['\n', '\u0085', '\u2028']

const separatorsOf = (unit: Unit): ReadonlyArray<string> =>
  unit === 'word' ? [...LINE_BREAKS, ' ', '\t'] : LINE_BREAKS

const countLineBreaks = (text: string): number => {
  let count = 0
  for (const mark of LINE_BREAKS)
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++
  return count
}

/** A file, or standard input, cut between entries, in constant memory. */
export async function* readPassages(file: string | undefined, unit: Unit): AsyncGenerator<Passage> {
  const separators = separatorsOf(unit)
  let [number, unfinished] = [1, '']
  for await (const piece of readText(file)) {
    let end = piece.length
    while (end > 0 && !separators.includes(piece[end - 1])) end--
    const text = end > 0 ? unfinished + piece.slice(0, end) : ''
    unfinished = end > 0 ? piece.slice(end) : unfinished + piece
    yield { number, text }
    number += countLineBreaks(text)
    if (unfinished.length > MAX_TEXT_LENGTH)
      throw new Failure(`line ${number}: longer than ${MAX_TEXT_LENGTH} characters`)
  }
  if (!['', '\x1a', '\ufeff'].includes(unfinished)) yield { number, text: `${unfinished}\n` }
}

export const entriesOf = ({ number, text }: Passage, unit: Unit): ReadonlyArray<Line> => {
  const pieces = text.split(new RegExp(`([${separatorsOf(unit).join('')}])`))
  const entries: Line[] = []
  for (let i = 0; i + 1 < pieces.length; i += 2) {
    const entry = cleaned(pieces[i])
    if (entry !== '' || unit === 'row') entries.push({ number, text: entry, raw: pieces[i] })
    if (pieces[i + 1] !== ' ' && pieces[i + 1] !== '\t') number++
  }
  return entries
}

/** The entries of a file, or of standard input, in batches and in constant memory. */
export async function* readEntries(
  file: string | undefined,
  unit: Unit,
): AsyncGenerator<ReadonlyArray<Line>> {
  for await (const passage of readPassages(file, unit)) yield entriesOf(passage, unit)
}
