import * as F from '@exact-ts/fraction'
import { fault } from '../../tooling/test/support.js'

/** `n/d` for a value, and `!reason` for an error. */
export const outcome = (result, show = F.toString) =>
  result._tag === 'Right' ? show(result.right) : `!${fault(result)}`
