// A function f with f(a + b) = f(a) ∘ f(b), tabulated on the first three bytes of its argument, so
// that its series is left with an argument below 2^-24.

export const TABLE_BITS = 24

/** A table serves every precision up to its own. Past the last, tables cost more than they save. */
const TIERS = [512, 1536, 4608]
export const MAX_TABULATED = 4608

/** An entry comes of up to 255 compositions, whose errors these bits absorb. */
const GUARD_BITS = 32

export interface Tabulated<A> {
  readonly evaluate: (x: bigint, bits: number) => A
  readonly compose: (a: A, b: A, shift: bigint) => A
  readonly shorten: (a: A, shift: bigint) => A
  /** By tier, and then by byte. */
  readonly kept: Array<ReadonlyArray<ReadonlyArray<A>> | undefined>
}

const build = <A>(
  { evaluate, compose }: Tabulated<A>,
  bits: number,
): ReadonlyArray<ReadonlyArray<A>> =>
  [8, 16, 24].map((place) => {
    const row = [evaluate(0n, bits), evaluate(1n << BigInt(bits - place), bits)]
    while (row.length < 256) row.push(compose(row[row.length - 1], row[1], BigInt(bits)))
    return row
  })

/** f(index / 2^24), within 32 ulps. */
export const lookUp = <A>(f: Tabulated<A>, index: number, bits: number): A => {
  const tier = bits <= TIERS[0] ? 0 : bits <= TIERS[1] ? 1 : 2
  const rows = (f.kept[tier] ??= build(f, TIERS[tier] + GUARD_BITS))
  const [excess, shift] = [BigInt(TIERS[tier] + GUARD_BITS - bits), BigInt(bits)]
  const upper = f.compose(
    f.shorten(rows[0][index >> 16], excess),
    f.shorten(rows[1][(index >> 8) & 255], excess),
    shift,
  )
  return f.compose(upper, f.shorten(rows[2][index & 255], excess), shift)
}

/** A number below 2^24 in size, near enough. */
export const toDouble = (x: bigint, bits: number): number =>
  Number(x >> BigInt(bits - 28)) / 2 ** 28

/** The first guess of an inverse function has this fraction of the bits, and a few terms mend it. */
export const GUESS_SHARE = 8
