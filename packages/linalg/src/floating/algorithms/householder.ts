import { type Scalars, add, lengthOf, mul, phaseOf, transposed, unitVectors } from '../Scalars.js'

/** The reflection x ↦ x + v (dual · x), which touches the entries from `from` on. It is its own inverse. */
export interface Reflection<A> {
  readonly v: ReadonlyArray<A>
  readonly dual: ReadonlyArray<A>
  readonly from: number
}

/** Changes x so that it is zero past index `from`, and gives the reflection that does so, if one is needed. */
const annihilate = <A>(S: Scalars<A>, x: A[], from: number): Reflection<A> | undefined => {
  if (x.every((entry, i) => i <= from || S.isZero(entry))) return undefined
  const image = mul(S, phaseOf(S, x[from]), S.fromReal(lengthOf(S, x, from)))
  const v = x.map((entry, i) => (i < from ? S.zero : i === from ? add(S, entry, image) : entry))
  const factor = S.div(S.negate(S.one), S.fromReal(S.real(mul(S, S.conjugate(image), v[from]))))
  x.fill(S.zero, from + 1)[from] = S.negate(image)
  return { v, dual: v.map((entry) => mul(S, factor, S.conjugate(entry))), from }
}

/** Applies a reflection to each vector, in place. */
const reflect = <A>(
  S: Scalars<A>,
  reflection: Reflection<A> | undefined,
  vectors: ReadonlyArray<A[]>,
): void => {
  if (reflection === undefined) return
  const { v, dual, from } = reflection
  for (const x of vectors) {
    const weight = S.dot(dual, x, from, x.length)
    if (!S.isZero(weight)) for (let i = from; i < x.length; i++) x[i] = S.mulAdd(weight, v[i], x[i])
  }
}

/** The same reflection, for row vectors that it multiplies from the right. */
const mirrored = <A>(
  S: Scalars<A>,
  reflection: Reflection<A> | undefined,
): Reflection<A> | undefined =>
  reflection && {
    v: reflection.v.map(S.conjugate),
    dual: reflection.dual.map(S.conjugate),
    from: reflection.from,
  }

/** Applies a reflection across a set of vectors, in place: to each of their transposes from index `start` on. */
const reflectAcross = <A>(
  S: Scalars<A>,
  reflection: Reflection<A> | undefined,
  vectors: ReadonlyArray<A[]>,
  start: number,
): void => {
  const across = transposed(vectors, vectors[0]?.length ?? 0).slice(start)
  reflect(S, reflection, across)
  across.forEach((line, i) => line.forEach((x, j) => (vectors[j][start + i] = x)))
}

/** The first `count` columns of the product of some reflections. */
export const productOf = <A>(
  S: Scalars<A>,
  reflections: ReadonlyArray<Reflection<A> | undefined>,
  count: number,
  length: number,
): A[][] => {
  const columns = unitVectors(S, count, length)
  for (const reflection of [...reflections].reverse())
    reflect(S, reflection, columns.slice(reflection?.from))
  return columns
}

/** Makes the columns upper triangular, in place. Q is the product of the reflections. */
export const triangularize = <A>(
  S: Scalars<A>,
  columns: ReadonlyArray<A[]>,
): ReadonlyArray<Reflection<A> | undefined> =>
  columns.map((column, k) => {
    const reflection = annihilate(S, column, k)
    reflect(S, reflection, columns.slice(k + 1))
    return reflection
  })

/**
 * Makes the columns of a square matrix upper Hessenberg by a similarity, in place. Of a Hermitian
 * matrix, only the diagonal and what is below it are kept up to date.
 */
export const toHessenberg = <A>(
  S: Scalars<A>,
  columns: ReadonlyArray<A[]>,
  isHermitian: boolean,
): ReadonlyArray<Reflection<A> | undefined> =>
  columns.map((column, k) => {
    const reflection = annihilate(S, column, k + 1)
    reflect(S, reflection, columns.slice(k + 1))
    if (reflection) reflectAcross(S, mirrored(S, reflection), columns, isHermitian ? k + 1 : 0)
    return reflection
  })

/** Makes the columns of a matrix that is not wide upper bidiagonal, in place. Gives the reflections of U and of V. */
export const bidiagonalize = <A>(
  S: Scalars<A>,
  columns: ReadonlyArray<A[]>,
): readonly [Array<Reflection<A> | undefined>, Array<Reflection<A> | undefined>] => {
  const [left, right]: Array<Array<Reflection<A> | undefined>> = [[], []]
  columns.forEach((column, k) => {
    left.push(annihilate(S, column, k))
    reflect(S, left[k], columns.slice(k + 1))
    const row = columns.map((other) => other[k])
    const reflection = annihilate(S, row, k + 1)
    row.forEach((x, j) => (columns[j][k] = x))
    if (reflection) reflectAcross(S, reflection, columns, k + 1)
    right.push(mirrored(S, reflection))
  })
  return [left, right]
}
