import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import fc from 'fast-check'
import { replacing, show, shown, verbatim } from './show.js'

// What jest, vitest and fast-check take to print and compare our values. None of the first two is imported.

/** A plugin of `pretty-format`. */
export interface Serializer {
  readonly test: (value: unknown) => boolean
  readonly serialize: (value: unknown) => string
}

/**
 * For `expect.addSnapshotSerializer`: a snapshot, and its failure, shows `3/4` and `19.90`.
 *
 * @example
 * T.serializer.serialize(D.unsafeMake(1990, -2)) // => '19.90'
 */
export const serializer: Serializer = Object.freeze<Serializer>({
  test: (value) => shown(value) !== undefined,
  serialize: show,
})

/**
 * For `expect.addEqualityTesters`: two decimals, or two mixed numbers, are equal if their values
 * are, so 19.90 equals 19.9. It leaves all else to the runner, whose comparison of fields is that
 * of the other types' `Eq`.
 *
 * @example
 * T.equalityTester(D.unsafeMake(1990, -2), D.unsafeMake(199, -1)) // => true
 */
export const equalityTester = (a: unknown, b: unknown): boolean | undefined => {
  const areBoth = (kind: string): boolean => shown(a)?.kind === kind && shown(b)?.kind === kind
  if (D.isDecimal(a) && D.isDecimal(b) && areBoth('Decimal')) return D.equals(a, b)
  if (F.isMixed(a) && F.isMixed(b) && areBoth('Mixed')) return F.EqMixedByValue.equals(a, b)
  return undefined
}

/** The result of a matcher. It holds no `bigint`, so it can leave a worker of Jest 29. */
export interface MatcherResult {
  readonly pass: boolean
  readonly message: () => string
}

/** What `expect.extend` takes. The runner gives each its context as `this`. */
export interface Matchers {
  readonly [name: string]: (this: unknown, actual: unknown, expected: unknown) => MatcherResult
  readonly toEqualValue: (this: unknown, actual: unknown, expected: unknown) => MatcherResult
}

/** The part of a matcher's context that jest and vitest share. */
interface MatcherContext {
  readonly equals: (a: unknown, b: unknown, testers: ReadonlyArray<unknown>) => boolean
  readonly customTesters?: ReadonlyArray<unknown>
  readonly utils: {
    readonly iterableEquality: unknown
    readonly diff: (expected: unknown, actual: unknown) => string | null | undefined
  }
}

/** Past this many characters, a line is too long to find the difference in by eye. */
const MAX_LINE = 72

const withKinds = (data: unknown): string =>
  fc.stringify(replacing(data, ({ kind, text }) => verbatim(`${kind}(${text})`)))

const difference = (actual: unknown, expected: unknown, { utils }: MatcherContext): string => {
  const [found, wanted] = [show(actual), show(expected)]
  if (found === wanted) return `Expected: ${withKinds(expected)}\nReceived: ${withKinds(actual)}`
  const lines = `Expected: ${wanted}\nReceived: ${found}`
  if (Math.max(found.length, wanted.length) <= MAX_LINE) return lines
  const [before, after] = [expected, actual].map((data) => replacing(data, ({ text }) => text))
  const diff = typeof before === 'object' ? utils.diff(before, after) : undefined
  return diff ? `${lines}\n\n${diff}` : lines
}

/**
 * For `expect.extend`. `toEqualValue` is `toEqual`, with the testers that were added, but its failure
 * shows `3/4` and `19.90`: neither runner uses a serializer outside snapshots.
 */
export const matchers: Matchers = Object.freeze<Matchers>({
  toEqualValue(actual, expected) {
    const context = this as MatcherContext
    const testers = [...(context.customTesters ?? []), context.utils.iterableEquality]
    const pass = context.equals(actual, expected, testers)
    return {
      pass,
      message: () =>
        pass
          ? `the values are equal\n\nExpected: not ${show(expected)}\nReceived: ${show(actual)}`
          : `the values differ\n\n${difference(actual, expected, context)}`,
    }
  },
})

/**
 * For fast-check's `reporter` option, in `fc.assert` or `fc.configureGlobal`: it throws fast-check's
 * own report of a failed run, with `3/4` and `19.90` in the counterexample.
 *
 * @example
 * import fc from 'fast-check'
 * fc.assert(fc.property(T.fraction(), F.isFraction), { reporter: T.reporter }) // => undefined
 */
export const reporter = <Values>(details: fc.RunDetails<Values>): void => {
  if (!details.failed) return
  const { counterexample, failures, executionSummary, errorInstance } = details
  const readable = replacing({ counterexample, failures, executionSummary }, ({ text }) =>
    verbatim(text),
  )
  throw new Error(fc.defaultReportMessage<Values>({ ...details, ...(readable as object) }), {
    cause: errorInstance ?? undefined,
  })
}
