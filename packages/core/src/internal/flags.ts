import { checkChoice } from './settings.js'
import { type Result, failure, right, tooLarge } from './result.js'
import { checkArray } from './wrongKind.js'

// Flags without global state, for binary and decimal contexts alike. A tracked context is a copy
// with a recorder of its own, which is read once, when the tracked function returns. A lazy or async
// result may use the context after that. What it raises then goes on to the enclosing recorder, and
// throws if it is trapped, as it is too late for a `Left`.

/** What `track` and `trap` keep in a context, for their own use: leave it as it is. */
export interface Recorder {
  /** A bit for each condition. */
  raised: number
  /** The last result was below, at or above its true value. */
  lastRounding: -1 | 0 | 1
  /** What becomes of a condition that is raised after the tracked function has returned. */
  late?: {
    readonly enclosing: Recorder | undefined
    /** The conditions that throw, the gravest first. */
    readonly traps: ReadonlyArray<readonly [name: string, bit: number]>
  }
}

type Late = NonNullable<Recorder['late']>

/** A context whose conditions can be tracked. */
export interface Recording {
  /** Set by `track` and `trap`, for their own use. */
  readonly recorder?: Recorder
}

/** Each condition's bit, and the error that it is when trapped; the gravest first. */
export type Conditions<Name extends string> = Readonly<
  Record<Name, readonly [bit: number, error: Parameters<typeof failure>[0]]>
>

/** Raised with `invalid`, where the cause is a limit on work or size. It is no flag: only `trap` reads it. */
export const GAVE_UP = 1 << 16

export const raise = ({ recorder }: Recording, bits: number, rounding: -1 | 0 | 1): void => {
  if (recorder === undefined) return
  recorder.raised |= bits
  recorder.lastRounding = rounding
  if (recorder.late !== undefined) raiseLate(recorder.late, bits, rounding)
}

const raiseLate = ({ enclosing, traps }: Late, bits: number, rounding: -1 | 0 | 1): void => {
  const sprung = traps.find(([, bit]) => (bits & bit) !== 0)
  if (sprung !== undefined)
    throw new RangeError(
      `the trapped condition ${sprung[0]} was raised after trap had returned; read a lazy result inside the body, and call trap after an await, not around it`,
    )
  raise({ recorder: enclosing }, bits, rounding)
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
  recorder.late = { enclosing: context.recorder, traps: [] }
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
  for (const name of checkArray(traps)) checkChoice('a condition', name, names)
  const armed = names.filter((name) => traps.includes(name))
  const { value, flags } = recorded(conditions, context, (tracked) => ({
    result: body(tracked),
    recorder: tracked.recorder as Recorder,
  }))
  const sprung = armed.find((name) => flags[name])
  // After a `Left` nothing throws: nobody holds the result, so nobody could catch its rejection.
  if (sprung === 'invalid' && (value.recorder.raised & GAVE_UP) !== 0)
    return tooLarge('the computation needs more work, or longer numbers, than the limits allow')
  if (sprung !== undefined)
    return failure(conditions[sprung][1])(`the computation raised the condition ${sprung}`)
  value.recorder.late = {
    enclosing: context.recorder,
    traps: armed.map((name) => [name, conditions[name][0]]),
  }
  return right(value.result)
}
