import { type Result, chainResult, outOfDomain, right } from '@exact-ts/core/internal'
import type * as Ball from '@exact-ts/ball'
import * as F from '@exact-ts/fraction'
import { bitLength } from '@exact-ts/integer'
import { factorialOf } from '@exact-ts/integer/internal'
import type { Operator } from '@exact-ts/parse/internal'

/** A value stays exact for as long as it can, so that ties and zeros are known to be such. */
export type Value = F.Fraction | Ball.Ball

export const isExact = (x: Value): x is F.Fraction => 'numerator' in x

type Operand = Value | Result<Value>

/** Arithmetic that is exact where it can be, and passes an error on. */
export type Arithmetic = (x: Operand, operator: Operator, y: Operand) => Result<Value>

const whole = (n: number | bigint): F.Fraction => F.unsafeMake(n, 1)
const [TWO, TEN, HALF] = [whole(2), whole(10), F.unsafeMake(1, 2)]

interface Formula {
  readonly arity: number
  readonly apply: (operands: ReadonlyArray<Value>, op: Arithmetic) => Result<Value>
}

const toThe = (exponent: F.Fraction): Formula => ({
  arity: 1,
  apply: ([x], op) => op(x, '^', exponent),
})
const powerOf = (base: F.Fraction): Formula => ({ arity: 1, apply: ([x], op) => op(base, '^', x) })

/** The functions that are only arithmetic. */
export const FORMULAS: ReadonlyMap<string, Formula> = new Map(
  Object.entries<Formula>({
    sqrt: toThe(HALF),
    cbrt: toThe(F.unsafeMake(1, 3)),
    reciprocalSqrt: toThe(F.negate(HALF)),
    exp2: powerOf(TWO),
    exp10: powerOf(TEN),
    pow: { arity: 2, apply: ([x, y], op) => op(x, '^', y) },
    root: { arity: 2, apply: ([x, n], op) => op(x, '^', op(F.one, '/', n)) },
    hypot: {
      arity: 2,
      apply: ([x, y], op) => op(op(op(x, '*', x), '+', op(y, '*', y)), '^', HALF),
    },
  }),
)

/** The value at exact operands, where it is rational and short; otherwise nothing. */
type Rule = (operands: ReadonlyArray<F.Fraction>, op: Arithmetic) => Result<Value> | undefined

const MAX_FACTORIAL = 20_000
const MAX_FACTORS = 300

const integerIn = (x: F.Fraction, low: number, high: number): number | undefined =>
  x.denominator === 1n && x.numerator >= low && x.numerator <= high
    ? Number(x.numerator)
    : undefined

const at =
  (point: F.Fraction, value: F.Fraction): Rule =>
  ([x]) =>
    F.equals(x, point) ? right(value) : undefined

const factorial = (x: F.Fraction): Result<Value> | undefined => {
  const n = integerIn(x, 0, MAX_FACTORIAL)
  return n === undefined ? undefined : right(whole(factorialOf(n)))
}

/** The product of x + step · k for k below a count. */
const stepped = (x: F.Fraction, step: 1 | -1, count: number, op: Arithmetic): Result<Value> => {
  let product: Result<Value> = right(F.one)
  for (let k = 0; k < count; k++) product = op(product, '*', op(x, '+', whole(step * k)))
  return product
}

const betaAtInteger = (x: F.Fraction, y: F.Fraction, op: Arithmetic): Result<Value> | undefined => {
  const n = integerIn(y, 1, MAX_FACTORS)
  return n === undefined ? undefined : op(whole(factorialOf(n - 1)), '/', stepped(x, 1, n, op))
}

const log2Of = (n: bigint): number => {
  const cut = Math.max(0, bitLength(n) - 64)
  return cut + Math.log2(Number(n >> BigInt(cut)))
}

const MAX_LOG_DENOMINATOR = 64

/** The k with base^k = x, if it is a fraction with a small denominator. */
const logarithm = (x: F.Fraction, base: F.Fraction, op: Arithmetic): Result<Value> | undefined => {
  if (x.numerator <= 0n || base.numerator <= 0n || F.equals(base, F.one)) return undefined
  const height = (q: F.Fraction): number => log2Of(q.numerator) + log2Of(q.denominator)
  const count = height(x) / height(base)
  let parts = 1
  while (Math.abs(count * parts - Math.round(count * parts)) > 1e-6) {
    if (++parts > MAX_LOG_DENOMINATOR) return undefined
  }
  const isRising = x.numerator > x.denominator === base.numerator > base.denominator
  const k = F.unsafeMake(BigInt(Math.round(count * parts)) * (isRising ? 1n : -1n), BigInt(parts))
  const power = op(base, '^', k)
  return power._tag === 'Right' && isExact(power.right) && F.equals(power.right, x)
    ? right(k)
    : undefined
}

const bernoulli = (x: F.Fraction): Result<Value> | undefined => {
  const n = integerIn(x, 0, Number.MAX_SAFE_INTEGER)
  if (n === undefined) return undefined
  return n <= MAX_FACTORS ? F.bernoulli(n) : n % 2 === 1 ? right(F.zero) : undefined
}

/** The rational values of functions, which no enclosure could settle under a directed rounding. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    abs: ([x]) => right(F.abs(x)),
    exp: at(F.zero, F.one),
    cosh: at(F.zero, F.one),
    sec: at(F.zero, F.one),
    sech: at(F.zero, F.one),
    erfc: at(F.zero, F.one),
    log2: ([x], op) => logarithm(x, TWO, op),
    log10: ([x], op) => logarithm(x, TEN, op),
    logBase: ([x, base], op) => logarithm(x, base, op),
    agm: ([x, y]) => (x.numerator >= 0n && F.equals(x, y) ? right(x) : undefined),
    gamma: ([x]) => factorial(F.sub(x, F.one)),
    factorial: ([x]) => factorial(x),
    lgamma: ([x]) => (integerIn(x, 1, 2) === undefined ? undefined : right(F.zero)),
    gammaInc: ([a, x]) => (x.numerator === 0n ? factorial(F.sub(a, F.one)) : undefined),
    beta: ([a, b], op) =>
      [a, b].some((x) => integerIn(x, -Infinity, 0) !== undefined)
        ? undefined
        : (betaAtInteger(a, b, op) ?? betaAtInteger(b, a, op)),
    logBeta: ([a, b]) => (F.equals(a, F.one) && F.equals(b, F.one) ? right(F.zero) : undefined),
    pochhammer: ([x, count], op) => {
      const n = integerIn(count, 0, MAX_FACTORS)
      return n === undefined ? undefined : stepped(x, 1, n, op)
    },
    binomial: ([x, count], op) => {
      const k =
        integerIn(count, 0, MAX_FACTORS) ??
        (count.denominator === 1n && count.numerator > 0n
          ? integerIn(F.sub(x, count), 0, MAX_FACTORS)
          : undefined)
      return k === undefined ? undefined : op(stepped(x, -1, k, op), '/', whole(factorialOf(k)))
    },
    bernoulli: ([n]) =>
      integerIn(n, 0, Number.MAX_SAFE_INTEGER) === undefined
        ? outOfDomain('the index of bernoulli must be a safe integer from 0')
        : bernoulli(n),
    zeta: ([s], op) => {
      if (s.numerator === 0n) return right(F.negate(HALF))
      const value = s.numerator < 0n ? bernoulli(F.sub(F.one, s)) : undefined
      return value && chainResult(value, (b) => op(b, '/', F.sub(s, F.one)))
    },
  }),
)
