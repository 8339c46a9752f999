import { brief } from './brief.js'

/** Enough of a record's fields to tell what it is. */
const MAX_FIELDS = 5

export const typed = (value: unknown): string =>
  brief(value) + (typeof value === 'bigint' ? 'n' : '')

/** A record is shown with its first fields, as it is their types that are wrong. */
const withFields = (value: unknown): string =>
  typeof value !== 'object' || value === null || Symbol.iterator in value
    ? typed(value)
    : `{ ${Object.entries(value)
        .slice(0, MAX_FIELDS)
        .map(([key, field]) => `${brief(key).slice(1, -1)}: ${typed(field)}`)
        .join(', ')} }`

/** Throws `TypeError` for a value that the types forbid. The advice says how to get a right one. */
export const wrongKind = (expected: string, value: unknown, advice: string): never => {
  throw new TypeError(`expected ${expected}, not ${withFields(value)}; use ${advice}`)
}

/** The fields of a value that may be of any kind. */
export type Untrusted = Readonly<Record<string, unknown>> | null | undefined

/** Gives back a `number`, and throws `TypeError` for anything else. */
export const checkNumber = (n: number): number =>
  typeof n === 'number' ? n : wrongKind('a number', n, 'toNumber, or a parser for text')

/** Gives back a list of values. `Array.from` would take a lone value, or '', for an empty one. */
export const checkIterable = <A>(values: Iterable<A>): Iterable<A> =>
  typeof values !== 'string' &&
  typeof (values as Partial<Iterable<A>> | null)?.[Symbol.iterator] === 'function'
    ? values
    : wrongKind('an Iterable', values, 'an array, even for one value')

/** Gives back an array, and throws `TypeError` for anything else. */
export const checkArray = <A>(values: ReadonlyArray<A>): ReadonlyArray<A> =>
  Array.isArray(values)
    ? (values as ReadonlyArray<A>)
    : wrongKind('an array', values, 'brackets around one value, or Array.from for an Iterable')
