import * as F from '@exact-ts/fraction'
import { type Evaluated, evaluateWith, parseMixedWith } from '@exact-ts/parse'
import type { Flags } from '../arguments.js'
import { evaluateToDigits } from '../digits/evaluate.js'
import { orFail, usageError } from '../Failure.js'
import { readLines } from '../lines.js'
import { print } from '../output.js'
import { PRINT_FLAGS, printerFor } from '../printer.js'
import type { Command } from './Command.js'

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
    return (text) => {
      const value = valueOf(text, flags)
      return value._tag === 'Left' ? value : show(value.right)
    }
  }
  if (flags.format !== undefined || flags.places !== undefined)
    throw usageError('--digits cannot go with --format or --places')
  return (text) => evaluateToDigits(text, digits, rounding, locale)
}

export const calculate: Command = {
  operands: [1, Infinity],
  flags: [...PRINT_FLAGS, 'digits'],
  run: (words, flags) => print(`${orFail(answererFor(flags)(words.join(' ')))}\n`),
}

export const evaluateLines: Command = {
  operands: [0, 1],
  flags: [...PRINT_FLAGS, 'digits', 'keep-rows'],
  run: async ([file], flags) => {
    const blank = flags['keep-rows'] ? '\n' : ''
    for await (const answers of readLines(file, flags, answererFor(flags)))
      await print(answers.map((text) => (text === undefined ? blank : `${text}\n`)).join(''))
  },
}
