// A function f with f(a + b) = f(a) ∘ f(b), tabulated on the first three digits of its argument in
// base 1024, so that its series is left with an argument below 2^-30.

const DIGIT_BITS = 10
export const TABLE_BITS = 30

/** A table serves every precision up to its own. Past the last, tables take more room than they earn. */
export const TIERS = [128, 192, 256, 384, 512, 768, 1024, 1536, 2560, 3584, 5120]

/** The entry for a digit d has d times the error of a series and a composition: below 2^16 ulps. */
const GUARD_BITS = 16

/** The last of `TIERS`, less `GUARD_BITS`. */
export const MAX_TABULATED = 5104

export const tierFor = (bits: number): number => {
  let tier = 0
  while (TIERS[tier] < bits + GUARD_BITS) tier++
  return tier
}

export interface Tabulated<A> {
  /** For an x of at most 2^-10, within 26 ulps. */
  readonly series: (x: bigint, bits: number) => A
  /** In the units of `a`, where `b` has `shift` fractional bits. It adds under 1.5 ulps. */
  readonly compose: (a: A, b: A, shift: bigint) => A
  /** By tier and place, and then by digit. An entry is made when it is first needed. */
  readonly kept: Array<Array<A | undefined> | undefined>
}

const entry = <A>(f: Tabulated<A>, tier: number, place: number, digit: number): A => {
  const row = (f.kept[3 * tier + place] ??= new Array<A | undefined>(1 << DIGIT_BITS))
  return (row[digit] ??=
    digit === 1
      ? f.series(1n << BigInt(TIERS[tier] - TABLE_BITS + DIGIT_BITS * place), TIERS[tier])
      : f.compose(
          entry(f, tier, place, digit >> 1),
          entry(f, tier, place, digit - (digit >> 1)),
          BigInt(TIERS[tier]),
        ))
}

/** value ∘ f(index / 2^30). Each of the three entries adds 1 ulp of its own and 1.5 in composing. */
export const advance = <A>(f: Tabulated<A>, value: A, index: number, bits: number): A => {
  const tier = tierFor(bits)
  const shift = BigInt(TIERS[tier])
  for (let place = 0; place < 3; place++, index >>= DIGIT_BITS) {
    const digit = index & ((1 << DIGIT_BITS) - 1)
    if (digit !== 0) value = f.compose(value, entry(f, tier, place, digit), shift)
  }
  return value
}

/** A number of modest size, near enough. */
export const toDouble = (x: bigint, bits: number): number =>
  Number(x >> BigInt(bits - 40)) / 2 ** 40

/** The first guess of an inverse function has this fraction of the bits, and a few terms mend it. */
export const GUESS_SHARE = 8
