// What runs inside an engine's shell, which has `print` and little else.
import { isTooLong } from '@exact-ts/core/internal'
import type { Example } from '../examples.js'
import { type Callable, type Fields, evaluated, runExample } from './runExample.js'

declare const print: (line: string) => void

/** Entry points and fp-ts modules, by the paths that import them. */
export type Modules = Readonly<Record<string, Fields>>

export interface Swept {
  readonly name: string
  readonly takesContext: boolean
  /** The text of each list of arguments. */
  readonly calls: ReadonlyArray<string>
}

const VALUES_DRAINED = 3

const fail = (what: string, fault: unknown): void =>
  print(`FAIL ${what.slice(0, 300)}: ${String(fault).slice(0, 300)}`)

export const runExamples = async (
  modules: Modules,
  namespaces: Readonly<Record<string, string>>,
  examples: ReadonlyArray<Example>,
): Promise<void> => {
  for (const example of examples) {
    try {
      await runExample((path) => modules[path], namespaces, example)
    } catch (thrown) {
      fail(`${example.file}, example ${example.number}`, thrown)
    }
  }
  print(`${examples.length} examples`)
}

/** Runs what a result has put off, and gives the tag of what is left. */
const drained = async (result: unknown): Promise<unknown> => {
  const isTask = typeof result === 'function' && result.length === 0
  const value = Object(isTask ? await (result as Callable)() : result) as Fields
  if (value._tag === 'Right') await drained(value.right)
  if (Symbol.iterator in value) {
    let count = 0
    for (
      const items = (value as unknown as Iterable<unknown>)[Symbol.iterator]();
      count < VALUES_DRAINED && !items.next().done;
    )
      count++
  }
  return value._tag ?? (Object(value.re) as Fields)._tag
}

/** The errors that code makes, as against the engine, which does not look up these constructors. */
const watchErrors = (): WeakSet<object> => {
  const deliberate = new WeakSet<object>()
  for (const kind of [RangeError, TypeError]) {
    const construct = (original: ErrorConstructor, args: [string]): Error => {
      const error = new original(...args)
      deliberate.add(error)
      return error
    }
    Reflect.set(globalThis, kind.name, new Proxy(kind, { construct }))
  }
  return deliberate
}

/** The engine may refuse a `bigint` only to a function with no room for an `Either` or a NaN. */
export const runSweep = async (modules: Modules, targets: ReadonlyArray<Swept>): Promise<void> => {
  const deliberate = watchErrors()
  for (const { name, takesContext, calls } of targets) {
    print(`> ${name}`)
    const [subpath, path] = name.split(':')
    const call = path
      .split('.')
      .reduce<unknown>((owner, key) => (owner as Fields)[key], modules[`exact-ts/${subpath}`])
    const tags = new Set<unknown>()
    const refusals: string[] = []
    let faults = 0
    for (const args of calls) {
      try {
        tags.add(
          await drained((call as Callable)(...(evaluated([], `return ${args}`)() as unknown[]))),
        )
      } catch (thrown) {
        if (isTooLong(thrown)) refusals.push(args)
        else if (!deliberate.has(thrown as object) && faults++ === 0) fail(name + args, thrown)
      }
    }
    const hasRoom = tags.has('Right') || tags.has('Left') || (takesContext && tags.has('NaN'))
    if (hasRoom && refusals.length > 0) fail(name + refusals[0], 'the engine refused a bigint')
  }
  print(`${targets.length} functions, ${targets.flatMap(({ calls }) => calls).length} calls`)
}
