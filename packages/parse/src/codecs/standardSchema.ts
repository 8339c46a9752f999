import type * as t from 'io-ts'
import { pathOf, prefixOf } from './building.js'
import { mentionInput } from './mention.js'

/** A fault that a Standard Schema reports, and where in the data it lies. */
export interface StandardIssue {
  readonly message: string
  readonly path: ReadonlyArray<string | number>
}

/** Version 1 of the Standard Schema interface, as far as a codec fills it. */
export interface StandardSchema<Input, Output> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: ReadonlyArray<StandardIssue> }
    /** In the type only. */
    readonly types?: { readonly input: Input; readonly output: Output }
  }
}

const issueOf = ({ context, message, value }: t.ValidationError): StandardIssue => {
  const text =
    message ?? `expected ${context[context.length - 1].type.name} but found ${mentionInput(value)}`
  const prefix = prefixOf(context)
  return {
    message: text.startsWith(prefix) ? text.slice(prefix.length) : text,
    path: pathOf(context),
  }
}

/**
 * Any io-ts codec as a Standard Schema, for form and RPC libraries.
 *
 * @example
 * toStandardSchema(FractionFromString)['~standard'].validate('¾') // => { value: F.unsafeMake(3, 4) }
 */
export const toStandardSchema = <A, O>(codec: t.Type<A, O>): StandardSchema<O, A> => ({
  '~standard': {
    version: 1,
    vendor: 'exact-ts',
    validate: (value) => {
      const decoded = codec.decode(value)
      return decoded._tag === 'Right'
        ? { value: decoded.right }
        : { issues: decoded.left.map(issueOf) }
    },
  },
})
