import { brief } from '@exact-ts/core/internal'
import { digitCount } from '@exact-ts/integer'
import { factorizeTask, primeFactors } from '@exact-ts/primes'
import { withRepeats } from '@exact-ts/primes/internal'
import { factorizeInParallelWith } from '@exact-ts/primes/parallel'
import type { Flags } from '../arguments.js'
import { EXIT_INTERRUPTED, Failure, orFail } from '../Failure.js'
import { factorLine, plainFactorLines } from '../factorLines.js'
import { entriesOf, readPassages } from '../input.js'
import { QUIET_MS, complain, print, progressLine } from '../output.js'
import { type Command, integerOperand } from './Command.js'

/** Long work: it shows its progress, and an interrupt ends it with what was found. */
const factorAtLength = async (
  n: bigint,
  { effort, threads = 1 }: Flags,
): Promise<ReadonlyArray<bigint>> => {
  const progress = progressLine(QUIET_MS)
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  process.once('SIGINT', abort)
  const outcome = await (threads > 1 ? factorizeInParallelWith : factorizeTask)(n, {
    effort,
    threads,
    signal: controller.signal,
    onProgress: ({ primes, composite, method, effortSpent }) =>
      progress.show(
        () =>
          `${primes.length} primes found, ${digitCount(composite)} digits left; ${method}, effort ${effortSpent.toFixed(2)} of ${effort ?? 1}`,
      ),
  })()
  process.off('SIGINT', abort)
  progress.clear()
  if (
    outcome._tag === 'Right' ||
    (outcome.left._tag !== 'TooHard' && outcome.left._tag !== 'Aborted')
  )
    return withRepeats(orFail(outcome))
  const { _tag, primes, composite } = outcome.left
  const state = `  found: ${primes.join(' ') || 'nothing'}\n  left:  ${composite}`
  throw _tag === 'Aborted'
    ? new Failure(`interrupted while factoring ${brief(n)}\n${state}`, EXIT_INTERRUPTED)
    : new Failure(`${brief(n)} is too hard; --effort allows more work\n${state}`)
}

const factorAll = async (
  entries: ReadonlyArray<{ readonly number?: number; readonly text: string }>,
  flags: Flags,
): Promise<void> => {
  let pending = ''
  const flush = async (): Promise<void> => {
    await print(pending)
    pending = ''
  }
  for (const { number, text } of entries) {
    try {
      const n = integerOperand(text, flags)
      const isLong = n >> 64n > 0n
      if (isLong) await flush()
      const primes =
        n === 0n ? [] : isLong ? await factorAtLength(n, flags) : orFail(primeFactors(n))
      pending += factorLine(n, primes, flags.exponents === true)
    } catch (error) {
      if (!(error instanceof Failure) || error.exitCode === EXIT_INTERRUPTED) throw error
      await flush()
      complain((number === undefined ? '' : `line ${number}: `) + error.message)
    }
  }
  await flush()
}

export const factor: Command = {
  operands: [0, Infinity],
  flags: ['effort', 'exponents', 'threads', 'locale'],
  run: async (operands, flags) => {
    if (operands.length > 0)
      return factorAll(
        operands.map((text) => ({ text })),
        flags,
      )
    for await (const passage of readPassages(undefined, 'word')) {
      const lines = plainFactorLines(passage.text, flags.exponents === true)
      await (lines === undefined ? factorAll(entriesOf(passage, 'word'), flags) : print(lines))
    }
  },
}
