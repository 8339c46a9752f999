import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { RoundingMode } from '@exact-ts/core'
import { orThrow } from '@exact-ts/core/internal'
import * as G from '@exact-ts/decimal/ieee'
import { type Verdict, expecting, linesOf } from './Suite.js'

type Operation = (...operandsAndContext: never[]) => G.Decimal | string | number | boolean

const className = (x: G.Decimal, context: G.Context): string =>
  G.classify(x, context)
    .replace('negative', '-')
    .replace('positive', '+')
    .replace('signalling', 's')
    .replace('quiet', '')

/** Converting its operand is the whole of such a case. */
const CONVERSIONS: Readonly<Record<string, Operation>> = {
  apply: G.copy,
  canonical: G.copy,
  tosci: G.toSciString,
  toeng: G.toEngString,
}

const COPIES: Readonly<Record<string, Operation>> = {
  copy: G.copy,
  copyabs: G.copyAbs,
  copynegate: G.copyNegate,
  copysign: G.copySign,
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  ...(G as unknown as Record<string, Operation>),
  ...CONVERSIONS,
  ...COPIES,
  class: className,
  compare: G.compareQuiet,
  comparesig: G.compareSignal,
  comparetotal: G.compare,
  comparetotmag: G.compareMagnitude,
  divide: G.div,
  divideint: G.divInteger,
  maxmag: G.maxMagnitude,
  minmag: G.minMagnitude,
  multiply: G.mul,
  nextminus: G.nextDown,
  nextplus: G.nextUp,
  nexttoward: G.nextToward,
  power: G.pow,
  remainder: G.rem,
  remaindernear: G.remainder,
  samequantum: G.sameQuantum,
  squareroot: G.sqrt,
  subtract: G.sub,
  tointegral: G.roundToIntegral,
  tointegralx: G.roundToIntegralExact,
}

const MODES: Readonly<Record<string, RoundingMode>> = {
  ceiling: 'ceil',
  floor: 'floor',
  up: 'expand',
  down: 'trunc',
  half_up: 'halfExpand',
  half_down: 'halfTrunc',
  half_even: 'halfEven',
  '05up': 'zeroFiveUp',
}

const CONDITIONS: Readonly<Record<string, string | undefined>> = {
  conversion_syntax: 'invalid',
  division_impossible: 'invalid',
  division_undefined: 'invalid',
  invalid_operation: 'invalid',
  division_by_zero: 'divisionByZero',
}

const RESTRICTIONS: Readonly<Record<string, string>> = {
  "the reference implementation's limit on the operands of power":
    'powx4008 powx4010 powx4012 powx4014',
}

const exclusionOf = (
  id: string,
  operands: ReadonlyArray<string>,
  conditions: ReadonlyArray<string>,
): string | undefined => {
  if (operands.includes('#')) return 'a null operand'
  if (conditions.includes('invalid_context'))
    return "the reference implementation's limits on a context"
  return Object.keys(RESTRICTIONS).find((reason) => RESTRICTIONS[reason].split(' ').includes(id))
}

const FORMATS: Readonly<Record<number, G.Context>> = {
  32: G.decimal32,
  64: G.decimal64,
  128: G.decimal128,
}
const EXACT = G.context({ precision: 999_999_999 })

/** A token is `#hex`, an encoding; `64#text`, text as a format holds it; or text. */
const formatOf = (token: string): G.Context | undefined =>
  token.startsWith('#') ? FORMATS[4 * (token.length - 1)] : FORMATS[Number(/^\d+(?=#)/.exec(token))]

const read = (token: string, context: G.Context, rounds: boolean): G.Decimal => {
  const format = formatOf(token)
  if (format === undefined) return G.fromString(token, rounds ? context : EXACT)
  if (!token.startsWith('#'))
    return G.fromString(token.split('#')[1], {
      ...format,
      rounding: context.rounding,
      recorder: rounds ? context.recorder : undefined,
    })
  const value = orThrow(G.fromBits(BigInt(`0x${token.slice(1)}`), format))
  return rounds && !G.isNaN(value) ? G.round(value, context) : value
}

const runCase = (
  name: string,
  operands: ReadonlyArray<string>,
  expected: string,
  context: G.Context,
): readonly [actual: string, expected: string] => {
  const result = OPERATIONS[name](
    ...([
      ...operands.map((token) => read(token, context, name in CONVERSIONS && name !== 'canonical')),
      context,
    ] as never[]),
  )
  if (typeof result !== 'object')
    return [typeof result === 'string' ? result : `${Number(result)}`, expected]
  const format = formatOf(expected)
  if (format === undefined) return [G.toSciString(result), expected]
  const bits = G.toBits(result, {
    ...format,
    rounding: context.rounding,
    recorder: context.recorder,
  })
  // A value keeps no trace of an encoding that was not canonical, so a copy of one is compared by value.
  const isLiteral = expected.startsWith('#') && !(name in COPIES)
  return [
    bits.toString(16),
    (isLiteral
      ? BigInt(`0x${expected.slice(1)}`)
      : G.toBits(read(expected, EXACT, false), format)
    ).toString(16),
  ]
}

const tokensOf = (line: string): ReadonlyArray<string> => {
  const tokens = line.match(/'(?:[^']|'')*'|"(?:[^"]|"")*"|--.*|\S+/g) ?? []
  return tokens
    .filter((token) => !token.startsWith('--'))
    .map((token) =>
      /^['"]/.test(token) ? token.slice(1, -1).replaceAll(token[0] + token[0], token[0]) : token,
    )
}

export function* dectest(folder: string): Generator<Verdict> {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.decTest'))) {
    const settings: Record<string, string> = {}
    for (const line of linesOf(join(folder, file))) {
      const [id, name, ...rest] = tokensOf(line)
      if (id?.endsWith(':')) settings[id.slice(0, -1).toLowerCase()] = name.toLowerCase()
      const arrow = rest.indexOf('->')
      if (arrow < 0) continue
      const [operands, conditions] = [
        rest.slice(0, arrow),
        rest.slice(arrow + 2).map((word) => word.toLowerCase()),
      ]
      const excluded = exclusionOf(id, operands, conditions)
      if (excluded !== undefined) {
        yield { id, excluded }
        continue
      }
      const context = G.context({
        precision: Number(settings.precision),
        rounding: MODES[settings.rounding],
        emin: Number(settings.minexponent),
        emax: Number(settings.maxexponent),
        clamp: settings.clamp === '1',
      })
      const {
        value: [actual, expected],
        flags,
      } = G.track(context, (tracked) =>
        runCase(name.toLowerCase(), operands, rest[arrow + 1], tracked),
      )
      const raised = Object.entries(flags).flatMap(([flag, isRaised]) =>
        isRaised === true ? [flag] : [],
      )
      const wanted = [...new Set(conditions.map((condition) => CONDITIONS[condition] ?? condition))]
      yield expecting(
        id,
        [expected === '?' ? '?' : actual, ...raised.sort()].join(' '),
        [expected, ...wanted.sort()].join(' '),
      )
    }
  }
}
