import { type Call, show } from './calls.js'
import type { Target } from './targets.js'

/**
 * How a call ended. An error is `deliberate` if our code made it, and not the engine. There is a
 * `tag` if the function itself gave the `Left`, and not a question about its result.
 */
export type Outcome =
  | { readonly ending: 'answer' | 'left'; readonly value: unknown; readonly tag?: string }
  | { readonly ending: 'throw'; readonly error: unknown; readonly deliberate: boolean }

export type Run = (args: ReadonlyArray<unknown>) => Promise<Outcome>

const threw = (outcome: Outcome, name: 'RangeError' | 'TypeError'): boolean =>
  outcome.ending === 'throw' && outcome.deliberate && (outcome.error as Error).name === name

const describe = (outcome: Outcome): string =>
  outcome.ending === 'throw' ? `threw ${String(outcome.error)}` : `gave ${show(outcome.value)}`

const BIGINT_SUFFIX = /(?<=\d)n\b/g

/** A `number` and a `bigint` of one value count as the same answer. */
const isSame = (a: Outcome, b: Outcome): boolean =>
  describe(a).replace(BIGINT_SUFFIX, '') === describe(b).replace(BIGINT_SUFFIX, '')

const isRefusal = (outcome: Outcome): boolean =>
  outcome.ending === 'left' || threw(outcome, 'RangeError')

/** What is wrong with the way that a function takes a call, or `false`. */
export const verdict = async (target: Target, call: Call, run: Run): Promise<string | false> => {
  const outcome = await run(call.args)
  if (call.kind === 'misfit') {
    if (threw(outcome, 'TypeError') || (call.isSetting && isRefusal(outcome))) return false
    if (call.mayAnswer && outcome.ending === 'answer' && call.args.includes(outcome.value))
      return false
    // Another argument may have been refused first.
    const control = await run(call.control)
    const isExcused = isSame(outcome, control) && (call.mayAnswer || isRefusal(outcome))
    return !isExcused && `${describe(outcome)} for a value of the wrong kind`
  }
  if (outcome.ending !== 'throw')
    return (
      outcome.tag !== undefined &&
      target.namedErrors?.includes(outcome.tag) === false &&
      `gave ${outcome.tag}, which its doc comment does not name`
    )
  if (!threw(outcome, 'RangeError')) return describe(outcome)
  // A setting is to blame only if the function throws with other data too.
  const isOnData = target.givesEither && (await run(call.control)).ending !== 'throw'
  return isOnData && `${describe(outcome)} on data, in place of a Left`
}
