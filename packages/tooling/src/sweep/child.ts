import { pathToFileURL } from 'node:url'
import type { Tagged } from '@exact-ts/core'
import { type Real, toPrecisionWith } from '@exact-ts/real'
import type { Left } from 'fp-ts/lib/Either.js'
import { type Call, callsOf, show } from './calls.js'
import type { Target } from './targets.js'
import { type Outcome, verdict } from './verdict.js'

export const MEMORY_MEGABYTES = 1024

const VALUES_DRAINED = 3

/** Asks for the calls of a target from an index on. Each is answered with its fault, or `false`. */
export interface Request {
  readonly target: Target
  readonly seed: string
  readonly from: number
}

type Callable = (...args: ReadonlyArray<unknown>) => unknown

const isObject = (value: unknown): value is Readonly<Record<PropertyKey, unknown>> =>
  typeof value === 'object' && value !== null

const deepFreeze = (value: unknown): void => {
  if (!isObject(value) || ArrayBuffer.isView(value)) return
  Object.values(Object.freeze(value)).forEach(deepFreeze)
}

/** A callback's `Left` may hold anything. */
const isLeft = (value: unknown): value is Left<Tagged<string> | undefined> =>
  isObject(value) && value._tag === 'Left'

/** Runs what a result has put off: the digits of a real, or the first values of a stream. */
const drain = async (value: unknown): Promise<unknown> => {
  if (!isObject(value)) return value
  if (value._tag === 'Right') return drain(value.right)
  if (value._tag === 'Call')
    return toPrecisionWith(value as unknown as Real, { digits: 10, effort: 0.01 })
  if (!(Symbol.iterator in value || Symbol.asyncIterator in value)) return value
  const taken: unknown[] = []
  for await (const item of value as unknown as AsyncIterable<unknown>)
    if (taken.push(item) === VALUES_DRAINED) break
  return taken
}

// The engine does not look up the global constructor, so only errors made by code pass through it.
const deliberate = new WeakSet()
const watched = <C extends new (message: string) => Error>(constructor: C): C =>
  new Proxy(constructor, {
    construct: (original, args: [string]) => {
      const error = new original(...args)
      deliberate.add(error)
      return error
    },
  })

const outcomeOf = async (f: Callable, args: ReadonlyArray<unknown>): Promise<Outcome> => {
  deepFreeze(args)
  try {
    const result = f(...args)
    const isTask = typeof result === 'function' && result.length === 0
    const given: unknown = await (isTask ? (result as Callable)() : result)
    if (isLeft(given)) return { ending: 'left', value: given, tag: given.left?._tag }
    const value = await drain(given)
    return { ending: isLeft(value) ? 'left' : 'answer', value }
  } catch (error) {
    return { ending: 'throw', error, deliberate: isObject(error) && deliberate.has(error) }
  }
}

const faultOf = async (target: Target, f: Callable, call: Call): Promise<string | false> => {
  // Typed arrays cannot be frozen.
  const views = call.args.filter((arg) => ArrayBuffer.isView(arg))
  const before = show(views)
  const fault = await verdict(target, call, (args) => outcomeOf(f, args))
  // The cap on the heap does not count typed arrays or WebAssembly memory.
  if (process.resourceUsage().maxRSS > 2 * MEMORY_MEGABYTES * 1024) process.exit(1)
  return fault || (show(views) !== before && 'changed its input')
}

const answer = async ({ target, seed, from }: Request): Promise<void> => {
  const module: unknown = await import(pathToFileURL(target.file).href)
  const f = target.path.reduce((owner, key) => (owner as Record<string, unknown>)[key], module)
  for (const call of callsOf(target, seed).slice(from)) {
    const fault = await faultOf(target, f as Callable, call)
    // The answer must be out before the next call, which may never return.
    await new Promise((sent) => process.send?.(fault, sent))
  }
}

export const serve = (): void => {
  globalThis.RangeError = watched(RangeError)
  globalThis.TypeError = watched(TypeError)
  process.on('message', (request: Request) => void answer(request))
}
