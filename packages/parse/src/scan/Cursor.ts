import { brief, reading, right } from '@exact-ts/core/internal'
import type { Settings } from '../options.js'
import { type ParseError, type ParseReason, type Parsed, parseError } from '../ParseError.js'
import { type Canonical, MINUS, canonical, isAscii } from './characters.js'
import { END, LINE_FEED, SPACE, codeOf } from './codes.js'

/** What the text is to be as a whole, which decides a few readings of a number within it. */
export type Mode =
  | 'number'
  | 'mixed'
  | 'float'
  | 'range'
  | 'quantity'
  | 'quantityRange'
  | 'amount'
  | 'expression'
  | 'complex'

/** A place in canonical text. It lives only as long as one call of a parser. */
export interface Cursor extends Canonical {
  readonly input: string
  readonly settings: Settings
  readonly mode: Mode
  at: number
  /** No number reaches past here: the end of the text, or the comma after a function's argument. */
  end: number
  /** Whether a point was taken as decimal that could have grouped, as in `1.250`. */
  sawDoubtfulPoint: boolean
  /** Whether a point grouped or a comma was decimal, which would make that a misreading. */
  sawCommaStyle: boolean
}

/** Every cursor is made here, so that the engine sees one shape. */
const cursorOn = (
  text: string,
  origins: Canonical['origins'],
  input: string,
  settings: Settings,
  mode: Mode,
): Cursor => ({
  text,
  origins,
  input,
  settings,
  mode,
  at: 0,
  end: text.length,
  sawDoubtfulPoint: false,
  sawCommaStyle: false,
})

/** A cursor at the same place that moves on its own, maybe in other settings or in less of the text. */
export const fork = (
  cursor: Cursor,
  settings: Settings = cursor.settings,
  text: string = cursor.text,
): Cursor => {
  const forked = cursorOn(text, cursor.origins, cursor.input, settings, cursor.mode)
  forked.at = cursor.at
  forked.sawDoubtfulPoint = cursor.sawDoubtfulPoint
  forked.sawCommaStyle = cursor.sawCommaStyle
  return forked
}

/** The character code at a place, or `END`. */
export const codeAt = (cursor: Cursor, at: number): number =>
  at < cursor.end ? codeOf(cursor.text, at) : END

/** Whether words may follow the number. */
export const hasRest = ({ mode }: Cursor): boolean =>
  mode === 'quantity' || mode === 'quantityRange'

export const originOf = ({ input, origins }: Cursor, at: number): number =>
  origins === undefined ? at : (origins[at] ?? input.length)

/** What was typed between two places. */
export const typed = (cursor: Cursor, from: number, to: number): string =>
  cursor.input.slice(originOf(cursor, from), originOf(cursor, to))

/** Ends the scan. `scanning` turns this into a `Left`. */
export const fail = (cursor: Cursor, at: number, reason: ParseReason, message: string): never => {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- a stack trace would only cost time
  throw parseError(reason, message, cursor.input, originOf(cursor, at))
}

const isParseError = (thrown: unknown): thrown is ParseError =>
  (thrown as Partial<ParseError>)._tag === 'ParseError'

/** What a scan gives, or nothing if it fails. */
export const attempt = <A>(scan: () => A): A | undefined => {
  try {
    return scan()
  } catch (thrown) {
    if (isParseError(thrown)) return undefined
    throw thrown
  }
}

export const expected = (cursor: Cursor, what: string): never => {
  const [found] = cursor.input.slice(originOf(cursor, cursor.at), originOf(cursor, cursor.at) + 2)
  const code = found?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
  const shown =
    found === undefined
      ? 'the end of the text'
      : /\p{C}|\p{M}/u.test(found)
        ? `U+${code}`
        : brief(found)
  return fail(
    cursor,
    cursor.at,
    'syntax',
    `expected ${what} but found ${shown} in ${brief(cursor.input)}`,
  )
}

/** What a sticky pattern matches here, without moving. */
export const peek = ({ text, at }: Cursor, pattern: RegExp): string | undefined => {
  pattern.lastIndex = at
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined
}

/** Moves past what a sticky pattern matches here, and gives it. */
export const take = (cursor: Cursor, pattern: RegExp): string | undefined => {
  const found = peek(cursor, pattern)
  if (found !== undefined) cursor.at += found.length
  return found
}

/** The first place from `at` that holds no space. */
export const pastSpaces = (cursor: Cursor, at: number): number => {
  while (codeAt(cursor, at) === SPACE) at++
  return at
}

/** The first place from `at` that holds neither a space nor a line break. */
export const pastBlanks = (cursor: Cursor, at: number): number => {
  for (let code; (code = codeAt(cursor, at)) === SPACE || code === LINE_FEED;) at++
  return at
}

export const skipSpace = (cursor: Cursor): void => {
  cursor.at = pastBlanks(cursor, cursor.at)
}

export const isMinus = (sign: string | undefined): boolean =>
  sign !== undefined && (sign.includes('-') || sign.includes(MINUS))

export const expectEnd = (cursor: Cursor, what: string): void => {
  if (cursor.at === cursor.end) return
  skipSpace(cursor)
  if (cursor.at < cursor.end) expected(cursor, what)
}

const refusal = (
  reason: ParseReason,
  message: string,
  input: string,
  position: number,
): Parsed<never> => ({
  _tag: 'Left',
  left: parseError(reason, message, input, position),
})

const scanFromStart = <A>(cursor: Cursor, scan: (cursor: Cursor) => A): Parsed<A> => {
  skipSpace(cursor)
  if (cursor.at === cursor.end) return refusal('empty', 'the text is empty', cursor.input, 0)
  try {
    return right(scan(cursor))
  } catch (thrown) {
    if (!isParseError(thrown)) throw thrown
    return { _tag: 'Left', left: thrown }
  }
}

const canonicalCursor = (input: string, settings: Settings, mode: Mode): Cursor => {
  const { text, origins } = canonical(input, settings.symbols?.digits)
  return cursorOn(text, origins, input, settings, mode)
}

const tooLong = (input: string, { maxLength }: Settings): Parsed<never> => {
  const message = `the text has ${input.length} characters, past the limit of ${maxLength}; the maxLength option raises it`
  return refusal('tooLarge', message, input, maxLength)
}

/** Runs a scan from the first character that is not space. */
export const scanning = <A>(
  input: string,
  settings: Settings,
  mode: Mode,
  scan: (cursor: Cursor) => A,
): Parsed<A> => {
  if (typeof input !== 'string')
    return refusal('syntax', `expected text but found ${brief(input)}`, '', 0)
  if (input.length > settings.maxLength) return tooLong(input, settings)
  const cursor = isAscii(input)
    ? cursorOn(input, undefined, input, settings, mode)
    : canonicalCursor(input, settings, mode)
  const outcome = reading<Parsed<A> | string>(() => scanFromStart(cursor, scan), String)
  return typeof outcome === 'string'
    ? refusal('tooLarge', `${brief(input)} is too large: ${outcome}`, input, 0)
    : outcome
}
