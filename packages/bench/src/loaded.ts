// The state of a long-lived, mixed program: a large heap of values that were kept, and call sites that
// have seen every function, size and calling style. We and the peers get the same treatment.
import { seededBits } from './seededBits.js'

const KEPT_PRICES = 500_000
const KEPT_OTHERS = 100_000
/** Calls of each function, which are enough for the engine to compile what they share. */
const CALLS = 1500
const SIZES = [4, 16, 31, 64, 200]

/** Nothing reads it: it only keeps the values alive. */
export const kept: unknown[] = []

type Callable = (...args: ReadonlyArray<unknown>) => unknown

const named = (holder: unknown, name: string): Callable =>
  (holder as Record<string, Callable>)[name]

const keep = (count: number, make: (i: number) => unknown): void =>
  void kept.push(Array.from({ length: count }, (_, i) => make(i)))

/** Calls each of a module's functions on pairs of the values, in both styles. */
const mixFunctions = (
  module: object,
  names: string,
  values: ReadonlyArray<unknown>,
  ...rest: ReadonlyArray<unknown>
): void => {
  for (const f of names.split(' ').map((name) => named(module, name)))
    for (let i = 0; i < CALLS; i++) {
      const [x, y] = [values[i % values.length], values[(7 * i + 1) % values.length]]
      if (i % 2 === 0) f(x, y, ...rest)
      else (f(y, ...rest) as Callable)(x)
    }
}

const mixMethods = (names: string, values: ReadonlyArray<unknown>): void => {
  for (const name of names.split(' '))
    for (let i = 0; i < CALLS; i++) {
      const x = values[i % values.length]
      named(x, name).call(x, values[(7 * i + 1) % values.length])
    }
}

export const loadProgram = async (): Promise<void> => {
  const [F, D, G, B, I, P, parse, { Fraction }, { default: Big }, { Decimal }] = await Promise.all([
    import('@exact-ts/fraction'),
    import('@exact-ts/decimal'),
    import('@exact-ts/decimal/ieee'),
    import('@exact-ts/float'),
    import('@exact-ts/integer'),
    import('@exact-ts/primes'),
    import('@exact-ts/parse'),
    import('fraction.js'),
    import('big.js'),
    import('decimal.js'),
  ])
  const [Effect, M] = await Promise.all([import('effect/BigDecimal'), import('dinero.js')])
  const price = (i: number): string => `${(37 * i) % 10_000}.${10 + (i % 90)}`
  keep(KEPT_PRICES, (i) => parse.parseDecimal(price(i)))
  keep(KEPT_OTHERS, (i) => parse.parseFraction(price(i)))
  keep(KEPT_OTHERS, (i) => B.fromNumber(i + 0.1))
  keep(KEPT_OTHERS, (i) => G.fromInteger(BigInt(i)))
  keep(KEPT_OTHERS, (i) => P.primeFactors(i + 1))
  keep(KEPT_OTHERS, (i) => new Fraction(price(i)))
  keep(KEPT_OTHERS, (i) => new Big(price(i)))
  keep(KEPT_OTHERS, (i) => new Decimal(price(i)))
  keep(KEPT_OTHERS, (i) => Effect.fromStringUnsafe(price(i)))
  keep(KEPT_OTHERS, (i) => M.dinero({ amount: 37 * i, currency: M.USD }))

  const random = seededBits(7n)
  const integers = Array.from({ length: 101 }, (_, i) => random(SIZES[i % SIZES.length]))
  const fractions = integers.map((n, i) => F.unsafeMake(i % 3 ? n : -n, random(SIZES[i % 4])))
  const decimals = integers.map((n, i) => D.unsafeMake(i % 3 ? n : -n, -(i % 7)))
  const floats = integers.map((n) => B.fromInteger(n))
  const operands = [1n, 12n]
  mixFunctions(F, 'add sub mul div mod rem gcd compare equals lt min', [...fractions, ...operands])
  mixFunctions(D, 'add sub mul compare equals lt max', [...decimals, ...operands])
  mixFunctions(I, 'gcd lcm mod', integers)
  mixFunctions(B, 'add sub mul div', floats, B.binary64)
  mixFunctions(G, 'add sub mul div', integers.map(G.fromInteger), G.decimal128)
  for (let i = 0; i < CALLS; i++) {
    const [x, y] = [fractions[i % 101], decimals[i % 101]]
    const mode = (['halfEven', 'floor', 'halfExpand'] as const)[i % 3]
    parse.parseFraction(F.format(x, i % 2 ? 's' : 'v'))
    parse.parseDecimal(D.toFixed(D.round(y, i % 5, mode), 3, mode))
    F.toFixed(x, i % 4, mode)
    F.round(x, mode)
    new Fraction(new Fraction(x.numerator, x.denominator).toFraction(i % 2 === 1)).round()
    for (const Peer of [Big, Decimal]) new Peer(new Peer(D.toString(y)).toFixed(i % 5)).round()
  }
  const texts = decimals.map(D.toString)
  const effects = texts.map((text) => Effect.fromStringUnsafe(text))
  mixFunctions(Effect, 'sum subtract multiply equals isLessThan max', effects)
  mixMethods(
    'add sub mul div mod gcd compare equals lt',
    fractions.map((x) => new Fraction(x.numerator, x.denominator)),
  )
  mixMethods(
    'plus minus times cmp eq lt',
    texts.map((text) => new Big(text)),
  )
  mixMethods(
    'plus minus times div cmp',
    texts.map((text) => new Decimal(text)),
  )
}
