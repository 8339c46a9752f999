import { MAX_NESTING } from '@exact-ts/core'

/** What lossless-json does not tell of a text. Positions are indexes into it. */
export interface Survey {
  /** Where each number starts, in order. */
  readonly numbers: ReadonlyArray<number>
  /** The bracket that passes `MAX_NESTING`. The survey ends there. */
  readonly tooDeep?: number
  /** The first key that its object has already. */
  readonly repeated?: { readonly key: string; readonly position: number }
}

const isDigit = (character: string): boolean => character >= '0' && character <= '9'

const endOfNumber = (text: string, start: number): number => {
  let at = start + 1
  while (at < text.length && (isDigit(text[at]) || '.eE+-'.includes(text[at]))) at++
  return at
}

const endOfString = (text: string, start: number): number => {
  let at = start + 1
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at + 1
}

/** Nothing for a string with a bad escape. */
const unquoted = (literal: string): string | undefined => {
  if (!literal.includes('\\')) return literal.slice(1, -1)
  try {
    return JSON.parse(literal) as string
  } catch {
    return undefined
  }
}

/**
 * One pass, with no recursion. lossless-json recurses without a limit, and lets a repeated key
 * through when it finds the values alike, as it does `[]` and `{}`. The findings hold as far as the
 * text is well formed, which is for the parser to judge.
 */
export const survey = (text: string): Survey => {
  const numbers: number[] = []
  // The keys so far of each open bracket; an array never gets a set.
  const open: Array<Set<string> | undefined> = []
  let repeated: Survey['repeated']
  let [stringStart, stringEnd] = [0, 0]
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') {
      stringStart = at
      stringEnd = endOfString(text, at)
      at = stringEnd - 1
    } else if (character === '-' || isDigit(character)) {
      numbers.push(at)
      at = endOfNumber(text, at) - 1
    } else if (character === '[' || character === '{') {
      if (open.push(character === '{' ? new Set() : undefined) > MAX_NESTING)
        return { numbers, tooDeep: at }
    } else if (character === ']' || character === '}') {
      open.pop()
    } else if (character === ':' && repeated === undefined) {
      const key = unquoted(text.slice(stringStart, stringEnd))
      if (key === undefined) break
      if (open.at(-1)?.has(key)) repeated = { key, position: stringStart }
      open.at(-1)?.add(key)
      stringStart = stringEnd
    }
  }
  return { numbers, repeated }
}
