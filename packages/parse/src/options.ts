import { MAX_TEXT_LENGTH } from '@exact-ts/core'
import { checkSetting } from '@exact-ts/core/internal'
import { checkRadix } from '@exact-ts/integer/internal'
import { type LocaleSymbols, symbolsOf } from './scan/locale.js'

/** An option out of range, or a locale that `Intl` does not have, throws `RangeError`. */
export interface ParseOptions {
  /** A BCP 47 tag, such as `de-DE`, which settles the decimal mark and the group separator. */
  readonly locale?: string
  /** From 2 to 62. 10 by default. */
  readonly radix?: number
  /** Takes only what `format` prints. */
  readonly strict?: boolean
  /** The longest text to read. `MAX_TEXT_LENGTH` by default. */
  readonly maxLength?: number
}

export interface Settings {
  readonly symbols: LocaleSymbols | undefined
  readonly radix: number
  readonly strict: boolean
  readonly maxLength: number
}

export const DEFAULTS: Settings = {
  symbols: undefined,
  radix: 10,
  strict: false,
  maxLength: MAX_TEXT_LENGTH,
}

/** A program mostly gives the same options again, and checking them is a tenth of a short parse. */
let latest = DEFAULTS

export const settingsOf = ({
  locale,
  radix = 10,
  strict = false,
  maxLength = MAX_TEXT_LENGTH,
}: ParseOptions): Settings => {
  const isSame =
    locale === latest.symbols?.locale &&
    radix === latest.radix &&
    strict === latest.strict &&
    maxLength === latest.maxLength
  if (isSame) return latest
  checkRadix(radix)
  if (maxLength !== Infinity) checkSetting('maxLength', maxLength, 0, Number.MAX_SAFE_INTEGER)
  latest = {
    symbols: locale === undefined ? undefined : symbolsOf(locale),
    radix,
    strict,
    maxLength,
  }
  return latest
}
