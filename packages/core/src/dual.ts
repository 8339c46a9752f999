/** A function that is called as `f(subject, b)` or as `pipe(subject, f(b))`. */
export interface Dual<A, B, R> {
  (b: B): (subject: A) => R
  (subject: A, b: B): R
}

/** A function that is called as `f(subject, b, c)` or as `pipe(subject, f(b, c))`. */
export interface Dual3<A, B, C, R> {
  (b: B, c: C): (subject: A) => R
  /** Never matches. It words the error for a call that has a subject and lacks its last argument. */
  (
    this: 'the last argument is missing, if the first is the subject',
    subject: never,
    b: never,
  ): unknown
  (subject: A, b: B, c: C): R
}

/**
 * Gives a function of two arguments both calling styles. The count of arguments decides.
 *
 * @example
 * const minus = dual((a: number, b: number) => a - b)
 * minus(5, 3) // => 2
 * pipe(5, minus(3)) // => 2
 */
export const dual = <A, B, R>(body: (subject: A, b: B) => R): Dual<A, B, R> =>
  function (first: A | B, second: B) {
    return arguments.length > 1
      ? body(first as A, second)
      : (subject: A) => body(subject, first as B)
  } as Dual<A, B, R>

/**
 * `dual` for a function of three arguments.
 *
 * @example
 * const slice = dual3((text: string, from: number, to: number) => text.slice(from, to))
 * pipe('exact', slice(2, 5)) // => slice('exact', 2, 5)
 */
export const dual3 = <A, B, C, R>(body: (subject: A, b: B, c: C) => R): Dual3<A, B, C, R> =>
  function (first: A | B, second: B | C, third: C) {
    return arguments.length > 2
      ? body(first as A, second as B, third)
      : (subject: A) => body(subject, first as B, second as C)
  } as Dual3<A, B, C, R>

/** A function that is called as `f(subject, b, c, d)` or as `pipe(subject, f(b, c, d))`. */
export interface Dual4<A, B, C, D, R> {
  (b: B, c: C, d: D): (subject: A) => R
  /** Never matches. It words the error for a call that has a subject and lacks its last argument. */
  (
    this: 'the last argument is missing, if the first is the subject',
    subject: never,
    b: never,
    c: never,
  ): unknown
  (subject: A, b: B, c: C, d: D): R
}

/** `dual` for a function of four arguments. */
export const dual4 = <A, B, C, D, R>(
  body: (subject: A, b: B, c: C, d: D) => R,
): Dual4<A, B, C, D, R> =>
  function (first: A | B, second: B | C, third: C | D, fourth: D) {
    return arguments.length > 3
      ? body(first as A, second as B, third as C, fourth)
      : (subject: A) => body(subject, first as B, second as C, third as D)
  } as Dual4<A, B, C, D, R>
