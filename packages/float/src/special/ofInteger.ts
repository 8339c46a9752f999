import type * as Table from '@exact-ts/ball/table'
import type { Dual3 } from '@exact-ts/core'
import { checkSetting } from '@exact-ts/core/internal'
import { isNaN } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import { orNaN3, propagate } from '../flags.js'
import { type Float, checkFloat, fromInteger } from '../Float.js'
import { roundBinaryEntry } from '../rounded.js'

/** A function of the table whose second operand is a setting: an integer from `low` to `high`. */
export const ofInteger = (
  entry: Table.Binary,
  name: string,
  low: number,
  high: number,
): Dual3<Float, number, Context, Float> =>
  orNaN3((x, n, context) => {
    checkFloat(x)
    checkContext(context)
    checkSetting(name, n, low, high)
    return isNaN(x)
      ? propagate([x], context)
      : roundBinaryEntry(entry, x, fromInteger(BigInt(n)), context)
  })
