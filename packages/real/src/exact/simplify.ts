import * as Ball from '@exact-ts/ball'
import { exactValue } from '@exact-ts/ball/table'
import * as F from '@exact-ts/fraction'
import { over, timesPowerOfTwo } from '@exact-ts/fraction/internal'
import { refuse } from '../Answer.js'
import { operationOf } from '../evaluation/operations.js'
import * as Angle from './angles.js'
import { add, mul, payFor, proportion, raise } from './arithmetic.js'
import {
  type Form,
  type Step,
  atomForm,
  negated,
  rationalForm,
  rationalOf,
  signOfForm,
} from './Form.js'
import { exp, log } from './logarithms.js'
import * as Special from './special.js'
import type { Workshop } from './Workshop.js'

// The form of each operation, from those of its operands. A rule that does not apply gives nothing,
// or calls `tooIntricate`; and none gives a form outside the operation's domain.

type Rule = (shop: Workshop, x: Step, y: Step) => Form | undefined

const whole = (n: number): Form => rationalForm(F.unsafeMake(n, 1))

const toThe =
  (numerator: number, denominator: number): Rule =>
  (shop, x) =>
    raise(shop, x.form, F.unsafeMake(numerator, denominator))

const reciprocal = (shop: Workshop, x: Form): Form => raise(shop, x, F.fromInteger(-1n))

const signOf = (shop: Workshop, x: Step): number | undefined =>
  signOfForm(x.form) ?? Ball.sign(shop.glance(x))

const quotient = (shop: Workshop, x: Form, y: Step): Form => {
  const ratio = rationalOf(y.form) === undefined ? proportion(shop, x, y.form) : undefined
  return ratio !== undefined && signOf(shop, y)
    ? rationalForm(ratio)
    : mul(shop, x, reciprocal(shop, y.form))
}

const power = (shop: Workshop, x: Form, y: Form): Form => {
  const exponent = rationalOf(y)
  return exponent === undefined ? exp(shop, mul(shop, y, log(shop, x))) : raise(shop, x, exponent)
}

const logInBase = (shop: Workshop, x: Step, base: Step): Form =>
  quotient(shop, log(shop, x.form), shop.build('log', base))

/** A quotient of the sine or the cosine, or of 1, by the other. */
const circular =
  (top: typeof Angle.sin | undefined, bottom: typeof Angle.sin, name: string): Rule =>
  (shop, { form }) => {
    const divisor = bottom(shop, form)
    if (divisor.length === 0)
      refuse('OutOfDomain', `the argument is outside the domain of ${name}: it is a pole`)
    return mul(shop, top?.(shop, form) ?? whole(1), reciprocal(shop, divisor))
  }

const nearly = (shop: Workshop, x: Step): number => {
  const ball = shop.glance(x)
  return Ball.isNarrow(ball) || Ball.isExactZero(ball) ? Ball.toNumber(ball) : NaN
}

const arcsine = (shop: Workshop, x: Step): number =>
  Angle.arcsine(shop, x.form, Math.asin(nearly(shop, x)))

const atan2: Rule = (shop, y, x) => {
  const [across, along] = [nearly(shop, y), nearly(shop, x)]
  // Below the range of a `number`, a part looks like a zero of either sign.
  if (!(Math.hypot(across, along) > 0) || (across === 0 && y.form.length > 0)) return undefined
  return Angle.fromDegrees(shop, Angle.direction(shop, y.form, x.form, Math.atan2(across, along)))
}

const extreme =
  (side: -1 | 1): Rule =>
  (shop, x, y) => {
    const order = signOf(shop, shop.build('sub', x, y))
    return order === undefined ? undefined : (order === side ? x : y).form
  }

/** A floor that a glance finds has no more bits than the glance has, unless it is exact and vast. */
const MAX_FLOOR_EXPONENT = 1024

const floor: Rule = (shop, x) => {
  const value = rationalOf(x.form)
  if (value !== undefined) {
    payFor(shop, '/', value, value)
    return rationalForm(F.fromInteger(F.floor(value)))
  }
  const n = Ball.floor(shop.glance(x))
  return n && n.exp < MAX_FLOOR_EXPONENT ? rationalForm(timesPowerOfTwo(n.mid, n.exp)) : undefined
}

const RULES: Readonly<Record<string, Rule | undefined>> = {
  pi: (shop) => atomForm(shop.basic('pi')),
  e: (shop) => atomForm(shop.basic('e')),
  ln2: (shop) => log(shop, whole(2)),

  add: (shop, x, y) => add(shop, x.form, y.form),
  sub: (shop, x, y) => add(shop, x.form, negated(y.form)),
  mul: (shop, x, y) => mul(shop, x.form, y.form),
  div: (shop, x, y) => quotient(shop, x.form, y),
  negate: (_, x) => negated(x.form),
  abs: (shop, x) => {
    const sign = signOf(shop, x)
    return sign === undefined ? undefined : sign < 0 ? negated(x.form) : x.form
  },
  min: extreme(-1),
  max: extreme(1),
  floor,

  pow: (shop, x, y) => power(shop, x.form, y.form),
  sqrt: toThe(1, 2),
  cbrt: toThe(1, 3),
  reciprocalSqrt: toThe(-1, 2),
  root: (shop, x, y) => {
    const degree = rationalOf(y.form)
    const isWhole = degree !== undefined && F.isInteger(degree) && !F.isZero(degree)
    return isWhole ? raise(shop, x.form, over(F.one, degree)) : undefined
  },
  hypot: (shop, { form: x }, { form: y }) =>
    raise(shop, add(shop, mul(shop, x, x), mul(shop, y, y)), F.unsafeMake(1, 2)),

  exp: (shop, x) => exp(shop, x.form),
  expm1: (shop, x) => add(shop, exp(shop, x.form), whole(-1)),
  exp2: (shop, x) => power(shop, whole(2), x.form),
  exp10: (shop, x) => power(shop, whole(10), x.form),
  log: (shop, x) => log(shop, x.form),
  log1p: (shop, x) => log(shop, add(shop, x.form, whole(1))),
  log2: (shop, x) => logInBase(shop, x, shop.rational(F.fromInteger(2n))),
  log10: (shop, x) => logInBase(shop, x, shop.rational(F.fromInteger(10n))),
  logBase: logInBase,

  sin: (shop, x) => Angle.sin(shop, x.form),
  cos: (shop, x) => Angle.cos(shop, x.form),
  tan: circular(Angle.sin, Angle.cos, 'tan'),
  sec: circular(undefined, Angle.cos, 'sec'),
  csc: circular(undefined, Angle.sin, 'csc'),
  cot: circular(Angle.cos, Angle.sin, 'cot'),
  asin: (shop, x) => Angle.fromDegrees(shop, arcsine(shop, x)),
  acos: (shop, x) => Angle.fromDegrees(shop, 90 - arcsine(shop, x)),
  atan: (shop, x) => atan2(shop, x, shop.rational(F.one)),
  atan2,

  gamma: (shop, x) => Special.gamma(shop, x.form),
  factorial: (shop, x) => Special.gamma(shop, add(shop, x.form, whole(1))),
  binomial: (shop, x, k) => Special.binomial(shop, x.form, k.form),
  zeta: (shop, s) => Special.zeta(shop, s.form),
}

/** The table's exact case, which is paid for by its length. */
const tabulated = (
  shop: Workshop,
  name: string,
  operands: ReadonlyArray<Step>,
): Form | undefined => {
  const values = operands.map(({ form }) => rationalOf(form))
  if (!values.every((value) => value !== undefined)) return undefined
  const value = exactValue(operationOf(name).entry, values)
  if (value === undefined) return undefined
  payFor(shop, '*', value, value)
  return rationalForm(value)
}

/** The form of an operation, if it has one but itself. It may call `tooIntricate`. */
export const simplify = (
  shop: Workshop,
  name: string,
  operands: ReadonlyArray<Step>,
): Form | undefined =>
  (operationOf(name).grade === 'arithmetic' ? undefined : tabulated(shop, name, operands)) ??
  RULES[name]?.(shop, operands[0], operands[1])
