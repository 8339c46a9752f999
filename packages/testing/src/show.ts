import { lazy } from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import * as R from '@exact-ts/real'
import fc from 'fast-check'

/** One of our values, as a report shows it. */
export interface Shown {
  readonly kind: string
  readonly text: string
}

interface Kind {
  readonly name: string
  readonly show: (value: object) => string | undefined
}

/** A record with a field more than our type is somebody else's, and as text it would lose that field. */
const kind = <A>(
  name: string,
  fields: number,
  is: (value: unknown) => value is A,
  print: (value: A) => string,
): Kind => ({
  name,
  show: (value) => (Object.keys(value).length === fields && is(value) ? print(value) : undefined),
})

/** The shortest digits that tell a float from the others of its length, which is given if it is past a `number`'s. */
const floatText = (x: B.Float): string => {
  const precision = Math.max(53, B.isFinite(x) ? x.precision : 0)
  return B.toString(x, B.context({ precision })) + (precision > 53 ? ` (${precision} bits)` : '')
}

const kinds = /* @__PURE__ */ lazy((): ReadonlyArray<Kind> => [
  kind('Fraction', 2, F.isFraction, F.toString),
  kind('Decimal', 2, D.isDecimal, D.toString),
  kind('Mixed', 4, F.isMixed, F.toString),
  kind('Float', 5, B.isFloat, floatText),
  kind('IEEE', 4, G.isDecimal, G.toSciString),
  kind('Extended', 2, X.isExtended, X.toString),
  kind('Extended', 1, X.isExtended, X.toString),
  kind('Real', 2, R.isReal, R.toString),
  kind('Real', 3, R.isReal, R.toString),
])

/** The fields of the tagged records, where they do not follow from the count alone. */
const hasStrayField = (value: object): boolean => {
  const { _tag } = value as { readonly _tag?: unknown }
  const count = Object.keys(value).length
  return (
    (_tag === 'NegativeZero' && count > 1) ||
    (_tag === 'Infinite' && count > 2) ||
    (_tag === 'NaN' && count > 4)
  )
}

/** Nothing for a value that is not ours, or that breaks its type's invariants: its fields should be seen. */
export const shown = (value: unknown): Shown | undefined => {
  if (typeof value !== 'object' || value === null || hasStrayField(value)) return undefined
  for (const { name, show } of kinds()) {
    const text = show(value)
    if (text !== undefined) return { kind: name, text }
  }
  return undefined
}

/** A copy of any data with our values replaced. Cycles are kept. */
export const replacing = (data: unknown, replace: (value: Shown) => unknown): unknown => {
  const copies = new Map<object, object>()
  const copy = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value
    const ours = shown(value)
    if (ours !== undefined) return replace(ours)
    if (copies.has(value)) return copies.get(value)
    const register = <A extends object>(empty: A): A => (copies.set(value, empty), empty)
    const tag = Object.prototype.toString.call(value)
    if (tag === '[object Map]') {
      const map = register(new Map())
      for (const [key, item] of value as Map<unknown, unknown>) map.set(copy(key), copy(item))
      return map
    }
    if (tag === '[object Set]') {
      const set = register(new Set())
      for (const item of value as Set<unknown>) set.add(copy(item))
      return set
    }
    const prototype = Object.getPrototypeOf(value) as object | null
    // An instance of a class may have private state, which a copy would lack.
    const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null
    if (!Array.isArray(value) && !isPlain) return value
    const record = register(Array.isArray(value) ? value.slice() : { ...value }) as Record<
      string,
      unknown
    >
    for (const key of Object.keys(record)) record[key] = copy(record[key])
    return record
  }
  return copy(data)
}

/** Stands for some text in what fast-check prints. */
export const verbatim = (text: string): unknown => ({ [fc.toStringMethod]: () => text })

/**
 * Any data on one line, with our values as their own types print them.
 *
 * @example
 * T.show({ part: F.unsafeMake(3, 4), prices: [D.unsafeMake(1990, -2)] }) // => '{"part":3/4,"prices":[19.90]}'
 */
export const show = (data: unknown): string =>
  fc.stringify(replacing(data, ({ text }) => verbatim(text)))
