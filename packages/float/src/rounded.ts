import * as Ball from '@exact-ts/ball'
import * as Table from '@exact-ts/ball/table'
import type { Context } from './Context.js'
import { type Binary, type Ordered, type Unary, binary, invalid, unary } from './flags.js'
import { type Float, signedOne, topOf } from './Float.js'
import { roundKnown, settleFor } from './settle.js'

// The functions of `ball`'s table, correctly rounded.

const pointOf = (x: Ordered): Table.Point => {
  if (x._tag !== 'Finite') return { ...pointOf(signedOne(x.sign)), top: Infinity }
  const { sign, significand, exponent, precision: bits } = x
  const like = Ball.of(x)
  const top = bits === 0 ? -Infinity : topOf(x)
  return { sign, significand, radix: 2, exponent, bits, top, like, at: () => like }
}

const roundForeseen = (result: Table.Foresight, inputBits: number, context: Context): Float => {
  if (result === 'OutOfDomain') return invalid(context)
  return typeof result === 'function'
    ? settleFor(context, inputBits, result)
    : roundKnown(result, context)
}

export const roundEntry = (entry: Table.Unary, x: Ordered, context: Context): Float => {
  const point = pointOf(x)
  return roundForeseen(Table.foresee(entry, point, context.precision), point.bits, context)
}

export const roundBinaryEntry = (
  entry: Table.Binary,
  x: Ordered,
  y: Ordered,
  context: Context,
): Float => {
  const [a, b] = [pointOf(x), pointOf(y)]
  return roundForeseen(
    Table.foreseeBinary(entry, a, b, context.precision),
    a.bits + b.bits,
    context,
  )
}

export const rounded = (entry: Table.Unary): Unary =>
  unary((x, context) => roundEntry(entry, x, context))

export const roundedBinary = (entry: Table.Binary): Binary =>
  binary((x, y, context) => roundBinaryEntry(entry, x, y, context))
