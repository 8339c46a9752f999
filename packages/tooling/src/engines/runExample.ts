import type { Example } from '../examples.js'
import { literal } from './literal.js'

export type Callable = (...args: ReadonlyArray<unknown>) => unknown
export type Fields = Readonly<Record<PropertyKey, unknown>>

export const evaluated = (names: ReadonlyArray<string>, body: string): Callable =>
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the code is our own examples
  new Function(...names, body) as Callable

const expect = (actual: unknown): Fields => ({
  toEqual: (expected: unknown) => {
    if (literal(actual) !== literal(expected))
      throw new Error(`expected ${literal(expected)} but found ${literal(actual)}`)
  },
})

/** Runs a compiled example without jest, and throws if it is not true. */
export const runExample = async (
  load: (path: string) => Fields,
  namespaces: Readonly<Record<string, string>>,
  { code, entry }: Example,
): Promise<void> => {
  const named = Object.entries(namespaces).map(([name, path]) => [name, load(path)] as const)
  const shared = { ...Object.fromEntries(named), pipe: load('fp-ts/lib/function.js').pipe }
  const scope = {
    ...(entry === undefined ? {} : { ...shared, ...load(entry) }),
    require: (path: string) => ({ __esModule: true, ...load(path) }),
    exports: {},
    expect,
  }
  await evaluated(Object.keys(scope), `return (async () => {${code}\n})()`)(...Object.values(scope))
}
