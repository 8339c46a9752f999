import { checkChoice } from './settings.js'
import { type Result, failure, right } from './result.js'

// Flags without global state, for binary and decimal contexts alike. A tracked context is a copy
// with a recorder of its own, which is read once, when the tracked function returns.

export interface Recorder {
  /** A bit for each condition. */
  raised: number
  /** The last result was below, at or above its true value. */
  lastRounding: -1 | 0 | 1
}

export interface Recording {
  /** Set by `track` and `trap`, for their own use. */
  readonly recorder?: Recorder
}

/** Each condition's bit, and the error that it is when trapped; the gravest first. */
export type Conditions<Name extends string> = Readonly<
  Record<Name, readonly [bit: number, error: Parameters<typeof failure>[0]]>
>

export const raise = ({ recorder }: Recording, bits: number, rounding: -1 | 0 | 1): void => {
  if (recorder === undefined) return
  recorder.raised |= bits
  recorder.lastRounding = rounding
}

type Flags<Name extends string> = Readonly<Record<Name, boolean>> & {
  readonly lastRounding: -1 | 0 | 1
}

export const recorded = <Name extends string, C extends Recording, A>(
  conditions: Conditions<Name>,
  context: C,
  body: (context: C) => A,
): { readonly value: A; readonly flags: Flags<Name> } => {
  const recorder: Recorder = { raised: 0, lastRounding: 0 }
  const value = body({ ...context, recorder })
  raise(context, recorder.raised, recorder.lastRounding)
  const raised = (Object.keys(conditions) as Name[]).map((name) => [
    name,
    (recorder.raised & conditions[name][0]) !== 0,
  ])
  return {
    value,
    flags: { ...Object.fromEntries(raised), lastRounding: recorder.lastRounding } as Flags<Name>,
  }
}

export const trapped = <Name extends string, C extends Recording, A>(
  conditions: Conditions<Name>,
  context: C,
  traps: ReadonlyArray<Name>,
  body: (context: C) => A,
): Result<A> => {
  const names = Object.keys(conditions) as Name[]
  for (const name of traps) checkChoice('a condition', name, names)
  const { value, flags } = recorded(conditions, context, body)
  const sprung = names.find((name) => flags[name] && traps.includes(name))
  return sprung === undefined
    ? right(value)
    : failure(conditions[sprung][1])(`the computation raised the condition ${sprung}`)
}
