// Just enough about units to tell `500 g - 1 kg`, a range, from `1 onion - 1 cm dice`.

const MEASURES =
  /^(?:cup|t(?:ea|able)spoon|spoon|tbsp|tblsp|ounce|pound|(?:kilo|milli)?gram(?:me)?|kilo|(?:milli|centi|deci)?lit(?:er|re)|pint|quart|gallon|inch|foot|feet|yard|mile|(?:milli|centi|kilo)?met(?:er|re)|second|minute|hour|day|week|month|year|degree|pinch|dash)$/

const CONTAINERS =
  /^(?:can|tin|jar|bag|box|tub|pkg|pack|packet|package|bottle|carton|container|envelope|sachet|block|bar|roll)$/

const wordsOf = (unit: string): ReadonlyArray<string> =>
  unit
    .toLowerCase()
    .split(/[-. ]+/)
    .filter((word) => word !== '')
    .map((word) => word.replace(/(?<=ch|sh|x|o)es$|(?<=\p{L}{2})s$/u, ''))

export const isContainer = (word: string): boolean => CONTAINERS.test(wordsOf(word)[0] ?? '')

/** Whether the last word is a measure, or is short enough to be the abbreviation of one. */
export const isMeasure = (unit: string): boolean => {
  const last = wordsOf(unit).at(-1) ?? ''
  return MEASURES.test(last) || (last.length <= 3 && last !== 'egg' && !CONTAINERS.test(last))
}

/** Whether some text starts with a unit, in the singular or the plural. */
export const startsWithUnit = (text: string, unit: string): boolean => {
  // Chinese and Japanese put no space after a unit.
  if (/^ *[\p{Script=Han}\p{Script=Katakana}]/u.test(unit))
    return text.trimStart().startsWith(unit.trim())
  // A spoon is `T` or `t` by its size, and a prefix `M` or `m`.
  if (unit.trim().length === 1 && !/^ *l/i.test(unit) && text.trim()[0] !== unit.trim())
    return false
  const words = wordsOf(text.slice(0, unit.length + 8).replace(/[,;:()\n].*/s, ''))
  return wordsOf(unit).every((word, i) => word === words[i])
}
