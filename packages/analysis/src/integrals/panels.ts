import { type Result, outOfDomain, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { type Estimate, noConvergence } from '../Estimate.js'
import type { Meter } from '../meter.js'
import type { Integrand } from './integrand.js'

/** A rule's result on a part of the interval. */
export interface Panel {
  readonly area: B.Float
  /** The integral of the magnitude. */
  readonly bulk: B.Float
  readonly error: B.Float
  /** Whether it has too few samples for its error to be trusted. */
  readonly isSparse: boolean
  /** Whether a sample is zero only by underflow. */
  readonly isLost: boolean
  /** The same part with more samples, whole or in pieces. */
  readonly refine: () => ReadonlyArray<Panel>
  /** Looks for an area above the goal that the samples hint at, and gives what must replace the panel if there is one. */
  readonly audit?: (goal: B.Float) => ReadonlyArray<Panel> | undefined
}

/** What is asked of a sum of panels. */
interface Task {
  /** -1 if the interval runs downward. */
  readonly sign: number
  readonly hasTolerance: boolean
  readonly isUnbounded: boolean
}

/** Whatever the tolerance, the error must be this many bits below the bulk: else the shape has not been seen. */
const SHAPE_BITS = 8

/** A tolerance can ask for so many bits beyond the last of the bulk, where the areas cancel. */
const CANCELLED_BITS = 16

/** Refines the worst panel until their errors add up to the goal, and each has passed its audit. */
export const sumPanels = (
  { estimate, allowance, note }: Meter<B.Float>,
  { math, precision, noise }: Integrand,
  first: ReadonlyArray<Panel>,
  { sign, hasTolerance, isUnbounded }: Task,
): Result<Estimate> => {
  const { context, add, mul, shift } = math
  const panels = [...first]
  for (let hasBest = false; ;) {
    const [sum, bulk, error] = (['area', 'bulk', 'error'] as const).map((part) =>
      B.sum(
        panels.map((panel) => panel[part]),
        context,
      ),
    )
    if (!B.isFinite(bulk)) return outOfDomain('the integral is past the range of a float')
    const area = sign < 0 && !B.isZero(sum) ? B.negate(sum) : sum
    const result = (): Estimate => estimate(area, add(error, mul(bulk, noise())))
    const sparse = panels.findIndex((panel) => panel.isSparse)
    if (sparse < 0 && B.lt(error, shift(bulk, -2))) {
      note(result)
      hasBest = true
    } else if (!hasBest || B.isInfinite(error)) note(() => estimate(area, B.infinity))

    const goal = hasTolerance
      ? B.max(
          B.min(allowance(area), shift(bulk, -SHAPE_BITS)),
          shift(bulk, -precision - CANCELLED_BITS),
        )
      : shift(bulk, -precision - 4)
    // No more samples make up for a function that keeps no guard bits.
    const floor = B.min(mul(bulk, shift(noise(), -3)), shift(bulk, 1 - precision))
    if (sparse >= 0 || !B.lte(error, B.max(goal, floor))) {
      const worst =
        sparse >= 0
          ? sparse
          : panels.reduce((at, panel, i) => (B.gt(panel.error, panels[at].error) ? i : at), 0)
      panels.splice(worst, 1, ...panels[worst].refine())
      continue
    }
    if (B.isZero(bulk) && panels.some((panel) => panel.isLost))
      return noConvergence(
        'the function is zero at every sample, and at some only by underflow; give its peak as a breakpoint',
      )
    // Far out the samples are ever sparser, so zeros alone say nothing of an unbounded interval.
    if (panels.every((panel) => panel.audit === undefined))
      return right(isUnbounded && B.isZero(bulk) ? estimate(area, B.infinity) : result())
    const audited = panels.flatMap((panel) => panel.audit?.(goal) ?? { ...panel, audit: undefined })
    panels.splice(0, panels.length, ...audited)
  }
}

/** The ends of the pieces that the breakpoints inside an interval cut it into, ascending. */
export const piecesOf = (
  [a, b]: readonly [B.Float, B.Float],
  breakpoints: ReadonlyArray<B.Float>,
): Array<readonly [low: B.Float, high: B.Float]> => {
  const [low, high] = [B.min(a, b), B.max(a, b)]
  const inside = breakpoints.filter((x) => B.gt(x, low) && B.lt(x, high)).sort(B.Ord.compare)
  const ends = [low, ...inside, high]
  return ends
    .slice(1)
    .map((end, i) => [ends[i], end] as const)
    .filter(([from, to]) => B.lt(from, to))
}
