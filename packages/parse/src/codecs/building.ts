import { type Result, orThrow, reading, visible } from '@exact-ts/core/internal'
import { type Decimal, isDecimal } from '@exact-ts/decimal'
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { mentionInput } from './mention.js'

const tagOf = ({ type }: t.ContextEntry): unknown => (type as { _tag?: unknown })._tag

/**
 * Whether an entry is for a member of a union or an intersection. Under `t.exact`, a brand, recursion
 * or any other wrapper, the parent's type does not say so; but a member is handed its parent's own input.
 */
const isMember = (parent: t.ContextEntry, { key, actual }: t.ContextEntry): boolean =>
  tagOf(parent) === 'UnionType' ||
  tagOf(parent) === 'IntersectionType' ||
  (Object.is(actual, parent.actual) && /^\d+$/.test(key))

/** The keys that lead to a value. io-ts also records which member of a union it tried; those are left out. */
export const pathOf = (context: t.Context): ReadonlyArray<string | number> =>
  context.slice(1).flatMap<string | number>((entry, i) => {
    const parent = context[i]
    if (isMember(parent, entry)) return []
    return [Array.isArray(parent.actual) ? Number(entry.key) : entry.key]
  })

export const prefixOf = (context: t.Context): string => {
  const path = pathOf(context)
  return path.length === 0 ? '' : `${visible(path.join('.'))}: `
}

/** Every failure has a message, with its path: `PathReporter` throws on a `bigint` that has none. */
export const failure = <A>(value: unknown, context: t.Context, message: string): t.Validation<A> =>
  t.failure(value, context, prefixOf(context) + message)

export const mismatch = <A>(value: unknown, context: t.Context, wanted: string): t.Validation<A> =>
  failure(value, context, `expected ${wanted} but found ${mentionInput(value)}`)

const validated = <A>(
  value: unknown,
  context: t.Context,
  result: Either<{ readonly message: string }, A>,
): t.Validation<A> =>
  result._tag === 'Left' ? failure(value, context, result.left.message) : result

/** A validation that fails, and does not throw, at a limit of the engine. */
export const withinEngine =
  <I, A>(validate: t.Validate<I, A>): t.Validate<I, A> =>
  (value, context) =>
    reading(
      () => validate(value, context),
      (cause) => failure(value, context, `the value is too large: ${cause}`),
    )

/** Adds a way out to a refusal. */
export const advising = <A>(result: Result<A>, advice: string): Result<A> =>
  result._tag === 'Right'
    ? result
    : { _tag: 'Left', left: { ...result.left, message: `${result.left.message}; ${advice}` } }

/** Reads an input. For one of the wrong type, it gives the name of what it wants. */
export type Reader<A> = (value: unknown) => Either<{ readonly message: string }, A> | string

export const fromReader = <A, Stored>(
  name: string,
  is: t.Is<A>,
  read: Reader<A>,
  encode: (value: A) => Stored,
): t.Type<A, Stored> =>
  Object.freeze(
    new t.Type(
      name,
      is,
      withinEngine((value, context) => {
        const result = read(value)
        return typeof result === 'string'
          ? mismatch(value, context, result)
          : validated(value, context, result)
      }),
      encode,
    ),
  )

/** A codec that cannot store every value of its type. For the rest, `is` says no and `encode` throws. */
export const partial = <A, Stored>(
  name: string,
  is: t.Is<A>,
  read: Reader<A>,
  store: (value: A) => Result<Stored>,
): t.Type<A, Stored> =>
  fromReader(
    name,
    (value): value is A =>
      is(value) &&
      reading(
        () => store(value)._tag === 'Right',
        () => false,
      ),
    read,
    (value) => orThrow(store(value)),
  )

/** A codec for values that are stored as text. */
export const fromText = <A>(
  name: string,
  is: t.Is<A>,
  parse: (text: string) => Either<{ readonly message: string }, A>,
  print: (value: A) => string,
): t.Type<A, string> =>
  fromReader(name, is, (value) => (typeof value === 'string' ? parse(value) : 'a string'), print)

/** Reads text, or a number as `parseJson` gives it. */
export const textOrDecimal =
  <A>(
    parse: (text: string) => Either<{ readonly message: string }, A>,
    check: (x: Decimal) => Result<A>,
  ): Reader<A> =>
  (value) =>
    typeof value === 'string' ? parse(value) : isDecimal(value) ? check(value) : 'a string'

/** A codec for values that are stored as records: `fields` checks the shape, and `build` the rest. */
export const fromRecord = <A, Fields, Stored>(
  name: string,
  is: t.Is<A>,
  fields: t.Type<Fields, Stored>,
  build: (fields: Fields) => Either<{ readonly message: string }, A>,
  split: (value: A) => Fields,
): t.Type<A, Stored> =>
  Object.freeze(
    new t.Type(
      name,
      is,
      withinEngine((value, context) => {
        if (!t.UnknownRecord.is(value) || isDecimal(value))
          return mismatch(value, context, 'an object')
        const decoded = fields.validate(value, context)
        return decoded._tag === 'Left' ? decoded : validated(value, context, build(decoded.right))
      }),
      (value) => fields.encode(split(value)),
    ),
  )
