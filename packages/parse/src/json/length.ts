import { checkSetting } from '@exact-ts/core/internal'

/** Throws `RangeError` unless a limit on length is a count, or `Infinity` for none. */
export const checkLength = (name: string, length: number): void => {
  if (length !== Infinity) checkSetting(name, length, 0, Number.MAX_SAFE_INTEGER)
}
