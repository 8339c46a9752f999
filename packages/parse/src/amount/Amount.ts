import type { Decimal } from '@exact-ts/decimal'
import type { Option } from 'fp-ts/lib/Option.js'

/** A sum of money. */
export interface Amount {
  /** With the places as written. */
  readonly value: Decimal
  /** As typed: `$`, `USD` or `руб.`. */
  readonly currency: Option<string>
}
