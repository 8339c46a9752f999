import * as B from '@exact-ts/float'
import { CONTINUOUS } from '../bounds/Bound.js'
import { sizeOfPower } from '../bounds/operate.js'
import { type Point, valueAt } from '../bounds/Point.js'
import { derivative, lessOne } from '../formula/derivative.js'
import { type Smooth, smoothFunction } from '../formula/functions.js'
import { type Term, walk } from '../formula/Term.js'
import * as Range from '../Range.js'
import type { Study } from '../Study.js'

// Bounds on a formula over a disc of the complex plane, whose centre is real.

/**
 * A function that is analytic on the disc. It stays within `radius` of its value at the centre, and
 * its modulus is from `low` to `high`. The modulus keeps 1 / cosh and 1 / (1 + eˣ) bounded on wide discs.
 */
export interface Disc {
  readonly radius: B.Float
  readonly low: B.Float
  readonly high: B.Float
}

/** These bounds only choose a degree, and need few bits. */
const PRECISION = 53

/** What the bounds of one operation cost, in products. */
const STEP_COST = 8

/** Gives nothing unless the formula is proven analytic within `reach` of the centre. */
export const discOf = (
  study: Study,
  formula: Term,
  centre: Point,
  reach: B.Float,
): Disc | undefined => {
  const rounding = Range.outward(PRECISION)
  const { down, up } = rounding
  const plus = (a: B.Float, b: B.Float): B.Float => B.add(a, b, up)
  const times = (a: B.Float, b: B.Float): B.Float => Range.mulEnds(a, b, up)
  const size = (term: Term): B.Float => Range.most(valueAt(study, centre, term))
  const discs = new Map<Term, Disc | undefined>()
  let isRetrying = false

  /** Lets each of the three bounds improve the others. */
  const reconciled = (term: Term, given: Partial<Disc> | undefined): Disc | undefined => {
    const value = given && valueAt(study, centre, term)
    if (!given || value?.grade !== CONTINUOUS) return undefined
    const { radius = B.infinity, low = B.zero, high = B.infinity } = given
    const most = B.min(high, plus(Range.most(value), radius))
    if (!B.isFinite(most)) return undefined
    return {
      radius: B.min(radius, plus(most, Range.most(value))),
      low: B.max(B.zero, B.max(low, B.sub(Range.least(value), radius, down))),
      high: most,
    }
  }

  /** A function whose derivative is analytic on a disc is so too, and moves no faster than that. */
  const bySlope = (term: Term): Partial<Disc> | undefined => {
    const slope = of(derivative(study.terms, term))
    return slope && { radius: times(reach, slope.high) }
  }

  /** The disc of a divisor, if it has no zero. Its derivative may show that where its parts cancel. */
  const apart = (term: Term, disc: Disc): Disc | undefined => {
    if (!B.isZero(disc.low)) return disc
    if (isRetrying) return undefined
    isRetrying = true
    const better = reconciled(term, bySlope(term))
    isRetrying = false
    return better && !B.isZero(better.low) ? better : undefined
  }

  /** The radius is by the mean value theorem, over the disc that holds the values of the base. */
  const power = ([base, exponent]: ReadonlyArray<Term>, given: Disc): Partial<Disc> | undefined => {
    const { fraction } = exponent
    const isEntire = fraction?.denominator === 1n && fraction.numerator >= 0n
    const u = isEntire ? given : apart(base, given)
    if (!u) return undefined
    const modulus = sizeOfPower(study, u, exponent, rounding)
    const centred = Range.abs(valueAt(study, centre, base))
    const [nearest, farthest] = [B.sub(centred.low, u.radius, down), plus(centred.high, u.radius)]
    if (!isEntire && Range.signOfEnd(nearest) <= 0) return modulus
    const lower = lessOne(study.terms, exponent)
    const slope = sizeOfPower(
      study,
      { low: B.max(nearest, B.zero), high: farthest },
      lower,
      rounding,
    )
    return { ...modulus, radius: times(times(size(exponent), slope.high), u.radius) }
  }

  /** By the addition theorem, with cosh r - 1 ≤ sinh r · min(1, r / 2). And |cosh z|, |sinh z| ≥ sinh |Re z|. */
  const wave = (term: Term, { radius }: Disc): Partial<Disc> => {
    const [u] = term.operands
    const slope = size((smoothFunction(term.name) as Smooth).slope(study.terms, u))
    const bend = times(size(term), B.min(B.one, B.ldexp(radius, -1, up)))
    const clear = B.sub(Range.least(valueAt(study, centre, u)), radius, down)
    return {
      radius: times(B.sinh(radius, up), plus(slope, bend)),
      low: term.name.endsWith('h') && Range.signOfEnd(clear) > 0 ? B.sinh(clear, down) : B.zero,
    }
  }

  const rule = (term: Term, [u, v]: ReadonlyArray<Disc>): Partial<Disc> | undefined => {
    const [first, second] = term.operands
    switch (term.name) {
      case 'x':
        return { radius: reach }
      case 'constant':
        return { radius: B.zero }
      case 'negate':
        return u
      case 'add':
      case 'sub':
        return {
          radius: plus(u.radius, v.radius),
          low: B.max(B.sub(u.low, v.high, down), B.sub(v.low, u.high, down)),
          high: plus(u.high, v.high),
        }
      case 'mul':
        return {
          ...Range.mul(u, v, rounding),
          radius: plus(times(u.high, v.radius), times(size(second), u.radius)),
        }
      case 'div': {
        const divisor = apart(second, v)
        if (!divisor) return undefined
        const spread = plus(u.radius, times(size(term), divisor.radius))
        return { ...Range.div(u, divisor, rounding), radius: B.div(spread, divisor.low, up) }
      }
      case 'pow':
        return power(term.operands, u)
      case 'exp': {
        study.spend(2 * study.functionCost)
        const { low, high } = valueAt(study, centre, first)
        const most = B.exp(plus(high, u.radius), up)
        return {
          radius: times(u.radius, most),
          low: B.exp(B.sub(low, u.radius, down), down),
          high: most,
        }
      }
      case 'sin':
      case 'cos':
      case 'sinh':
      case 'cosh':
        study.spend(2 * study.functionCost)
        return wave(term, u)
      default:
        return smoothFunction(term.name) && bySlope(term)
    }
  }

  const of = (root: Term): Disc | undefined =>
    walk(root, discs, (term, operands) => {
      if (!operands.every((operand) => operand !== undefined)) return undefined
      study.spend(STEP_COST)
      // A derivative may hold the term itself.
      discs.set(term, undefined)
      return reconciled(term, rule(term, operands))
    })
  return of(formula)
}
