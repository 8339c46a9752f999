import { constant } from '../ball/functions.js'
import { settle } from '../ball/settle.js'
import { type Context, checkContext } from '../Context.js'
import {
  type Constant,
  catalanFixed,
  eFixed,
  eulerFixed,
  ln2Fixed,
  piFixed,
} from '../fixed/constants.js'
import type { Float } from '../Float.js'
import { orNaN } from '../flags.js'

const rounded = orNaN<[Constant]>((fixed, context) =>
  settle(context, [], (w) => constant(fixed, w)),
)

/**
 * @example
 * B.toString(B.pi(B.binary128), B.binary128) // => '3.1415926535897932384626433832795028'
 */
export const pi = (context: Context): Float => rounded(piFixed, checkContext(context))

/** The base of the natural logarithm. */
export const e = (context: Context): Float => rounded(eFixed, checkContext(context))

/** The natural logarithm of 2. */
export const ln2 = (context: Context): Float => rounded(ln2Fixed, checkContext(context))

/** The Euler-Mascheroni constant γ. */
export const euler = (context: Context): Float => rounded(eulerFixed, checkContext(context))

/** Catalan's constant. */
export const catalan = (context: Context): Float => rounded(catalanFixed, checkContext(context))
