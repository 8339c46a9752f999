import * as Ball from '@exact-ts/ball'
import { maxResultBits } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import {
  type Operator,
  operationCost,
  over,
  plus,
  fromCoprime,
  times,
} from '@exact-ts/fraction/internal'
import { abs } from '@exact-ts/integer'
import { power, powerBits } from '@exact-ts/integer/internal'
import { powersOf } from './Basis.js'
import {
  type Factor,
  type Form,
  type Step,
  type Term,
  baseOf,
  isClosed,
  negated,
  rationalForm,
  rationalOf,
  term,
} from './Form.js'
import { type Workshop, afford, pay, tooIntricate } from './Workshop.js'

/** A larger form is not kept, so that each step costs little however many came before it. */
export const MAX_TERMS = 12
const MAX_FACTORS = 24

/** Fractions whose parts fit in so many bits cost no more than the step itself. */
const FREE_BITS = 256

const isShort = ({ numerator, denominator }: F.Fraction): boolean =>
  BigInt.asIntN(FREE_BITS, numerator) === numerator &&
  BigInt.asIntN(FREE_BITS, denominator) === denominator

export const payFor = (shop: Workshop, operator: Operator, x: F.Fraction, y: F.Fraction): void => {
  if (!(isShort(x) && isShort(y))) pay(shop, operationCost(operator, x, y))
}

const product = (shop: Workshop, x: F.Fraction, y: F.Fraction): F.Fraction => {
  payFor(shop, '*', x, y)
  return times(x, y)
}

const total = (shop: Workshop, x: F.Fraction, y: F.Fraction): F.Fraction => {
  payFor(shop, '+', x, y)
  return plus(x, y)
}

export const add = (shop: Workshop, x: Form, y: Form): Form => {
  const terms = [...x]
  for (const other of y) {
    const at = terms.findIndex(({ key }) => key === other.key)
    if (at < 0) terms.push(other)
    else {
      const coefficient = total(shop, terms[at].coefficient, other.coefficient)
      if (coefficient.numerator === 0n) terms.splice(at, 1)
      else terms[at] = { coefficient, factors: other.factors, key: other.key }
    }
  }
  return terms.length > MAX_TERMS ? tooIntricate() : terms
}

/** x^n for an integer n, if that is short enough to write out. A longer one stays a power of its bases. */
const writtenOut = (shop: Workshop, x: F.Fraction, n: bigint): F.Fraction | undefined => {
  const bits = powerBits(x.numerator, abs(n)) + powerBits(x.denominator, abs(n))
  if (bits > maxResultBits() / 2) return undefined
  if (bits > FREE_BITS && !afford(shop, operationCost('^', x, F.fromInteger(n)), shop.maxGrowth))
    return undefined
  const raised = fromCoprime(power(x.numerator, abs(n)), power(x.denominator, abs(n)))
  return n < 0n ? over(F.one, raised) : raised
}

/** The n for which an atom is an n-th root of its first operand. */
const degreeOf = ({ name, operands }: Step): bigint | undefined => {
  const degree = name === 'root' ? rationalOf(operands[1].form) : undefined
  if (degree !== undefined)
    return F.isInteger(degree) && degree.numerator > 0n ? degree.numerator : undefined
  return name === 'sqrt' ? 2n : name === 'cbrt' ? 3n : undefined
}

/** The form of a product of factors in any order: whole powers of integers join the coefficient, and a root to its degree is undone. */
export const collect = (
  shop: Workshop,
  start: F.Fraction,
  unsorted: ReadonlyArray<Factor>,
): Form => {
  const sorted = [...unsorted].sort((a, b) => a.atom.id - b.atom.id)
  const factors: Factor[] = []
  const radicands: Form[] = []
  let coefficient = start
  for (let i = 0; i < sorted.length;) {
    const { atom } = sorted[i]
    let { power } = sorted[i++]
    for (; sorted[i]?.atom === atom; i++) power = total(shop, power, sorted[i].power)
    const [base, degree] = [baseOf(atom), degreeOf(atom)]
    if (base !== undefined && !(power.numerator > 0n && power.numerator < power.denominator)) {
      const whole = F.floor(power)
      const raised = writtenOut(shop, F.fromInteger(base), whole)
      if (raised) [coefficient, power] = [product(shop, coefficient, raised), F.sub(power, whole)]
    } else if (degree !== undefined && power.numerator >= degree) {
      radicands.push(raise(shop, atom.operands[0].form, F.fromInteger(power.numerator / degree)))
      power = F.fromInteger(power.numerator % degree)
    }
    if (!isShort(power)) tooIntricate()
    if (power.numerator !== 0n) factors.push({ atom, power })
  }
  if (factors.length > MAX_FACTORS) tooIntricate()
  return radicands.reduce((x, y) => mul(shop, x, y), [term(coefficient, factors)])
}

const timesTerm = (shop: Workshop, x: Term, y: Term): Form => {
  const coefficient = product(shop, x.coefficient, y.coefficient)
  if (x.key !== '' && y.key !== '') return collect(shop, coefficient, [...x.factors, ...y.factors])
  const { factors, key } = x.key === '' ? y : x
  return [{ coefficient, factors, key }]
}

/** The most products of terms that one step works through. */
const MAX_PRODUCTS = 36

export const mul = (shop: Workshop, x: Form, y: Form): Form => {
  if (x.length * y.length > MAX_PRODUCTS) tooIntricate()
  let sum: Form = []
  for (const a of x) for (const b of y) sum = add(shop, sum, timesTerm(shop, a, b))
  return sum
}

/** The magnitude of a fraction as powers of bases. */
export const factorsOf = (shop: Workshop, x: F.Fraction): ReadonlyArray<Factor> => {
  // Trial division takes as long as a few products.
  payFor(shop, '*', x, F.abs(x))
  const over = (n: bigint, sign: number): Factor[] =>
    powersOf(shop.basis, n).map(([base, exponent]) => ({
      atom: shop.base(base),
      power: F.fromInteger(BigInt(sign * exponent)),
    }))
  return [...over(abs(x.numerator), 1), ...over(x.denominator, -1)]
}

const raiseTerm = (shop: Workshop, x: Term, exponent: F.Fraction): Form => {
  const isWhole = F.isInteger(exponent)
  const isNegative = F.isNegative(x.coefficient)
  const isNotZero = ({ atom }: Factor): boolean =>
    atom.isBasic || Boolean(Ball.sign(shop.glance(atom)))
  if (isWhole ? F.isNegative(exponent) && !x.factors.every(isNotZero) : !isClosed(x)) tooIntricate()
  if (isNegative && exponent.denominator % 2n === 0n) tooIntricate()
  const raised = isWhole ? writtenOut(shop, x.coefficient, exponent.numerator) : undefined
  const factors = raised ? x.factors : [...x.factors, ...factorsOf(shop, x.coefficient)]
  return collect(
    shop,
    raised ?? F.fromInteger(isNegative && exponent.numerator % 2n !== 0n ? -1n : 1n),
    factors.map(({ atom, power }) => ({ atom, power: product(shop, power, exponent) })),
  )
}

/** The reciprocal of one term, or of two whose squares are rational: 1 / (a + b) is (a - b) / (a² - b²). */
const inverse = (shop: Workshop, x: Form): Form => {
  if (x.length === 1) return raiseTerm(shop, x[0], F.fromInteger(-1n))
  if (x.length !== 2 || !x.every(isClosed)) return tooIntricate()
  const conjugate = [x[0], ...negated([x[1]])]
  const norm = rationalOf(mul(shop, x, conjugate))
  return norm === undefined || F.isZero(norm)
    ? tooIntricate()
    : mul(shop, conjugate, rationalForm(over(F.one, norm)))
}

/** The most bits in the exponent of a sum that is multiplied out. */
const MAX_SQUARINGS = 20

/** x to a rational power, where that is sure to be real. */
export const raise = (shop: Workshop, x: Form, exponent: F.Fraction): Form => {
  if (F.isZero(exponent)) return rationalForm(F.one)
  if (x.length === 0) return F.isPositive(exponent) ? x : tooIntricate()
  if (F.isOne(exponent)) return x
  if (x.length === 1) return raiseTerm(shop, x[0], exponent)
  if (!F.isInteger(exponent) || abs(exponent.numerator) >> BigInt(MAX_SQUARINGS) > 0n)
    tooIntricate()
  const base = F.isNegative(exponent) ? inverse(shop, x) : x
  return Array.from(abs(exponent.numerator).toString(2).slice(1)).reduce((result, bit) => {
    const squared = mul(shop, result, result)
    return bit === '1' ? mul(shop, squared, base) : squared
  }, base)
}

/** The fraction c with x = c y, if there is one and y has terms. */
export const proportion = (shop: Workshop, x: Form, y: Form): F.Fraction | undefined => {
  if (y.length === 0 || x.length !== y.length) return undefined
  const like = x.find(({ key }) => key === y[0].key)
  if (like === undefined || x.some(({ key }) => y.every((other) => other.key !== key)))
    return undefined
  const ratio = product(shop, like.coefficient, over(F.one, y[0].coefficient))
  return add(shop, x, mul(shop, y, rationalForm(F.negate(ratio)))).length === 0 ? ratio : undefined
}
