import * as Table from '@exact-ts/ball/table'
import { type Context, checkContext } from '../Context.js'
import { orNaN } from '../flags.js'
import type { Float } from '../Float.js'
import { settle } from '../settle.js'

const rounded = orNaN<[Table.Constant]>(({ formula }, context) => settle(context, [], formula))

/**
 * π, rounded once.
 *
 * @example
 * B.toString(B.pi(B.binary128), B.binary128) // => '3.1415926535897932384626433832795028'
 */
export const pi = (context: Context): Float => rounded(Table.pi, checkContext(context))

/** The base of the natural logarithm. */
export const e = (context: Context): Float => rounded(Table.e, checkContext(context))

/** The natural logarithm of 2. */
export const ln2 = (context: Context): Float => rounded(Table.ln2, checkContext(context))

/** The Euler-Mascheroni constant γ. */
export const euler = (context: Context): Float => rounded(Table.euler, checkContext(context))

/** Catalan's constant. */
export const catalan = (context: Context): Float => rounded(Table.catalan, checkContext(context))
