import { brief } from '@exact-ts/core/internal'
import { evaluateWith } from '@exact-ts/parse'
import type { Flags } from '../arguments.js'
import { Failure, orFail } from '../Failure.js'

export interface Command {
  readonly operands: readonly [min: number, max: number]
  readonly flags: ReadonlyArray<keyof Flags>
  readonly run: (operands: ReadonlyArray<string>, flags: Flags) => Promise<void>
}

/** An operand that is an expression with a whole value, such as `2^128+1`. */
export const integerOperand = (text: string, { locale }: Flags): bigint => {
  if (/^\d+$/.test(text)) return BigInt(text)
  const { numerator, denominator } = orFail(evaluateWith(text, { locale }))
  if (denominator !== 1n) throw new Failure(`${brief(text)} is not an integer`)
  return numerator
}
