/** Each holds tens of kilobytes outside the heap. */
const MAX_KEPT = 30_000

/**
 * Has `Intl.NumberFormat` give the same formatter for the same arguments, which no caller can tell,
 * as formatters never change. Each fresh copy of `parse` would otherwise make hundreds for a locale.
 */
export const shareNumberFormats = (): void => {
  const made = new Map<string, Intl.NumberFormat>()
  Intl.NumberFormat = new Proxy(Intl.NumberFormat, {
    construct: (Format, args: [string, Intl.NumberFormatOptions]) => {
      const key = JSON.stringify(args)
      const format = made.get(key) ?? new Format(...args)
      if (made.size >= MAX_KEPT) made.clear()
      made.set(key, format)
      return format
    },
  })
}
