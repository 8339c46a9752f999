import * as T from '@exact-ts/analysis/tolerance'
import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import * as R from '@exact-ts/real'
import type { Shape } from './targets.js'

/** A value that the types forbid in some place. */
export interface Misfit {
  readonly value: unknown
  /** The same number as the place wants it. The function may then answer, as it does for that. */
  readonly meaning?: unknown
}

// It prints as its fraction does, and its parts alone would be read as 3/4.
const mixed = F.unsafeMakeMixed(0, -3, 4)

/** A value of each kind. */
const SAMPLES = {
  bigint: 6n,
  number: 6,
  fraction: F.unsafeMake(3, 4),
  mixed,
  extended: X.fromFraction(F.unsafeMake(3, 4)),
  decimal: D.unsafeMake(150, -2),
  ieee: G.fromInteger(-5n),
  float: B.fromNumber(1.5),
  complex: Z.make(B.fromNumber(1.5), B.one),
  real: R.sqrt(2n),
  binaryContext: B.binary64,
  decimalContext: G.decimal64,
  tolerance: T.percent(1n),
}

export type Kind = keyof typeof SAMPLES

const KIND_OF_POOL: Readonly<Partial<Record<string, Kind>>> = {
  bigint: 'bigint',
  number: 'number',
  'fraction.Fraction': 'fraction',
  'fraction.Mixed': 'mixed',
  'fraction.Finite': 'extended',
  'decimal.Decimal': 'decimal',
  'decimal/ieee.Finite': 'ieee',
  'float.Float': 'float',
  'float.Finite': 'float',
  'real.Real': 'real',
  'float.Context': 'binaryContext',
  'decimal/ieee.Context': 'decimalContext',
  'analysis.Tolerance': 'tolerance',
}

/** The kinds of value that a shape takes. */
export const kindsOf = (shape: Shape): ReadonlyArray<Kind> => {
  if (shape.kind === 'union') return shape.members.flatMap(kindsOf)
  if (shape.kind === 'record')
    return shape.fields.some(([key, of]) => key === 're' && kindsOf(of).includes('float'))
      ? ['complex']
      : []
  const kind = shape.kind === 'pool' ? KIND_OF_POOL[shape.name] : undefined
  return kind === undefined ? [] : [kind]
}

/** A record after a round trip through JSON, with a replacer for its `bigint`s. */
const revived = (value: unknown, replace: (part: bigint) => unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? replace(part) : part)),
  )

const meaningOf = (kind: Kind, wanted: ReadonlyArray<Kind>): unknown => {
  if (wanted.includes('real') && (kind === 'bigint' || kind === 'fraction' || kind === 'mixed'))
    return R.fromFraction(kind === 'mixed' ? F.fromMixed(mixed) : SAMPLES[kind])
  if (kind === 'mixed') return wanted.includes('fraction') ? F.fromMixed(mixed) : undefined
  if (kind === 'fraction') return wanted.includes('mixed') ? F.toMixed(SAMPLES.fraction) : undefined
  if (kind !== 'bigint' && kind !== 'number') return undefined
  if (wanted.includes('bigint')) return 6n
  if (wanted.includes('real')) return R.fromInteger(6n)
  if (wanted.includes('fraction')) return F.fromInteger(6n)
  if (wanted.includes('decimal')) return D.fromInteger(6n)
  if (wanted.includes('mixed')) return F.toMixed(6n)
  return wanted.includes('number') ? 6 : undefined
}

/** What a caller without types may pass where these kinds are wanted. */
export const misfitsFor = (wanted: ReadonlyArray<Kind>): ReadonlyArray<Misfit> => {
  if (wanted.length === 0) return []
  const others = (Object.keys(SAMPLES) as Kind[]).filter((kind) => !wanted.includes(kind))
  const stored = wanted
    .filter((kind) => typeof SAMPLES[kind] === 'object' && !kind.endsWith('Context'))
    .flatMap((kind) => [revived(SAMPLES[kind], String), revived(SAMPLES[kind], Number)])
  return [
    ...['6', '', true, null, ...stored].map((value) => ({ value })),
    ...(wanted.includes('number') ? [] : [{ value: 1.5 }]),
    ...others.map((kind) => ({ value: SAMPLES[kind], meaning: meaningOf(kind, wanted) })),
  ]
}

/** What may be passed for a list: one of its items, or a record of them. */
export const misfitsForList = ([item]: ReadonlyArray<unknown>): ReadonlyArray<Misfit> =>
  [...(Symbol.iterator in Object(item) ? [] : [item]), { a: item }].map((value) => ({ value }))

/** What may be passed for a matrix: its rows, or the `Either` that `fromRows` gives. */
export const misfitsForMatrix = (matrix: {
  readonly entries: ReadonlyArray<unknown>
}): ReadonlyArray<Misfit> =>
  [[matrix.entries.slice(0, 2), matrix.entries.slice(2)], { _tag: 'Right', right: matrix }].map(
    (value) => ({ value }),
  )
