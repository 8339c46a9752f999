import { type Doubles, dotOfDoubles, toDoubles } from './doubles.js'
import type { Problem } from './fixed.js'

/** Two columns are orthogonal when the cosine of their angle is below this. */
const ORTHOGONAL = 2 ** -50

/** About ten sweeps are usual. A guess that is still poor after this many fails to be refined. */
const MAX_SWEEPS = 24

/** The imaginary part of x* · y. */
const imaginaryDot = (xs: Doubles, ys: Doubles): number => {
  let sum = 0
  for (let k = 0; k < xs.length; k += 2) sum += xs[k] * ys[k + 1] - xs[k + 1] * ys[k]
  return sum
}

const multiply = (xs: Doubles, re: number, im: number): void => {
  for (let k = 0; k < xs.length; k += 2) {
    const x = xs[k]
    xs[k] = re * x - im * xs[k + 1]
    xs[k + 1] = re * xs[k + 1] + im * x
  }
}

const rotate = (xs: Doubles, ys: Doubles, c: number, s: number): void => {
  for (let k = 0; k < xs.length; k++) {
    const x = xs[k]
    xs[k] = c * x - s * ys[k]
    ys[k] = s * x + c * ys[k]
  }
}

/** Rotates pairs of columns, and the same pairs of vs, in place. Tells whether any needed it. */
const sweep = (columns: Doubles[], vs: Doubles[], width: number): boolean => {
  const norms = columns.map((column) => dotOfDoubles(column, column))
  let hasRotated = false
  for (let p = 0; p < columns.length; p++)
    for (let q = p + 1; q < columns.length; q++) {
      const re = dotOfDoubles(columns[p], columns[q])
      const im = width === 1 ? 0 : imaginaryDot(columns[p], columns[q])
      const product = im === 0 ? re : Math.sqrt(re * re + im * im)
      if (!(Math.abs(product) > ORTHOGONAL * Math.sqrt(norms[p] * norms[q]))) continue
      if (im !== 0) for (const xs of [columns[q], vs[q]]) multiply(xs, re / product, -im / product)
      const cotangent = (norms[q] - norms[p]) / (2 * product)
      const t =
        (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent))
      const c = 1 / Math.sqrt(1 + t * t)
      rotate(columns[p], columns[q], c, c * t)
      rotate(vs[p], vs[q], c, c * t)
      norms[p] -= t * product
      norms[q] += t * product
      hasRotated = true
    }
  return hasRotated
}

export interface Guess {
  readonly values: ReadonlyArray<number>
  readonly us: ReadonlyArray<Doubles>
  readonly vs: ReadonlyArray<Doubles>
}

const unit = (xs: Doubles): Doubles => {
  const length = Math.sqrt(dotOfDoubles(xs, xs))
  return xs.map((x) => x / length)
}

/**
 * The decomposition in doubles, by Hestenes's one-sided Jacobi method. A Hermitian matrix is first
 * shifted to be positive definite, which makes its singular vectors its eigenvectors.
 */
export const guessFor = ({ point, width, rows, columns: given }: Problem): Guess => {
  const columns = (given ?? rows)
    .filter((_, j) => j % width === 0)
    .map((line) => toDoubles(line, point))
  const shift = given ? 0 : Math.sqrt(columns.reduce((sum, xs) => sum + dotOfDoubles(xs, xs), 0))
  const vs = columns.map((column, j) => {
    const v = new Float64Array(columns.length * width)
    v[j * width] = 1
    column[j * width] += shift
    return v
  })
  for (let left = MAX_SWEEPS; left > 0 && sweep(columns, vs, width); left--);
  const units = vs.map(unit)
  return {
    values: columns.map((column) => Math.sqrt(dotOfDoubles(column, column)) - shift),
    us: given ? columns.map(unit) : units,
    vs: units,
  }
}
