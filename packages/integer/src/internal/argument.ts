import { type Result, brief, outOfDomain, right, wrongKind } from '@exact-ts/core/internal'

/** An integer argument: a `bigint`, or a `number` that is a safe integer. */
export type IntegerLike = bigint | number

const INTEGER_ADVICE = 'the codec BigIntFromString, or parseInteger or toBigInt'

/** An argument that is typed `bigint`. A whole `number` serves; anything else throws `TypeError`. */
export const asBigInt = (n: bigint): bigint =>
  typeof n === 'bigint'
    ? n
    : Number.isInteger(n)
      ? BigInt(n)
      : wrongKind('a bigint', n, INTEGER_ADVICE)

/** Gives back a `bigint` or a `number`, and throws `TypeError` for anything else. */
export const checkIntegerLike = <N extends IntegerLike>(n: N): N =>
  typeof n === 'bigint' || typeof n === 'number'
    ? n
    : wrongKind('a bigint or a number', n, INTEGER_ADVICE)

/** Refuses a `number` that is not an integer, or is so large that it may have been rounded. */
export const toBigInt = (name: string, n: IntegerLike): Result<bigint> => {
  if (typeof n === 'bigint') return right(n)
  if (Number.isSafeInteger(checkIntegerLike(n))) return right(BigInt(n))
  const fault = Number.isInteger(n) ? 'is past 2^53 - 1; pass a bigint' : 'is not an integer'
  return outOfDomain(`${name} ${brief(n)} ${fault}`)
}

/** Runs `body` on an argument that must be an integer. */
export const withInteger = <A>(
  name: string,
  n: IntegerLike,
  body: (n: bigint) => Result<A>,
): Result<A> => {
  const checked = toBigInt(name, n)
  return checked._tag === 'Left' ? checked : body(checked.right)
}

/** Runs `body` on an argument that must be an integer of `min` or more. */
export const withAtLeast = <A>(
  name: string,
  n: IntegerLike,
  min: bigint,
  body: (n: bigint) => Result<A>,
): Result<A> =>
  withInteger(name, n, (value) =>
    value < min ? outOfDomain(`${name} must be ${min} or more, not ${brief(n)}`) : body(value),
  )
