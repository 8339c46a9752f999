import { brief } from '@exact-ts/core/internal'
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'

const tagOf = ({ type }: t.ContextEntry): unknown => (type as { _tag?: unknown })._tag

/** The keys that lead to a value. io-ts also records which member of a union it tried; those are left out. */
export const pathOf = (context: t.Context): ReadonlyArray<string | number> =>
  context.slice(1).flatMap<string | number>(({ key }, i) => {
    const parent = context[i]
    if (tagOf(parent) === 'UnionType' || tagOf(parent) === 'IntersectionType') return []
    return [Array.isArray(parent.actual) ? Number(key) : key]
  })

export const prefixOf = (context: t.Context): string => {
  const path = pathOf(context)
  return path.length === 0 ? '' : `${path.join('.')}: `
}

/** Every failure has a message, with its path: `PathReporter` throws on a `bigint` that has none. */
export const failure = <A>(value: unknown, context: t.Context, message: string): t.Validation<A> =>
  t.failure(value, context, prefixOf(context) + message)

export const mismatch = <A>(value: unknown, context: t.Context, wanted: string): t.Validation<A> =>
  failure(value, context, `expected ${wanted} but found ${brief(value)}`)

export const validated = <A>(
  value: unknown,
  context: t.Context,
  result: Either<{ readonly message: string }, A>,
): t.Validation<A> =>
  result._tag === 'Left' ? failure(value, context, result.left.message) : result

/** A codec for values that are stored as text. */
export const fromText = <A>(
  name: string,
  is: t.Is<A>,
  parse: (text: string) => Either<{ readonly message: string }, A>,
  print: (value: A) => string,
): t.Type<A, string> =>
  new t.Type(
    name,
    is,
    (value, context) =>
      typeof value === 'string'
        ? validated(value, context, parse(value))
        : mismatch(value, context, 'a string'),
    print,
  )

/** A codec for values that are stored as records: `fields` checks the shape, and `build` the rest. */
export const fromRecord = <A, Fields, Stored>(
  name: string,
  is: t.Is<A>,
  fields: t.Type<Fields, Stored>,
  build: (fields: Fields) => Either<{ readonly message: string }, A>,
  split: (value: A) => Fields,
): t.Type<A, Stored> =>
  new t.Type(
    name,
    is,
    (value, context) => {
      if (!t.UnknownRecord.is(value)) return mismatch(value, context, 'an object')
      const decoded = fields.validate(value, context)
      return decoded._tag === 'Left' ? decoded : validated(value, context, build(decoded.right))
    },
    (value) => fields.encode(split(value)),
  )
