export const grouped = (count: number): string => count.toLocaleString('en-US')

/** `1 digit`, `1,000 digits`. */
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`

/** Each long run of digits by its two ends, for a label. A slash or a point is never lost. */
export const brief = (text: string): string =>
  text.replace(/\d+/g, (run) => (run.length <= 48 ? run : `${run.slice(0, 20)}…${run.slice(-20)}`))

/** Below this `isPrime` is certain. From here on it is the Baillie-PSW test. */
export const CERTAIN_BELOW: bigint = 2n ** 64n
