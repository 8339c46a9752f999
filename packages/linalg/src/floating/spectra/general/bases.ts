import { type Pair, type Scalars, largestSize, lengthOf, mul, phaseOf } from '../../Scalars.js'

type Vector = ReadonlyArray<Pair>

/** The eigenvectors of one eigenvalue. */
export type Basis = ReadonlyArray<Vector>

const lessMultiple = (S: Scalars<Pair>, x: Vector, weight: Pair, y: Vector): Vector => {
  const negated = S.negate(weight)
  return S.isZero(weight) ? x : x.map((entry, i) => S.mulAdd(negated, y[i], entry))
}

/** The part of x that lies outside the span of an orthonormal basis. */
const outside = (S: Scalars<Pair>, basis: Basis, x: Vector): Vector =>
  basis.reduce(
    (rest, y) => lessMultiple(S, rest, S.dot(y.map(S.conjugate), rest, 0, x.length), y),
    x,
  )

/** Of length 1, with one of its largest entries real and positive. */
const normalized = (S: Scalars<Pair>, x: Vector): Vector => {
  const largest = largestSize(S, x)
  if (largest === -Infinity) return x
  const phase = phaseOf(S, x.find((entry) => S.size(entry) === largest) ?? S.one)
  const factor = S.div(S.conjugate(phase), S.fromReal(lengthOf(S, x, 0)))
  return x.map((entry) => mul(S, entry, factor))
}

/** Gram and Schmidt's process. */
export const orthonormal = (S: Scalars<Pair>, basis: Basis): Basis =>
  basis.reduce<Basis>((done, x) => [...done, normalized(S, outside(S, done, x))], [])

/** log2 of how far a basis from a lower precision lies from the span of an orthonormal one. */
export const disagreement = (S: Scalars<Pair>, basis: Basis, earlier: Basis): number =>
  basis.length !== earlier.length || basis.some((x) => x.every(S.isZero))
    ? 0
    : Math.max(
        ...earlier.map((x) =>
          largestSize(
            S,
            outside(
              S,
              basis,
              x.map((entry) => S.shift(entry, 0)),
            ),
          ),
        ),
      )

/** Recombines left eigenvectors so that each has a product of zero with every right one but its own. */
export const dualTo = (S: Scalars<Pair>, left: Basis, right: Basis): Basis => {
  const dual = [...left]
  right.forEach((x, k) => {
    const products = dual.map((y) => S.dot(y, x, 0, x.length))
    const largest = largestSize(S, products.slice(k))
    if (largest === -Infinity) return
    const pivot = products.findIndex((product, i) => i >= k && S.size(product) === largest)
    const chosen = dual[pivot]
    dual.forEach(
      (y, i) => (dual[i] = lessMultiple(S, y, S.div(products[i], products[pivot]), chosen)),
    )
    ;[dual[pivot], dual[k]] = [dual[k], chosen]
  })
  return dual.map((y) => normalized(S, y))
}
