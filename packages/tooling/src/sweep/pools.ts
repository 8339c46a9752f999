import * as T from '@exact-ts/analysis/tolerance'
import { MAX_DECIMAL_EXPONENT, MAX_EXPONENT } from '@exact-ts/core'
import * as D from '@exact-ts/decimal'
import * as I from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import * as R from '@exact-ts/real'

/** Ordinary values let a call past its first checks, so that an edge beside them is reached. */
export interface Pool {
  readonly ordinary: ReadonlyArray<unknown>
  readonly edges: ReadonlyArray<unknown>
}

const pool = <A>(ordinary: ReadonlyArray<A>, edges: ReadonlyArray<A>): Pool => ({ ordinary, edges })

const HUGE = 10n ** 400n
const SAFE = Number.MAX_SAFE_INTEGER

const signallingNaN = { _tag: 'NaN', sign: -1, signalling: true, payload: 1n } as const

const fraction = F.unsafeMake
const fractions = [
  ...[0n, 1n, -1n, HUGE].map(F.fromInteger),
  ...[fraction(-7n, 2n), fraction(1n, HUGE), fraction(-HUGE, 3n), fraction(HUGE + 1n, HUGE)],
]

const double = B.context({ precision: 53 })
const powerOfTwo = (exponent: number): B.Float => B.ldexp(B.fromInteger(1n), exponent, double)
const floats = [
  ...[0, -0, 1, -1, -2.5, 1000, -1e6, 1e9, 1e15, 2 ** 53, 1e308, -1e308, 5e-324].map((x) =>
    B.fromNumber(x),
  ),
  ...[MAX_EXPONENT - 1, 1 - MAX_EXPONENT, 2 ** 31, -(2 ** 31)].map(powerOfTwo),
  B.negate(powerOfTwo(MAX_EXPONENT - 1)),
]

const ieeeDecimal = (sign: 1 | -1, coefficient: bigint, exponent: number): I.Decimal => ({
  _tag: 'Finite',
  sign,
  coefficient,
  exponent,
})

export const reciprocal = (x: R.Real): R.Real => R.div(1n, x)

const bytes = (...values: number[]): Uint8Array => Uint8Array.from(values)
const ones = (length: number): number[] => Array<number>(length).fill(0xff)

const anything = pool<unknown>(
  [1, '3/4', fraction(3n, 4n)],
  [
    ...[undefined, null, NaN, -0, 2 ** 53, -1n, '', '1e999999999', [], {}, { _tag: 'Finite' }],
    { numerator: 1n, denominator: 0n },
    { numerator: '1', denominator: '0' },
  ],
)

const none = { _tag: 'None' }
const some = (value: unknown): object => ({ _tag: 'Some', value })
const options = pool([some(1)], [none, some(undefined)])
const unfoldings = pool([some([1, 2])], [none, some([undefined, undefined])])
const eithers = pool<object>(
  [{ _tag: 'Right', right: 1 }],
  [
    { _tag: 'Left', left: undefined },
    { _tag: 'Right', right: undefined },
  ],
)

/** Values for each type that is not taken apart, by the text of the type or a field's name. */
export const POOLS: Readonly<Record<string, Pool>> = {
  unknown: anything,
  'Option<A>': options,
  'Option<B>': options,
  'Option<[A, B]>': unfoldings,
  'Option<readonly [A, B]>': unfoldings,
  'Either<A, B>': eithers,
  'Either<B, C>': eithers,
  'Either<E, B>': eithers,
  'Exclude<N, keyof A>': pool(['name'], ['', '__proto__']),
  // Intl itself refuses these two settings when they are malformed.
  locale: pool(['en'], ['de', 'ar-EG', 'en-IN', 'zz']),
  variables: pool<object>([{ x: 2n }], [{}, { e: 0n, NaN: fraction(1n, HUGE) }]),
  currency: pool(['USD'], ['JPY', 'XXX']),
  object: pool<object>([fraction(3n, 4n)], [{}, [], { _tag: 'Finite' }]),
  number: pool(
    [2, 3, 10],
    [
      0,
      -0,
      1,
      -1,
      0.5,
      1000,
      -1000,
      1e9,
      NaN,
      Infinity,
      -Infinity,
      2 ** 32,
      -(2 ** 32),
      SAFE,
      -SAFE,
      2 ** 53,
      1e308,
      5e-324,
    ],
  ),
  bigint: pool(
    [2n, 7n, 12n],
    [0n, 1n, -1n, -8n, 1000n, 10n ** 9n, 2n ** 32n, 2n ** 53n + 1n, 2n ** 64n, HUGE, -HUGE],
  ),
  string: pool(
    ['12', '0.75', '3/4'],
    [
      ...['', ' ', '-0', '1/0', '0/0', 'NaN', '-Infinity', '\ud800', '9'.repeat(400)],
      ...['1e999999999', '1e-999999999', `0e${'9'.repeat(400)}`, '0x1p99999999999999999'],
      ...['9^9^9^9', '('.repeat(20_000)],
    ],
  ),
  'Uint8Array<ArrayBufferLike>': pool(
    [bytes(1), bytes(0x3f, 0xf0, 0, 0, 0, 0, 0, 0)],
    [
      bytes(),
      bytes(0),
      bytes(...ones(8)),
      bytes(0x9b, ...ones(8)),
      bytes(0xc4, 0x82, 0x1b, ...ones(8), 1),
    ],
  ),
  'Uint32Array<ArrayBufferLike>': pool(
    [Uint32Array.of(0, 1, 2, 3, 2, 5, 2, 7, 2, 3, 2)],
    [Uint32Array.of(), new Uint32Array(11), new Uint32Array(11).fill(1)],
  ),
  'fraction.Fraction': pool([fraction(3n, 4n), fraction(22n, 7n)], fractions),
  'fraction.Mixed': pool(
    [F.unsafeMakeMixed(1n, 6n, 4n)],
    fractions.map((x) => F.toMixed(x)),
  ),
  'fraction.Finite': pool(
    [X.fromFraction(fraction(3n, 4n))],
    fractions.map((x) => X.fromFraction(x)),
  ),
  'core.NotANumber': pool<X.Extended>([X.nan], [signallingNaN]),
  'float.Float': pool<B.Float>(
    [0.25, 0.75, 3].map((x) => B.fromNumber(x)),
    [...floats, ...[NaN, Infinity, -Infinity].map((x) => B.fromNumber(x)), signallingNaN],
  ),
  'float.Finite': pool([B.fromNumber(0.75)], floats),
  'float.Context': pool(
    [double, B.binary64],
    [
      B.binary16,
      B.context({ precision: 2, rounding: 'ceil' }),
      B.context({ precision: 113, rounding: 'trunc' }),
    ],
  ),
  // A million digits are within the limits, but take seconds to divide or to pass through Intl.
  'decimal.Decimal': pool(
    [D.unsafeMake(75n, -2), D.unsafeMake(3n, 0)],
    [
      ...[D.unsafeMake(0n, 0), D.unsafeMake(-1n, 0), D.unsafeMake(HUGE, -400)],
      ...[D.unsafeMake(0n, MAX_DECIMAL_EXPONENT), D.unsafeMake(-3n, 5000), D.unsafeMake(3n, -5000)],
    ],
  ),
  'real.Real': pool(
    [R.sqrt(2n), R.sin(1n)],
    [R.sin(R.pi), R.negate(R.pi), R.exp(10n ** 15n), R.exp(-(10n ** 15n)), R.log(-1n), R.tanh(40n)],
  ),
  'decimal/ieee.Finite': pool(
    [ieeeDecimal(1, 75n, -2), ieeeDecimal(1, 3n, 0), ieeeDecimal(1, 101n, 0)],
    [
      ...[ieeeDecimal(1, 0n, 0), ieeeDecimal(-1, 0n, 999_999_999), ieeeDecimal(-1, 1n, 0)],
      ...[
        ieeeDecimal(1, HUGE, -400),
        ieeeDecimal(1, 7n, 999_999_999),
        ieeeDecimal(-1, 7n, -999_999_999),
      ],
    ],
  ),
  'decimal/ieee.Context': pool(
    [I.decimal64, I.context({ precision: 9 })],
    [I.decimal32, I.decimal128, I.context({ precision: 1, rounding: 'ceil' })],
  ),
  'analysis.Formula': pool<(x: R.Real) => R.Operand>(
    [(x) => R.sub(R.mul(x, x), 2n), R.atan],
    [R.log, R.sqrt, R.abs, R.exp, R.gamma, reciprocal, (x) => R.sub(x, x), () => HUGE],
  ),
  'analysis.Tolerance': pool<T.Tolerance>(
    [T.places(2), T.percent(1n)],
    [
      ...[T.absolute, T.relative, T.perMille].flatMap((make) => [
        make(0n),
        make(HUGE),
        make(5e-324),
      ]),
      ...[T.places, T.digits, T.bits].flatMap((make) => [make(1), make(5000)]),
      ...[T.ulps(0n, double), T.ulps(HUGE, B.binary16), T.epsilons(0.5, B.binary64)],
    ],
  ),
}
