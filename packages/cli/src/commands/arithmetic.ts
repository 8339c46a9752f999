import { mapResult } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import {
  type Evaluated,
  evaluateWith,
  parseFraction,
  parseFractionWith,
  parseMixedWith,
} from '@exact-ts/parse'
import type { Flags } from '../arguments.js'
import { evaluateToDigits } from '../digits/evaluate.js'
import { Failure, describe, orFail, usageError } from '../Failure.js'
import { type Line, readEntries } from '../input.js'
import { complain, print } from '../output.js'
import type { Command } from './Command.js'

const FLAGS = ['format', 'locale', 'places', 'rounding'] as const

const printerFor = ({ format, locale, places, rounding }: Flags): ((x: F.Printable) => string) => {
  if (places === undefined && rounding !== undefined)
    throw usageError('--rounding needs --places or --digits')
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

/** Gives a function from an expression to the text of its value. */
const answererFor = (flags: Flags): ((text: string) => Evaluated<string>) => {
  const { digits, locale, rounding = 'halfEven' } = flags
  if (digits === undefined) {
    const show = printerFor(flags)
    return (text) => mapResult(valueOf(text, flags), show)
  }
  if (flags.format !== undefined || flags.places !== undefined)
    throw usageError('--digits cannot go with --format or --places')
  return (text) => evaluateToDigits(text, digits, rounding, locale)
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

/** Gives a check that fails once one line shows that the point in another, as in `1.250`, may group. */
const oneStyleCheck = (): ((lines: ReadonlyArray<Line>) => void) => {
  let [doubtful, commaStyle]: Array<Line | undefined> = []
  return (lines) => {
    doubtful ??= lines.find(({ text }) => /^\D*[1-9]\d{0,2}\.\d{3}\D*$/.test(text))
    commaStyle ??= lines.find(
      ({ text }) =>
        /^[^,]*,\d+[^,.\d]*$|\d\.\d{3}\.\d/.test(text) && parseFraction(text)._tag === 'Right',
    )
    if (doubtful && commaStyle) {
      throw new Failure(
        `line ${doubtful.number}: the point in ${doubtful.text} could group thousands, to judge by ${commaStyle.text} on line ${commaStyle.number}; set --locale`,
      )
    }
  }
}

async function* linesOf(
  file: string | undefined,
  { locale }: Flags,
): AsyncGenerator<ReadonlyArray<Line>> {
  const checkStyle = oneStyleCheck()
  for await (const lines of readEntries(file, 'line')) {
    if (locale === undefined) checkStyle(lines)
    yield lines
  }
}

export const calculate: Command = {
  operands: [1, Infinity],
  flags: [...FLAGS, 'digits'],
  run: (words, flags) => print(`${orFail(answererFor(flags)(words.join(' ')))}\n`),
}

export const evaluateLines: Command = {
  operands: [0, 1],
  flags: [...FLAGS, 'digits'],
  run: async ([file], flags) => {
    const answer = answererFor(flags)
    for await (const lines of linesOf(file, flags)) {
      await print(
        readAll(lines, answer)
          .map((text) => `${text}\n`)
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
    for await (const lines of linesOf(file, flags)) {
      const values = readAll(lines, read)
      bad += lines.length - values.length
      if (bad === 0) total = F.add(total, F.sum(values))
    }
    if (bad > 0)
      throw new Failure(`no total, as ${bad === 1 ? '1 line is' : `${bad} lines are`} bad`)
    await print(`${show(total)}\n`)
  },
}
