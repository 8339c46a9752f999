import type { EntryPoint, Item } from './index.js'

/** The entry points that most users meet, where every function must show an example. */
const FRONT_DOOR = /^(primes|fraction|parse|decimal|real|stream)(\/|$)/

const gapsOf = (item: Item, subpath: string): ReadonlyArray<string> => {
  const isFunction = item.kind === 'function'
  const parameters = item.signatures.flatMap((signature) => signature.parameters)
  return Object.entries({
    'has no description': item.description === '',
    'has no @example': isFunction && FRONT_DOOR.test(subpath) && item.examples.length === 0,
    'has a type whose overloads cannot be read': isFunction && item.signatures.length === 0,
    'has a parameter with no name: add @param tags': parameters.some(({ name }) => !name),
    'gives an Either, but names no error': item.errors?.tags.length === 0,
  }).flatMap(([gap, isThere]) => (isThere ? [gap] : []))
}

/** Where the doc comments fall short of what the reference promises. */
export const gapsIn = ({ subpath, introduction, items }: EntryPoint): ReadonlyArray<string> => [
  ...(introduction === '' ? [`${subpath}: index.ts has no @module comment`] : []),
  ...items.flatMap((item) => gapsOf(item, subpath).map((gap) => `${subpath}: ${item.name} ${gap}`)),
]
