import type { NumericError } from '@exact-ts/core'
import type { Either } from 'fp-ts/lib/Either.js'

/** The kind of fault in a text, to match on. */
export type ParseReason = 'empty' | 'syntax' | 'ambiguous' | 'zeroDenominator' | 'tooLarge'

/** Why some text is not a number. */
export interface ParseError {
  readonly _tag: 'ParseError'
  readonly reason: ParseReason
  /** The cause, for people. Match on `reason`: the wording may change. */
  readonly message: string
  /** The whole text. */
  readonly input: string
  /** Where the trouble starts, as an index into `input`. */
  readonly position: number
}

/**
 * What was read, or why it could not be.
 *
 * @errors `ParseError`, whose `reason` says what is wrong with the text, and whose `position` says
 * where.
 */
export type Parsed<A> = Either<ParseError, A>

export const parseError = (
  reason: ParseReason,
  message: string,
  input: string,
  position: number,
): ParseError => ({
  _tag: 'ParseError',
  reason,
  message,
  input,
  position,
})

/** The characters that are shown on each side of the caret. */
const CONTEXT = 36

const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ').replace(/[\p{Cf}\p{Cs}]/gu, '')

/** The columns that a terminal gives to some text. */
const widthOf = (text: string): number =>
  [
    ...text
      .replace(/\p{M}/gu, '')
      .replace(/[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu, '..'),
  ].length

/**
 * The message, and under it the text with a caret at the place. An error in the arithmetic of
 * `evaluate` has no place, and gives its message alone.
 *
 * @example
 * pipe(parseFraction('1/0'), E.mapLeft(showParseError)) // => E.left('the denominator is zero\n  1/0\n    ^')
 */
export const showParseError = (error: ParseError | NumericError): string => {
  if (error._tag !== 'ParseError') return error.message
  const { message, input, position } = error
  const before =
    (position > CONTEXT ? '...' : '') +
    printable(input.slice(Math.max(0, position - CONTEXT), position))
  const after =
    printable(input.slice(position, position + CONTEXT)) +
    (input.length > position + CONTEXT ? '...' : '')
  return `${message}\n  ${before}${after}\n  ${' '.repeat(widthOf(before))}^`
}
