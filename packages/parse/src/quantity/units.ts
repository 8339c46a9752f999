// Just enough about units to tell `500 g - 1 kg`, a range, from `1 onion - 1 cm dice`.

const METRIC =
  /^(?:[kmcd]?[glm]|gr|gm|kilo|(?:kilo|milli|centi|deci)?(?:gram(?:me)?|[lm][ie]t(?:er|re)))$/

const CUSTOMARY =
  /^(?:cup|t(?:ea|able)?spoon|spoon|tb?l?sp|oz|ounce|lb|pound|pint|quart|gallon|inch|foot|feet|yard|mile|pinch|dash)$/

const TIME = /^(?:second|minute|hour|day|week|month|year)$/

const CONTAINERS =
  /^(?:can|tin|jar|bag|box|tub|pkg|pack|packet|package|bottle|carton|container|envelope|sachet|block|bar|roll)$/

const wordsOf = (unit: string): ReadonlyArray<string> =>
  unit
    .toLowerCase()
    .split(/[-. ]+/)
    .filter((word) => word !== '')
    .map((word) => word.replace(/(?<=ch|sh|x|o)es$|(?<=\p{L}{2})s$/u, ''))

export const isContainer = (word: string): boolean => CONTAINERS.test(wordsOf(word)[0] ?? '')

/** Whether the last word is a measure, or the one word is short enough to be the abbreviation of one. */
export const isMeasure = (unit: string): boolean => {
  const words = wordsOf(unit)
  const last = words.at(-1) ?? ''
  if ([METRIC, CUSTOMARY, TIME].some((kind) => kind.test(last))) return true
  return words.length === 1 && last.length <= 3 && last !== 'egg' && !CONTAINERS.test(last)
}

const leadingWords = (text: string, length: number): ReadonlyArray<string> =>
  wordsOf(text.slice(0, length).replace(/[,;:()\n].*/s, ''))

/** Whether some text starts with a unit of the other system, as in `1 cup - 240 ml`. */
export const isConversion = (unit: string, text: string): boolean => {
  const both = [wordsOf(unit).at(-1) ?? '', leadingWords(text, 24).at(0) ?? '']
  return [METRIC, CUSTOMARY].every((system) => both.some((word) => system.test(word)))
}

/** The endings of plurals, past the `s` that `wordsOf` takes off. */
const isPluralOf = (plural: string | undefined, word: string): boolean =>
  word.length >= 4 &&
  ['n', 'e', 'en', 'er', 'ar', 'r'].some(
    (ending) => plural === word + ending || plural === word.replace(/f$/, 've'),
  )

/** Whether some text starts with a unit, in the singular or the plural. */
export const startsWithUnit = (text: string, unit: string): boolean => {
  // Chinese and Japanese put no space after a unit.
  if (/^ *[\p{Script=Han}\p{Script=Katakana}]/u.test(unit))
    return text.trimStart().startsWith(unit.trim())
  // A spoon is `T` or `t` by its size, and a prefix `M` or `m`.
  if (unit.trim().length === 1 && !/^ *l/i.test(unit) && text.trim()[0] !== unit.trim())
    return false
  const words = leadingWords(text, unit.length + 8)
  return wordsOf(unit).every((word, i) => word === words[i] || isPluralOf(words[i], word))
}
