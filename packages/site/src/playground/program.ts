// Writes the TypeScript that is shown beside a result.

import type { Program } from './protocol.js'

/** A string literal. What cannot be seen, or would reorder or break the line, is escaped. */
export const literal = (text: string): string => {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/(?! )[\p{C}\p{Z}]/gu, (unseen) => `\\u{${unseen.codePointAt(0)?.toString(16)}}`)
  return `'${escaped}'`
}

export const STRING_LITERAL: RegExp = /'(?:[^'\\]|\\.)*'/g

/** The names that a program may use, by module. A capital stands for the whole module. */
const MODULES: Readonly<Record<string, ReadonlyArray<string>>> = {
  'fp-ts/lib/Either.js': ['E'],
  'fp-ts/lib/TaskEither.js': ['TE'],
  'fp-ts/lib/function.js': ['pipe'],
  'exact-ts/fraction': ['F'],
  'exact-ts/parse': ['evaluate', 'parseFraction', 'parseReal', 'showParseError'],
  'exact-ts/primes': ['factorizeTask', 'isPrime'],
  'exact-ts/primes/proof': ['prove', 'proveWith', 'toPari', 'verify', 'verifyWith'],
  'exact-ts/real': ['R'],
  'exact-ts/stream': ['Stream'],
}

const importsFor = (body: string): ReadonlyArray<string> => {
  const words = new Set(body.replace(STRING_LITERAL, '').match(/\w+/g))
  return Object.entries(MODULES).flatMap(([module, names]) => {
    const used = names.filter((name) => words.has(name))
    if (used.length === 0) return []
    const clause = /^[A-Z]/.test(used[0]) ? `* as ${used[0]}` : `{ ${used.join(', ')} }`
    return [`import ${clause} from '${module}'`]
  })
}

/** The program that runs some lines and prints the `result` that they define. */
export const program = (calls: string, ...lines: ReadonlyArray<string>): Program => {
  const body = [...lines, 'console.log(result)'].join('\n')
  return { calls, source: [...importsFor(body), '', body].join('\n') }
}

const LINE_WIDTH = 72

/** A call of `pipe`, on several lines if it is long. */
export const piped = (...parts: ReadonlyArray<string>): string => {
  const line = `pipe(${parts.join(', ')})`
  return line.length <= LINE_WIDTH
    ? line
    : `pipe(\n${parts.map((part) => `  ${part},\n`).join('')})`
}

/** The options of a call, with the effort only where it is not the default. */
export const optionsOf = (effort: number, ...others: ReadonlyArray<string>): string =>
  `{ ${[...others, ...(effort === 1 ? [] : [`effort: ${effort}`])].join(', ')} }`

/** A function that takes no options, or its `...With` twin if the effort is raised. */
export const withEffort = (name: string, effort: number): string =>
  effort === 1 ? name : `${name}With(${optionsOf(effort)})`
