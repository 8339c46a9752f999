import * as Ball from '@exact-ts/ball'
import * as B from '@exact-ts/float'
import { type Smooth, parityOf, smoothFunction } from '../formula/functions.js'
import type { Term } from '../formula/Term.js'
import * as Range from '../Range.js'
import type { Study } from '../Study.js'
import { type Bound, CONTINUOUS, DEFINED, DOUBTFUL, graded, leastGrade } from './Bound.js'

// The bound of each operation, from those of its operands.

type Range = Range.Range

const withinOne = (): Range => ({ low: B.negate(B.one), high: B.one })

/** Up to this degree, a power goes through a root, which keeps its exact cases. */
const MAX_ROOT_DEGREE = 1000n

/** x^exponent for an x that is not negative. */
export const sizeOfPower = (
  study: Study,
  x: Range,
  exponent: Term,
  { down, up }: Range.Outward = study,
): Range => {
  const { fraction } = exponent
  const y = study.constant(exponent)
  if (fraction === undefined || fraction.denominator > MAX_ROOT_DEGREE) {
    study.spend(16 * study.functionCost)
    const corners = (context: B.Context): ReadonlyArray<B.Float> =>
      [x.low, x.high].flatMap((a) => [y.low, y.high].map((b) => B.pow(B.abs(a), b, context)))
    return {
      low: corners(down).reduce((a, b) => B.min(a, b)),
      high: corners(up).reduce((a, b) => B.max(a, b)),
    }
  }
  const degree = Number(fraction.denominator)
  const count = fraction.numerator < 0n ? -fraction.numerator : fraction.numerator
  study.spend(
    (degree > 2 ? 4 * study.functionCost : 2 * degree) + (count > 2n ? study.functionCost : 0),
  )
  const raise = (a: B.Float, context: B.Context): B.Float => {
    const base = degree === 1 ? a : degree === 2 ? B.sqrt(a, context) : B.root(a, degree, context)
    if (count === 1n) return base
    return count === 2n ? B.mul(base, base, context) : B.pow(base, B.fromInteger(count), context)
  }
  const size = { low: raise(x.low, down), high: raise(x.high, up) }
  return fraction.numerator < 0n ? Range.div(Range.only(B.one), size, { down, up }) : size
}

const power = (study: Study, x: Range, exponent: Term): Bound => {
  const parity = parityOf(exponent)
  const [below, above] = [Range.signOfEnd(x.low), Range.signOfEnd(x.high)]
  const mayDivide = Range.weakSign(study.constant(exponent)) <= 0
  const isDefined = (parity !== 0 || below >= 0) && !(mayDivide && below <= 0 && above >= 0)
  const grade = isDefined ? CONTINUOUS : DOUBTFUL
  if (parity > 0) return graded(sizeOfPower(study, Range.abs(x), exponent), grade)
  const ofPositive = ({ low, high }: Range): Range =>
    sizeOfPower(study, { low: B.max(low, B.zero), high: B.max(high, B.zero) }, exponent)
  if (parity === 0 || below >= 0) return graded(ofPositive(x), grade)
  const negative = Range.negate(ofPositive(Range.negate(x)))
  return graded(above <= 0 ? negative : Range.hull(negative, ofPositive(x)), grade)
}

/** Past this size in bits, an angle is not reduced. */
const MAX_ANGLE_TOP = 2 ** 14

/** Over less than half a turn, the slope changes its sign once at most, and the two ends show it. */
const wave = (study: Study, isSine: boolean, x: Range): Range => {
  const span = Range.width(x, study)
  if (!(B.toNumber(span) < 3) || Range.top(Range.most(x)) > MAX_ANGLE_TOP) return withinOne()
  study.spend(2 * study.functionCost)
  const at = (angle: Ball.Ball): readonly [value: Range, slope: Range] => {
    const [cos, sin] = Ball.cosSin(angle, study.w).map(Range.fromBall)
    return isSine ? [sin, cos] : [cos, Range.negate(sin)]
  }
  if (Range.top(span) < Math.min(0, Range.top(Range.least(x))) + 16 - study.w)
    return Range.meet(at(Range.toBall(x, study.w))[0], withinOne())
  study.spend(2 * study.functionCost)
  const [[first, before], [last, after]] = [x.low, x.high].map((end) =>
    at(Ball.of(end as B.Finite)),
  )
  const turns = (rising: Range, falling: Range): boolean =>
    Range.signOfEnd(rising.high) > 0 && Range.signOfEnd(falling.low) < 0
  const { low, high } = Range.meet(Range.hull(first, last), withinOne())
  return {
    low: turns(after, before) ? B.negate(B.one) : low,
    high: turns(before, after) ? B.one : high,
  }
}

const monotone = (study: Study, smooth: Smooth, x: Range): Bound => {
  const { rounded, isFalling, from, to } = smooth as Required<Pick<Smooth, 'rounded'>> & Smooth
  const isInside =
    (!from || (from.isOpen ? B.gt : B.gte)(x.low, from.at)) &&
    (!to || (to.isOpen ? B.lt : B.lte)(x.high, to.at))
  const [a, b] = [from ? B.max(x.low, from.at) : x.low, to ? B.min(x.high, to.at) : x.high]
  if (!isInside && B.gte(a, b)) return graded(Range.WHOLE, DOUBTFUL)
  study.spend(3 * study.functionCost)
  const [low, high] = isFalling ? [b, a] : [a, b]
  return {
    low: rounded(low, study.down),
    high: rounded(high, study.up),
    grade: isInside ? CONTINUOUS : DOUBTFUL,
  }
}

const rangeOf = (
  study: Study,
  { name, operands }: Term,
  x: Range,
  y: Range,
): Range & Partial<Bound> => {
  switch (name) {
    case 'angle':
      return x
    case 'negate':
      return Range.negate(x)
    case 'abs':
      return Range.abs(x)
    case 'add':
    case 'sub':
    case 'mul':
      return Range[name](x, y, study)
    case 'div':
      return graded(Range.div(x, y, study), Range.strictSign(y) === 0 ? DOUBTFUL : CONTINUOUS)
    case 'min':
    case 'max':
      return { low: B[name](x.low, y.low), high: B[name](x.high, y.high) }
    case 'sign': {
      const side = Range.strictSign(x)
      return side === 0 ? graded(withinOne(), DEFINED) : Range.only(B.fromNumber(side))
    }
    case 'floor': {
      // An integer counts as a jump even at the low end, as a point does not show its two sides.
      const steps = { low: B.sub(B.ceil(x.low), B.one, study.down), high: B.floor(x.high) }
      return graded(steps, B.equals(steps.low, steps.high) ? CONTINUOUS : DEFINED)
    }
    case 'pow':
      return power(study, x, operands[1])
    case 'sin':
    case 'cos':
      return wave(study, name === 'sin', x)
    case 'cosh':
      study.spend(3 * study.functionCost)
      return { low: B.cosh(Range.least(x), study.down), high: B.cosh(Range.most(x), study.up) }
    default:
      return monotone(study, smoothFunction(name) as Smooth, x)
  }
}

/** What the bookkeeping of one operation costs with its two ends, in products. */
const STEP_COST = 3

/** For a term that is neither the variable nor a constant. */
export const operate = (study: Study, term: Term, operands: ReadonlyArray<Bound>): Bound => {
  study.spend(STEP_COST)
  const value: Range & Partial<Bound> =
    term.name === 'sub' && term.operands[0] === term.operands[1]
      ? Range.only(B.zero)
      : rangeOf(study, term, operands[0], operands[1])
  return graded(value, Math.min(value.grade ?? CONTINUOUS, leastGrade(operands)))
}
