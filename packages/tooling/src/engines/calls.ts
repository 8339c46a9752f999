import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import { callsOf } from '../sweep/calls.js'
import { EXCLUSIONS } from '../sweep/exclusions.js'
import { POOLS } from '../sweep/pools.js'
import type { Shape, Target } from '../sweep/targets.js'
import { literal } from './literal.js'
import type { Swept } from './shell.js'

/** Short values that lead past 2^20 bits, by the name of their pool. */
const PAST_THE_CAP: Readonly<Record<string, ReadonlyArray<unknown>>> = {
  string: ['1e400000', '1e-400000', '9^999999', '0x1p2000000'],
  unknown: ['1e400000', D.unsafeMake(7n, 400_000)],
  'decimal.Decimal': [D.unsafeMake(7n, 400_000), D.unsafeMake(7n, -400_000)],
  'float.Context': [B.context({ precision: 2 ** 21 })],
  'decimal/ieee.Context': [G.context({ precision: 700_000 })],
}

/** At their edges these refine for minutes on an engine that multiplies in quadratic time. */
const TOO_SLOW = /^analysis:\w+(Quantile|Density)$/

const poolsIn = (shape: Shape): ReadonlyArray<string> =>
  shape.kind === 'pool'
    ? [shape.name]
    : shape.kind === 'union'
      ? shape.members.flatMap(poolsIn)
      : []

/** Such values in a shape: alone, or in a list, by themselves and beside an ordinary one. */
const valuesPastTheCap = (shape: Shape): ReadonlyArray<unknown> =>
  shape.kind === 'list'
    ? valuesPastTheCap(shape.of).flatMap((x) => [[x], [x, ordinaryOf(shape.of) ?? x]])
    : poolsIn(shape).flatMap((name) => PAST_THE_CAP[name] ?? [])

const ordinaryOf = (shape: Shape): unknown => {
  if (shape.kind === 'list') {
    const item = ordinaryOf(shape.of)
    return item === undefined ? undefined : [item, item]
  }
  const name = poolsIn(shape).find((name) => !name.endsWith('NotANumber'))
  return name === undefined ? undefined : POOLS[name].ordinary[0]
}

/** Each such value, beside ordinary ones where a pool has them. */
const callsPastTheCap = (
  parameters: ReadonlyArray<Shape>,
  some: ReadonlyArray<unknown>,
): ReadonlyArray<ReadonlyArray<unknown>> => {
  const ordinary = parameters.map((shape, i) => ordinaryOf(shape) ?? some[i])
  return parameters.flatMap((shape, i) => valuesPastTheCap(shape).map((x) => ordinary.with(i, x)))
}

/** The sweep's calls, and those that lead past the cap, of the functions that a shell can run. */
export const sweptOf = (targets: ReadonlyArray<Target>): ReadonlyArray<Swept> =>
  targets.flatMap((target) => {
    const { name, parameters } = target
    if (TOO_SLOW.test(name)) return []
    if (!parameters || EXCLUSIONS.some(({ names }) => names.test(name))) return []
    const calls = callsOf(target, '1').flatMap(({ kind, args }) => (kind === 'edge' ? [args] : []))
    return {
      name,
      takesContext: parameters.some((shape) => /Context/.test(JSON.stringify(shape))),
      calls: [...calls, ...callsPastTheCap(parameters, calls[0])].map(literal),
    }
  })
