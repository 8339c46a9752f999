import type { NumericError } from '@exact-ts/core'
import { visible } from '@exact-ts/core/internal'
import { type ParseError, showParseError } from '@exact-ts/parse'
import type { Either } from 'fp-ts/lib/Either.js'

export const EXIT_BAD_INPUT = 1
export const EXIT_USAGE = 2
export const EXIT_INTERRUPTED = 130

/** Ends the command with a message and no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT_BAD_INPUT,
  ) {
    super(message)
  }
}

export const usageError = (message: string): Failure =>
  new Failure(`${visible(message)}\nTry 'exact --help'.`, EXIT_USAGE)

/** The library's message, with its advice in the command's terms. */
export const describe = (error: ParseError | NumericError): string =>
  showParseError(error)
    .replace(/the (locale|effort) option/g, '--$1')
    .replace("set the notation option to 'compact'", 'give --notation compact')
    .replace('; the maxLength option raises it', '')
    .replace(
      /(with no unit, )?parseUncertain reads the one, and parseFraction the other/,
      'write it without the brackets, or as a fraction',
    )
    .replace(/; (parse[A-Z]\w+ reads it|for constants, .*)/, '')

export const orFail = <A>(result: Either<ParseError | NumericError, A>): A => {
  if (result._tag === 'Left') throw new Failure(describe(result.left))
  return result.right
}
