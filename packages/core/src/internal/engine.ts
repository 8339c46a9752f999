import { MAX_RESULT_BITS } from '../limits.js'

// What differs between JavaScript engines: the longest `bigint`, and what is thrown at a limit.

/** The most bits in a `bigint` on SpiderMonkey and JavaScriptCore: 2^20. */
const SHORT_BIGINT_BITS = 1_048_576

let probed: number | undefined

const probe = (): number => {
  try {
    return 1n << BigInt(SHORT_BIGINT_BITS) > 0n ? MAX_RESULT_BITS : SHORT_BIGINT_BITS
  } catch {
    return SHORT_BIGINT_BITS
  }
}

/** `MAX_RESULT_BITS`, or this engine's cap on a `bigint` if that is lower. One shift finds it, on first use. */
export const maxResultBits = (): number => (probed ??= probe())

// No standard names these errors. The patterns hold the words of V8, JavaScriptCore and SpiderMonkey.
const TOO_LONG = /^(Maximum BigInt size|BigInt is too large|out of memory)/i
const TOO_DEEP = /^(Maximum call stack|too much recursion|too many function arguments)/

/** SpiderMonkey throws a bare string for digits that do not fit. */
const wordsOf = (thrown: unknown): string =>
  String((thrown as Partial<Error> | undefined)?.message ?? thrown)

/** Whether the engine threw this to refuse a `bigint`. */
export const isTooLong = (thrown: unknown): boolean =>
  (typeof thrown === 'string' || (thrown as Partial<Error> | undefined)?.name === 'RangeError') &&
  TOO_LONG.test(wordsOf(thrown))

/** Whether the engine threw this because its stack ran out. */
export const isTooDeep = (thrown: unknown): boolean => TOO_DEEP.test(wordsOf(thrown))
