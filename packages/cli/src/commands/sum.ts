import * as F from '@exact-ts/fraction'
import { type Parsed, parseFraction, parseFractionWith } from '@exact-ts/parse'
import type { Flags } from '../arguments.js'
import { Failure, orFail, usageError } from '../Failure.js'
import { readLines } from '../lines.js'
import { print } from '../output.js'
import { PRINT_FLAGS, printerFor } from '../printer.js'
import { readTerm } from '../table/cells.js'
import { sumColumn } from '../table/sumColumn.js'
import { Tally, type Term } from '../Tally.js'
import type { Command } from './Command.js'

const TABLE_FLAGS = [
  'delimiter',
  'header',
  'currency-column',
  'total-rows',
  'after-total',
  'notation',
  'fractions',
] as const

const sumLines = async (file: string | undefined, flags: Flags): Promise<Tally> => {
  const { locale, format } = flags
  const stray = TABLE_FLAGS.find((flag) => flag in flags)
  if (stray !== undefined) throw usageError(`--${stray} needs --column`)
  const readFraction = locale === undefined ? parseFraction : parseFractionWith({ locale })
  // Only an exact decimal shows the scale, which takes a second reading.
  const read =
    format === 'd' ? (text: string): Parsed<Term> => readTerm(text, locale) : readFraction
  const total = new Tally()
  let bad = 0
  for await (const terms of readLines<Term>(file, flags, read)) {
    const fractions: F.Fraction[] = []
    for (const term of terms) {
      if (term === undefined) bad++
      else if ('coefficient' in term) total.add(term)
      else fractions.push(term)
    }
    if (bad === 0) total.add(F.sum(fractions))
  }
  if (bad > 0) throw new Failure(`no total, as ${bad === 1 ? '1 line is' : `${bad} lines are`} bad`)
  return total
}

export const sum: Command = {
  operands: [0, 1],
  flags: [...PRINT_FLAGS, 'column', ...TABLE_FLAGS],
  run: async ([file], flags) => {
    const { column, format, places } = flags
    const asAsked = printerFor(flags)
    const total = await (column === undefined
      ? sumLines(file, flags)
      : sumColumn(file, column, flags))
    const isDecimal = column !== undefined && total.isDecimal && (format ?? places) === undefined
    const show = isDecimal ? printerFor({ ...flags, format: 'd' }) : asAsked
    await print(`${orFail(show(total.value, total.scale))}\n`)
  },
}
