import { type Dual, dual } from '@exact-ts/core'
import { right } from '@exact-ts/core/internal'
import fc from 'fast-check'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Field } from 'fp-ts/lib/Field.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Ring } from 'fp-ts/lib/Ring.js'
import { type RunOptions, parametersOf } from './RunOptions.js'
import { show } from './show.js'

/** A named property. Give it to `fc.assert` under any test runner, or give a list to `checkLaws`. */
export interface Law {
  readonly name: string
  readonly property: fc.IProperty<[unknown]>
}

/** Laws over triples. Independent draws are seldom equal, so some triples repeat a value. */
const over = <A>(
  values: fc.Arbitrary<A>,
  laws: Readonly<Record<string, (a: A, b: A, c: A) => boolean>>,
): ReadonlyArray<Law> => {
  const triples = fc
    .tuple(values, values, values, fc.nat(4))
    .map(([a, b, c, shape]) => [a, shape === 3 ? a : b, shape === 4 ? a : c])
  return Object.entries(laws).map(([name, holds]) => ({
    name,
    // fast-check passes a predicate that gives undefined.
    property: fc.property(triples, ([a, b, c]) => (holds(a, b, c) as unknown) === true),
  }))
}

const prefixed = (prefix: string, laws: ReadonlyArray<Law>): ReadonlyArray<Law> =>
  laws.map((law) => ({ ...law, name: `${prefix}: ${law.name}` }))

/**
 * That `equals` is reflexive, symmetric and transitive.
 *
 * @param eq
 * @param values
 */
export const eqLaws = <A>({ equals }: Eq<A>, values: fc.Arbitrary<A>): ReadonlyArray<Law> =>
  over(values, {
    'equals is reflexive': (a) => equals(a, a),
    'equals is symmetric': (a, b) => equals(a, b) === equals(b, a),
    'equals is transitive': (a, b, c) => !(equals(a, b) && equals(b, c)) || equals(a, c),
  })

/**
 * `eqLaws`, and that `compare` gives exactly -1, 0 or 1, is antisymmetric and transitive, and
 * agrees with `equals`.
 *
 * @param ord
 * @param values
 */
export const ordLaws = <A>(
  { equals, compare }: Ord<A>,
  values: fc.Arbitrary<A>,
): ReadonlyArray<Law> => [
  ...eqLaws({ equals }, values),
  ...over(values, {
    'compare gives -1, 0 or 1': (a, b) =>
      [-1, 0, 1].some((ordering) => Object.is(ordering, compare(a, b))),
    'compare is antisymmetric': (a, b) => compare(a, b) === -compare(b, a),
    'compare is transitive': (a, b, c) =>
      compare(a, b) > 0 || compare(b, c) > 0 || compare(a, c) <= 0,
    'compare agrees with equals': (a, b) => (compare(a, b) === 0) === equals(a, b),
  }),
]

/**
 * That `concat` is associative, and `empty` is its identity on both sides.
 *
 * @param monoid
 * @param eq
 * @param values
 */
export const monoidLaws = <A>(
  { concat, empty }: Monoid<A>,
  { equals }: Eq<A>,
  values: fc.Arbitrary<A>,
): ReadonlyArray<Law> =>
  over(values, {
    'concat is associative': (a, b, c) => equals(concat(concat(a, b), c), concat(a, concat(b, c))),
    'empty is an identity': (a) => equals(concat(empty, a), a) && equals(concat(a, empty), a),
  })

/**
 * That `add` and `mul` are monoids, `add` commutes, `sub` undoes it, `mul` distributes over it, and
 * zero annihilates.
 *
 * @param ring
 * @param eq
 * @param values
 */
export const ringLaws = <A>(
  { add, sub, mul, zero, one }: Ring<A>,
  eq: Eq<A>,
  values: fc.Arbitrary<A>,
): ReadonlyArray<Law> => [
  ...prefixed('add', monoidLaws({ concat: add, empty: zero }, eq, values)),
  ...prefixed('mul', monoidLaws({ concat: mul, empty: one }, eq, values)),
  ...over(values, {
    'add is commutative': (a, b) => eq.equals(add(a, b), add(b, a)),
    'sub undoes add': (a, b) => eq.equals(add(sub(a, b), b), a) && eq.equals(sub(a, a), zero),
    'mul distributes over add': (a, b, c) =>
      eq.equals(mul(a, add(b, c)), add(mul(a, b), mul(a, c))) &&
      eq.equals(mul(add(a, b), c), add(mul(a, c), mul(b, c))),
    'zero annihilates': (a) => eq.equals(mul(zero, a), zero) && eq.equals(mul(a, zero), zero),
  }),
]

/**
 * `ringLaws`, and that one is not zero, `mul` commutes, `div` undoes it, `mod` is zero and `degree`
 * is 1.
 */
export const fieldLaws = <A>(
  field: Field<A>,
  eq: Eq<A>,
  values: fc.Arbitrary<A>,
): ReadonlyArray<Law> => {
  const { mul, div, mod, degree, zero, one } = field
  const isZero = (a: A): boolean => eq.equals(a, zero)
  return [
    ...ringLaws(field, eq, values),
    ...over(values, {
      'one is not zero': () => !isZero(one),
      'mul is commutative': (a, b) => eq.equals(mul(a, b), mul(b, a)),
      'div undoes mul': (a, b) => isZero(b) || eq.equals(mul(div(a, b), b), a),
      'mod is zero': (a, b) => isZero(b) || isZero(mod(a, b)),
      'degree is 1': (a) => isZero(a) || degree(a) === 1,
    }),
  ]
}

/** What the codec laws use of an io-ts `Type`. */
export interface Codec<A, Stored> {
  readonly is: (value: unknown) => boolean
  readonly encode: (value: A) => Stored
  readonly decode: (stored: unknown) => Either<unknown, A>
}

/**
 * That `is` accepts every value, and `decode` undoes `encode`, both directly and through JSON.
 *
 * @param codec
 * @param eq
 * @param values
 */
export const codecLaws = <A, Stored>(
  codec: Codec<A, Stored>,
  { equals }: Eq<A>,
  values: fc.Arbitrary<A>,
): ReadonlyArray<Law> => {
  const decodesTo = (stored: unknown, a: A): boolean => {
    const decoded = codec.decode(stored)
    return decoded._tag === 'Right' && equals(decoded.right, a)
  }
  return over(values, {
    'is accepts every value': (a) => codec.is(a),
    'decode undoes encode': (a) => decodesTo(codec.encode(a), a),
    'the trip survives JSON': (a) => decodesTo(JSON.parse(JSON.stringify(codec.encode(a))), a),
  })
}

/** A law that does not hold, and the values that show it. */
export interface BrokenLaw {
  readonly name: string
  /** The values, shrunk. */
  readonly counterexample: unknown
  readonly seed: number
}

const failuresOf = (
  laws: ReadonlyArray<Law>,
  options: RunOptions,
): ReadonlyArray<BrokenLaw & { readonly error: unknown }> =>
  laws.flatMap(({ name, property }) => {
    const { failed, counterexample, seed, errorInstance } = fc.check(
      property,
      parametersOf(options),
    )
    return failed ? [{ name, counterexample: counterexample?.[0], seed, error: errorInstance }] : []
  })

/** `checkLaws` with another seed or number of runs. */
export const checkLawsWith: Dual<
  ReadonlyArray<Law>,
  RunOptions,
  Either<ReadonlyArray<BrokenLaw>, void>
> = dual((laws, options) => {
  const broken = failuresOf(laws, options).map(({ name, counterexample, seed }) => ({
    name,
    counterexample,
    seed,
  }))
  return broken.length === 0 ? right(undefined) : { _tag: 'Left', left: broken }
})

/**
 * Runs each law, and gives those that are broken.
 *
 * @example
 * T.checkLaws(T.ordLaws(F.Ord, T.fraction())) // => E.right(undefined)
 */
export const checkLaws = (laws: ReadonlyArray<Law>): Either<ReadonlyArray<BrokenLaw>, void> =>
  checkLawsWith(laws, {})

/** What a law threw. fast-check makes up an error for one that only gave false. */
const thrownBy = (error: unknown): string => {
  const { name, message } = Object(error) as Partial<Error>
  if (message === 'Property failed by returning false') return ''
  return `\n    threw ${message === undefined ? show(error) : `${name}: ${message}`}`
}

/** `assertLaws` with another seed or number of runs. */
export const assertLawsWith: Dual<ReadonlyArray<Law>, RunOptions, void> = dual((laws, options) => {
  const broken = failuresOf(laws, options)
  if (broken.length === 0) return
  const lines = broken.map(
    ({ name, counterexample, error }) =>
      `  ${name}\n    fails for ${show(counterexample)}${thrownBy(error)}`,
  )
  const title = `${broken.length} of ${laws.length} laws broken (seed ${broken[0].seed})`
  throw new Error([title, ...lines].join('\n'))
})

/**
 * Runs each law, and throws an `Error` that lists those that are broken, each with its shrunk values.
 *
 * @example
 * T.assertLaws(T.ordLaws(F.Ord, T.fraction())) // => undefined
 */
export const assertLaws = (laws: ReadonlyArray<Law>): void => assertLawsWith(laws, {})
