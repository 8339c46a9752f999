import type { Range } from '../Range.js'

/** It may have no value on a part of the cell. */
export const DOUBTFUL = 0
/** It has a value at all but a few points. It may jump, or grow without bound. */
export const DEFINED = 1
/** It is continuous on the closed cell, once it is given its limits at the two ends. */
export const CONTINUOUS = 2

/** What is proven of a term on a cell: a range that holds every value that it has there, and a grade. */
export interface Bound extends Range {
  readonly grade: number
}

export const graded = ({ low, high }: Range, grade: number): Bound => ({ low, high, grade })

export const leastGrade = (bounds: ReadonlyArray<Bound>): number =>
  bounds.reduce((least, { grade }) => Math.min(least, grade), CONTINUOUS)
