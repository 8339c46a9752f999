import { isFloat } from '@exact-ts/float'
import * as R from '@exact-ts/real'
import { reciprocal } from './pools.js'

/** Functions that are not swept. */
export const EXCLUSIONS: ReadonlyArray<{ readonly names: RegExp; readonly reason: string }> = [
  {
    names: /^parse(\/json)?:\w+\.(pipe|validate|asDecoder|asEncoder)$/,
    reason: 'methods of io-ts; `decode` runs our `validate`',
  },
  {
    names: /^(stream:|\w+:Stream\.)(\w+\.)?(foldMap|getEq|mergeSorted|sequence|traverse)$/,
    reason: 'they take an instance',
  },
  {
    names: /^parse:(PositiveInt|Prime)\.encode$|^parse:PrimeFromString\.encode$/,
    reason: 'the identity or `String`, on a branded integer',
  },
  {
    names: /^parse:(between|nonNegative|nonZero|positive|toStandardSchema)$/,
    reason: 'they take a codec',
  },
  { names: /^primes\/parallel:factorizeOnQueue$/, reason: 'it takes a queue' },
  { names: /^testing:(reporter|matchers|serializer)\b/, reason: 'a test runner calls them' },
  { names: /^testing:(\w+Laws(With)?|scoreboard)$/, reason: 'they take instances and arbitraries' },
]

const isBetween = (x: unknown, low: number, high: number): boolean =>
  Number(x) >= low && Number(x) <= high

/** Whether a float or a real is past 2^(10^6) either way. */
const isVast = (x: unknown): boolean => {
  const real = isFloat(x) ? R.fromFloat(x) : x
  const size = R.isReal(real) ? R.enclose(real, 1) : undefined
  return size?._tag === 'Right' && Math.abs(size.right.high.exponent) > 1e6
}

interface LongWork {
  readonly names: RegExp
  readonly when: (args: ReadonlyArray<unknown>) => boolean
  readonly reason: string
}

/** Calls that rightly take long, within the documented limits. */
const LONG_WORK: ReadonlyArray<LongWork> = [
  {
    names: /^analysis\/proven:integral$/,
    when: ([f, problem]) => f === reciprocal && Object.values(problem as object).some(isVast),
    reason:
      'each of billions of octaves adds as much as the last, so all the work allowed is spent',
  },
  {
    names: /^integer:multiFactorial$/,
    when: ([n, step]) => isBetween(Number(n) / Number(step), 1e6, 1e7),
    reason: 'the product has nearly the most bits allowed',
  },
  {
    names: /^primes:primeCount(Between)?$/,
    when: (args) => args.some((x) => isBetween(x, 1e12, 1e16)),
    reason: 'counting primes near 10^16 takes minutes',
  },
  {
    names: /^primes:twinPrimesFrom$/,
    when: ([from]) => isBetween(from, 1e100, Infinity),
    reason: 'twin primes of hundreds of digits are far apart',
  },
  {
    names: /^primes\/parallel:(count|listInParallel)/,
    when: ([range]) => isBetween((range as { readonly high: number }).high, 1e9, 2 ** 53),
    reason: 'the whole range is sieved',
  },
]

export const asksForLongWork = (name: string, args: ReadonlyArray<unknown>): boolean =>
  LONG_WORK.some(({ names, when }) => names.test(name) && when(args))

/** Functions that are not given values of the wrong kind. */
const ANY_KIND: typeof EXCLUSIONS = [
  { names: /^parse:showParseError$/, reason: 'it prints the message, and reads no number' },
  {
    names: /^(stream:|\w+:Stream\.)range$/,
    reason: 'only its last overload is drawn from, and the other takes a number',
  },
  {
    names: /^analysis\/tolerance:chop$/,
    reason:
      'only its last overload is drawn from, and another takes a decimal; isNearZero, which is swept, reads its arguments',
  },
  { names: /^testing:\w+With$/, reason: 'their options are settings, and they compute no answer' },
]

export const ignoresKinds = (name: string): boolean =>
  ANY_KIND.some(({ names }) => names.test(name))
