import * as Ball from '@exact-ts/ball'
import * as F from '@exact-ts/fraction'
import { refuse } from '../Answer.js'
import { payFor } from './arithmetic.js'
import { type Step, rationalOf } from './Form.js'
import { refuseAsFraction } from './rationality.js'
import { type Workshop, unlessIntricate } from './Workshop.js'

// The operations that are put in terms of others.

type Rewriting = (shop: Workshop, x: Step, y: Step) => Step | undefined

const ceil = ({ build }: Workshop, x: Step): Step =>
  build('negate', build('floor', build('negate', x)))

const ofFractions =
  (name: 'gcd' | 'lcm'): Rewriting =>
  (shop, ...operands) => {
    const [x, y] = operands.map(
      ({ form }) =>
        rationalOf(form) ??
        refuseAsFraction(shop.basis, form, `an argument of ${name}`, 'OutOfDomain'),
    )
    const value = unlessIntricate(() => (payFor(shop, '/', x, y), F[name](x, y)))
    return shop.rational(value ?? refuse('TooLarge', `the arguments of ${name} are too long`))
  }

const ofHalfTurns =
  (name: string): Rewriting =>
  ({ build }, x) =>
    build(name, build('mul', x, build('pi')))

const REWRITINGS: Readonly<Record<string, Rewriting | undefined>> = {
  ceil,
  // A half goes away from zero. At most one of the two parts is not zero.
  round: (shop, x) => {
    const { build, rational } = shop
    const [half, zero] = [F.unsafeMake(1, 2), F.zero].map(rational)
    return build(
      'add',
      build('max', build('floor', build('add', x, half)), zero),
      build('min', ceil(shop, build('sub', x, half)), zero),
    )
  },
  mod: ({ build }, x, y) => build('sub', x, build('mul', y, build('floor', build('div', x, y)))),
  gcd: ofFractions('gcd'),
  lcm: ofFractions('lcm'),
  sinPi: ofHalfTurns('sin'),
  cosPi: ofHalfTurns('cos'),
  tanPi: ofHalfTurns('tan'),
  // The table has only whole degrees.
  root: ({ build, rational, glance }, x, y) => {
    const degree = rationalOf(y.form)
    const isWhole = degree === undefined ? Ball.isInteger(glance(y)) : F.isInteger(degree)
    return isWhole ? undefined : build('pow', x, build('div', rational(F.one), y))
  },
  // A ball cannot tell that an exponent has an odd denominator, which a negative base needs.
  pow: ({ build, rational }, x, y) => {
    if (x.name === 'e') return build('exp', y)
    const exponent = rationalOf(y.form)
    if (exponent === undefined || F.isInteger(exponent)) return undefined
    const [count, degree] = [exponent.numerator, exponent.denominator].map(F.fromInteger)
    if (F.isEven(degree) && !F.isOne(count)) return undefined
    const root = degree.numerator === 2n ? build('sqrt', x) : build('root', x, rational(degree))
    return F.isOne(count) ? root : build('pow', root, rational(count))
  },
}

export const rewrite = (
  shop: Workshop,
  name: string,
  operands: ReadonlyArray<Step>,
): Step | undefined => REWRITINGS[name]?.(shop, operands[0], operands[1])
