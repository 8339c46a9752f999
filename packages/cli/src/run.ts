import { type Flags, parseArguments } from './arguments.js'
import { calculate, evaluateLines } from './commands/arithmetic.js'
import type { Command } from './commands/Command.js'
import { factor } from './commands/factor.js'
import { countPrimes, findNthPrime, listPrimes, testPrimes } from './commands/primes.js'
import { provePrime, verifyCertificate } from './commands/proof.js'
import { sum } from './commands/sum.js'
import { EXIT_BAD_INPUT, Failure, usageError } from './Failure.js'
import { HELP } from './help.js'
import { complain, print } from './output.js'
import { tour } from './tour.js'

const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ['eval', evaluateLines],
  ['sum', sum],
  ['factor', factor],
  ['primes', listPrimes],
  ['count', countPrimes],
  ['nth', findNthPrime],
  ['isprime', testPrimes],
  ['prove', provePrime],
  ['verify', verifyCertificate],
])

const dispatch = async (words: ReadonlyArray<string>, version: () => string): Promise<void> => {
  if (words.length === 0) return print(tour())
  if (words.includes('--help') || words.includes('-h')) return print(HELP)
  if (words.includes('--version')) return print(`${version()}\n`)

  const { operands, flags } = parseArguments(words)
  const named = COMMANDS.get(operands[0])
  const [name, command, rest] = named
    ? [operands[0], named, operands.slice(1)]
    : ['an expression', calculate, operands]
  const stray = Object.keys(flags).find((flag) => !command.flags.includes(flag as keyof Flags))
  if (stray !== undefined) throw usageError(`--${stray} does not go with ${name}`)
  const [min, max] = command.operands
  if (rest.length < min)
    throw usageError(named ? `${name} needs a number` : 'an expression is missing')
  if (rest.length > max)
    throw usageError(`${name} takes at most ${max} ${max === 1 ? 'argument' : 'arguments'}`)
  return command.run(rest, flags)
}

/** Does what the command line asks. A fault is told on standard error, and sets the exit code. */
export const run = (words: ReadonlyArray<string>, version: () => string): Promise<void> =>
  dispatch(words, version).catch((error: Error) => {
    complain(error.message)
    process.exitCode = error instanceof Failure ? error.exitCode : EXIT_BAD_INPUT
  })
