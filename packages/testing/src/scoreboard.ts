import { right } from '@exact-ts/core/internal'
import fc from 'fast-check'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { type RunOptions, parametersOf } from './RunOptions.js'
import { show } from './show.js'

/** An implementation, the reference that it is held against, and the inputs to try. */
export interface Scoreboard<Input, Output> extends RunOptions {
  readonly input: fc.Arbitrary<Input>
  readonly implementation: (input: Input) => Output
  readonly reference: (input: Input) => Output
  readonly eq: Eq<Output>
  /** Cases that the run must meet, by name. */
  readonly bins?: Readonly<Record<string, (input: Input, expected: Output) => boolean>>
}

/** What a scoreboard counted. */
export interface Score {
  readonly runs: number
  readonly seed: number
  /** How many inputs fell in each bin. */
  readonly hits: Readonly<Record<string, number>>
}

/** Why a scoreboard failed, and the seed that repeats it. */
export type ScoreboardFailure<Input, Output> = {
  readonly message: string
  readonly seed: number
} & (
  | {
      readonly _tag: 'Mismatch'
      readonly input: Input
      readonly expected: Output
      readonly actual: Output
    }
  | { readonly _tag: 'Threw'; readonly input: Input; readonly error: unknown }
  | {
      readonly _tag: 'Uncovered'
      readonly bins: ReadonlyArray<string>
      readonly hits: Score['hits']
    }
)

/**
 * Drives an implementation and a reference model with the same random input. It fails with the
 * smallest input that it finds on which they differ or one throws, or if a bin is never hit.
 *
 * @errors `Mismatch` if they differ; `Threw` if either throws; `Uncovered` for a bin that was never
 * hit.
 * @example
 * const score = T.scoreboard({
 *   input: T.fraction(),
 *   implementation: (x) => F.add(x, x),
 *   reference: F.mul(2n),
 *   eq: F.Eq,
 *   bins: { negative: F.isNegative, whole: F.isInteger },
 * })
 * E.isRight(score) // => true
 */
export const scoreboard = <Input, Output>(
  board: Scoreboard<Input, Output>,
): Either<ScoreboardFailure<Input, Output>, Score> => {
  const { implementation, reference, eq, bins = {} } = board
  const parameters = parametersOf(board)
  const { seed } = parameters
  const hits = Object.fromEntries(Object.keys(bins).map((name) => [name, 0]))
  // Shrinking ends on the last input that failed, so the last failure is the one to report.
  let failure: ScoreboardFailure<Input, Output> | undefined
  const agrees = (input: Input): boolean => {
    const where = (): string => `for ${show(input)} (seed ${seed})`
    try {
      const [expected, actual] = [reference(input), implementation(input)]
      for (const [name, holds] of Object.entries(bins)) if (holds(input, expected)) hits[name]++
      if (eq.equals(actual, expected)) return true
      failure = {
        _tag: 'Mismatch',
        message: `expected ${show(expected)} but got ${show(actual)} ${where()}`,
        seed,
        input,
        expected,
        actual,
      }
    } catch (error) {
      failure = {
        _tag: 'Threw',
        message: `${show(error)} was thrown ${where()}`,
        seed,
        input,
        error,
      }
    }
    return false
  }
  const { numRuns: runs } = fc.check(fc.property(board.input, agrees), parameters)
  const missed = Object.keys(hits).filter((name) => hits[name] === 0)
  if (missed.length > 0)
    failure ??= {
      _tag: 'Uncovered',
      message: `never hit in ${runs} runs: ${missed.join(', ')} (seed ${seed})`,
      seed,
      bins: missed,
      hits,
    }
  return failure === undefined ? right({ runs, seed, hits }) : { _tag: 'Left', left: failure }
}
