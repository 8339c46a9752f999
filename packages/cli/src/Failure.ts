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

export const describe = (error: ParseError | NumericError): string =>
  showParseError(error).replace('the locale option', '--locale')

export const orFail = <A>(result: Either<ParseError | NumericError, A>): A => {
  if (result._tag === 'Left') throw new Failure(describe(result.left))
  return result.right
}
