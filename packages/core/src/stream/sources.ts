import type { Option } from 'fp-ts/lib/Option.js'
import { dual } from '../dual.js'
import { brief } from '../internal/brief.js'
import { restartable } from '../internal/restartable.js'
import { checkSetting } from '../internal/settings.js'
import { checkNumber } from '../internal/wrongKind.js'
import { fromPlan, stepped } from './reader/read.js'
import { notAnOption } from './kinds.js'

/**
 * The stream with no values.
 *
 * @example
 * [...Stream.empty] // => []
 */
export const empty: Iterable<never> = Object.freeze([])

/**
 * The stream of one value.
 *
 * @example
 * [...Stream.of(7)] // => [7]
 */
export const of = <A>(value: A): Iterable<A> => fromPlan({ _tag: 'Single', value })

/**
 * The stream that `make` gives, made afresh when each reader comes to it. This lets a stream refer
 * to itself, or keep state for one reading.
 *
 * @example
 * const cycle: Iterable<number> = Stream.concat([1, 2], Stream.suspend(() => cycle))
 * [...Stream.take(cycle, 5)] // => [1, 2, 1, 2, 1]
 */
export const suspend = <A>(make: () => Iterable<A>): Iterable<A> =>
  fromPlan({ _tag: 'Suspend', make })

const span = (first: number, last: number): Iterable<number> =>
  fromPlan({ _tag: 'Span', span: { first, last } })

const numberRange = (start: number, end: number): Iterable<number> => {
  const limit = Number.MAX_SAFE_INTEGER
  checkSetting('start', start, -limit, limit)
  if (typeof end !== 'number' || !(end <= limit || end === Infinity))
    throw new RangeError(`end must be a number below 2^53, or Infinity, not ${brief(end)}`)
  if (end !== Infinity) return span(start, Math.floor(end))
  const second = suspend(() => {
    throw new RangeError('a range of numbers ends before 2^53: start it with a bigint')
  })
  return fromPlan({ _tag: 'Concat', first: span(start, limit), second })
}

function* counting(start: bigint, end: bigint | number): Generator<bigint> {
  for (let n = start; n <= end; n++) yield n
}

const bigintRange = (start: bigint, end: bigint | number): Iterable<bigint> => {
  if (typeof end !== 'bigint' && !Number.isSafeInteger(end) && end !== Infinity)
    throw new RangeError(`end must be a bigint, a safe integer or Infinity, not ${brief(end)}`)
  return restartable(() => counting(start, end))
}

/**
 * The integers from `start` to `end`, both included, of the same type as `start`; none if `end` is
 * less. `end` may be `Infinity`. Throws `RangeError` for a fractional start, NaN, or a `number`
 * from 2^53 on.
 *
 * @example
 * [...Stream.range(1, 4)] // => [1, 2, 3, 4]
 * [...Stream.take(Stream.range(7n, Infinity), 2)] // => [7n, 8n]
 */
export function range(start: number, end: number): Iterable<number>
export function range(start: bigint, end: bigint | number): Iterable<bigint>
export function range(start: number | bigint, end: number | bigint): Iterable<number | bigint> {
  for (const bound of [start, end]) if (typeof bound !== 'bigint') checkNumber(bound)
  return typeof start === 'bigint' ? bigintRange(start, end) : numberRange(start, end as number)
}

/** What `next` gives, call after call. */
const calling = <A>(next: (index: number) => A): Iterable<A> =>
  stepped(span(0, Number.MAX_SAFE_INTEGER), 'Map', next)

/**
 * One value, without end.
 *
 * @example
 * [...Stream.take(Stream.repeat('a'), 3)] // => ['a', 'a', 'a']
 */
export const repeat = <A>(value: A): Iterable<A> => calling(() => value)

/**
 * `seed`, `f(seed)`, `f(f(seed))` and so on, without end.
 *
 * @example
 * [...Stream.take(Stream.iterate(1n, (n) => 2n * n), 4)] // => [1n, 2n, 4n, 8n]
 */
export const iterate = dual(<A>(seed: A, f: (a: A) => A) =>
  suspend(() => {
    let state = seed
    return calling((index) => (index === 0 ? state : (state = f(state))))
  }),
) as {
  <A>(f: (a: A) => A): (seed: A) => Iterable<A>
  <A>(seed: A, f: (a: A) => A): Iterable<A>
}

/**
 * The values that `f` gives, each with the next seed, until it gives `none`.
 *
 * @example
 * [...Stream.unfold(3, (n) => (n > 0 ? O.some([n * n, n - 1]) : O.none))] // => [9, 4, 1]
 */
export const unfold = dual(<A, B>(seed: B, f: (b: B) => Option<readonly [A, B]>) =>
  suspend(() => {
    let state = seed
    let value: A
    const advances = (): boolean => {
      const next = f(state)
      if (next?._tag !== 'Some') return next?._tag === 'None' ? false : notAnOption(next)
      value = next.value[0]
      state = next.value[1]
      return true
    }
    return stepped(
      stepped(span(0, Number.MAX_SAFE_INTEGER), 'TakeWhile', advances),
      'Map',
      () => value,
    )
  }),
) as {
  <A, B>(f: (b: B) => Option<readonly [A, B]>): (seed: B) => Iterable<A>
  <A, B>(seed: B, f: (b: B) => Option<readonly [A, B]>): Iterable<A>
}
