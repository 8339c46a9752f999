export const grouped = (count: number): string => count.toLocaleString('en-US')

/** `1 digit`, `1,000 digits`. */
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`

/** A long number by its two ends, for a label or an announcement. */
export const brief = (text: string): string =>
  text.length <= 48 ? text : `${text.slice(0, 20)}…${text.slice(-20)}`

/** Below this `isPrime` is certain. From here on it is the Baillie-PSW test. */
export const CERTAIN_BELOW: bigint = 2n ** 64n
