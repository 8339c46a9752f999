import { type Dual, type Dual3, dual, dual3 } from '@exact-ts/core'
import type { Answer, Effort } from '../Answer.js'
import { sub } from '../arithmetic.js'
import { ask, signOf } from '../evaluation/decide.js'
import { locate } from '../evaluation/locate.js'
import type { Operand } from '../Real.js'

/**
 * `sign`, with more or less work before it is `Undecided`.
 *
 * @example
 * signWith(sub(pi, 3n), { effort: 10 }) // => E.right(1)
 */
export const signWith: Dual<Operand, Effort, Answer<-1 | 0 | 1>> = dual((x, options) =>
  ask(x, options, (inquiry, root) => signOf(inquiry, root, 'the value may be exactly zero')),
)

/**
 * -1, 0 or 1. A zero that is not recognised as one is `Undecided`.
 *
 * @example
 * sign(sin(pi)) // => E.right(0)
 */
export const sign = (x: Operand): Answer<-1 | 0 | 1> => signWith(x, {})

/**
 * `compare`, with more or less work before it is `Undecided`.
 *
 * @example
 * compareWith(e, pi, { effort: 10 }) // => E.right(-1)
 */
export const compareWith: Dual3<Operand, Operand, Effort, Answer<-1 | 0 | 1>> = dual3(
  (x, y, options) =>
    ask(sub(x, y), options, (inquiry, root) => signOf(inquiry, root, 'the two may be equal')),
)

/**
 * -1, 0 or 1 as the first is less than, equal to or greater than the second.
 *
 * @example
 * compare(pow(e, pi), pow(pi, e)) // => E.right(1)
 */
export const compare: Dual<Operand, Operand, Answer<-1 | 0 | 1>> = dual((x, y) =>
  compareWith(x, y, {}),
)

/**
 * `floor`, with more or less work before it is `Undecided`.
 *
 * @example
 * floorWith(pi, { effort: 10 }) // => E.right(3n)
 */
export const floorWith: Dual<Operand, Effort, Answer<bigint>> = dual((x, options) =>
  ask(x, options, (inquiry, root) => locate(inquiry, root, 0, () => false) >> 1n),
)

/**
 * The greatest integer that is not above x.
 *
 * @example
 * floor(exp(mul(pi, sqrt(163n)))) // => E.right(262537412640768743n)
 */
export const floor = (x: Operand): Answer<bigint> => floorWith(x, {})
