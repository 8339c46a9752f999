import * as F from '@exact-ts/fraction'
import {
  type Evaluated,
  evaluateWith,
  parseFraction,
  parseFractionWith,
  parseMixedWith,
} from '@exact-ts/parse'
import type { Flags } from '../arguments.js'
import { Failure, describe, orFail, usageError } from '../Failure.js'
import { type Line, readEntries } from '../input.js'
import { complain, print } from '../output.js'
import type { Command } from './Command.js'

const FLAGS = ['format', 'locale', 'places', 'rounding'] as const

const printerFor = ({ format, locale, places, rounding }: Flags): ((x: F.Printable) => string) => {
  if (places === undefined && rounding !== undefined) throw usageError('--rounding needs --places')
  if (places === undefined) return F.format(format ?? 's')
  if (format !== undefined) throw usageError('--format and --places cannot go together')
  return locale === undefined
    ? F.toFixedWith({ places, rounding })
    : F.toLocaleString({ locale, places, rounding, useGrouping: false })
}

/** The value, with its parts as written where the text is one number. */
const valueOf = (text: string, { locale, format }: Flags): Evaluated<F.Printable> => {
  const value = evaluateWith(text, { locale })
  if (value._tag === 'Left' || (format !== 'S' && format !== 'Z')) return value
  const written = parseMixedWith(text, { locale })
  return written._tag === 'Right' && F.equals(F.fromMixed(written.right), value.right)
    ? written
    : value
}

/** The values of the good lines. Each bad one is named on standard error. */
const readAll = <A>(
  lines: ReadonlyArray<Line>,
  read: (text: string) => Evaluated<A>,
): ReadonlyArray<A> =>
  lines.flatMap(({ number, text }) => {
    const value = read(text)
    if (value._tag === 'Right') return [value.right]
    complain(`line ${number}: ${describe(value.left)}`)
    return []
  })

export const calculate: Command = {
  operands: [1, Infinity],
  flags: FLAGS,
  run: (words, flags) => print(`${printerFor(flags)(orFail(valueOf(words.join(' '), flags)))}\n`),
}

export const evaluateLines: Command = {
  operands: [0, 1],
  flags: FLAGS,
  run: async ([file], flags) => {
    const show = printerFor(flags)
    for await (const lines of readEntries(file, 'line')) {
      await print(
        readAll(lines, (text) => valueOf(text, flags))
          .map((x) => `${show(x)}\n`)
          .join(''),
      )
    }
  },
}

export const sumLines: Command = {
  operands: [0, 1],
  flags: FLAGS,
  run: async ([file], flags) => {
    const show = printerFor(flags)
    const read =
      flags.locale === undefined ? parseFraction : parseFractionWith({ locale: flags.locale })
    let [total, bad] = [F.zero, 0]
    for await (const lines of readEntries(file, 'line')) {
      const values = readAll(lines, read)
      bad += lines.length - values.length
      if (bad === 0) total = F.add(total, F.sum(values))
    }
    if (bad > 0)
      throw new Failure(`no total, as ${bad === 1 ? '1 line is' : `${bad} lines are`} bad`)
    await print(`${show(total)}\n`)
  },
}
