import { MAX_DIGITS, type RoundingMode, roundingModes } from '@exact-ts/core'
import type { Specifier } from '@exact-ts/fraction'
import { usageError } from './Failure.js'

export interface Flags {
  readonly format?: Specifier
  readonly locale?: string
  readonly digits?: number
  readonly places?: number
  readonly rounding?: RoundingMode
  readonly threads?: number
  readonly effort?: number
}

type Reader<A> = (text: string, flag: string) => A

const oneOf =
  <A extends string>(choices: ReadonlyArray<A>): Reader<A> =>
  (text, flag) => {
    if (!choices.includes(text as A))
      throw usageError(`${flag} takes one of ${choices.join(', ')}, not '${text}'`)
    return text as A
  }

const wholeNumber =
  (min: number, max: number): Reader<number> =>
  (text, flag) => {
    if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max)
      throw usageError(`${flag} takes a whole number from ${min} to ${max}, not '${text}'`)
    return Number(text)
  }

const isLocale = (tag: string): boolean => {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0
  } catch {
    return false
  }
}

const READERS: { readonly [Name in keyof Flags]-?: Reader<Flags[Name]> } = {
  format: oneOf<Specifier>(['S', 's', 'Z', 'z', 'v']),
  locale: (text, flag) => {
    // The shell spells de-DE as de_DE.UTF-8.
    const tag = text.replace(/\..*/, '').replaceAll('_', '-')
    if (!isLocale(tag)) throw usageError(`${flag} takes a locale such as de-DE, not '${text}'`)
    return tag
  },
  digits: wholeNumber(1, MAX_DIGITS),
  places: wholeNumber(0, MAX_DIGITS),
  rounding: oneOf(roundingModes),
  threads: wholeNumber(1, 1024),
  effort: (text, flag) => {
    if (!(Number(text) > 0)) throw usageError(`${flag} takes a positive number, not '${text}'`)
    return Number(text)
  },
}

export interface Arguments {
  readonly operands: ReadonlyArray<string>
  readonly flags: Flags
}

/** Only two hyphens and a letter make a flag, so `-3/4` is an operand. */
export const parseArguments = (words: ReadonlyArray<string>): Arguments => {
  const operands: string[] = []
  const flags: Record<string, unknown> = {}
  for (let i = 0; i < words.length; i++) {
    if (words[i] === '--') return { operands: [...operands, ...words.slice(i + 1)], flags }
    const [, name, attached] = /^--([a-z][^=]*)(?:=(.*))?$/is.exec(words[i]) ?? []
    if (name === undefined) {
      operands.push(words[i])
      continue
    }
    if (!Object.hasOwn(READERS, name)) throw usageError(`there is no option --${name}`)
    const text = attached ?? words[++i]
    if (text === undefined) throw usageError(`--${name} needs a value`)
    flags[name] = READERS[name as keyof Flags](text, `--${name}`)
  }
  return { operands, flags }
}
