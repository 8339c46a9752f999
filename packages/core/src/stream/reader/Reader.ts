// A reader is one reading of a stream. It keeps the sources that are open on a stack of its own, in
// place of the engine's, and each has the list of stages that its values pass through.
import { checkSource } from '../kinds.js'
import {
  type Join,
  PLAN,
  type Side,
  type Span,
  type Start,
  type Step,
} from '../../internal/plan.js'

/** The head of a reader whose next value has not been asked for. */
export const UNREAD = Symbol('unread')

/** The head of a reader that has no more values. */
export const ENDED = Symbol('ended')

export interface Reader extends Side<unknown> {
  top: Frame | undefined
  /** The reader that waits for this one, if this one is a side of a join. */
  readonly parent: Reader | undefined
}

/** A step, in one reading. */
export type Stage = Step & {
  /** The values that it has seen, if the step needs to know. */
  count: number
  /** The frames above this one are those that feed the stage. */
  readonly floor: Frame | undefined
  readonly next: Stage | undefined
}

export interface OpenJoin {
  readonly join: Join
  readonly left: Reader
  readonly right: Reader
}

/** What each kind of frame holds. */
interface Sources {
  readonly Numbers: Float64Array
  readonly Array: ReadonlyArray<unknown>
  readonly Span: Span
  readonly Single: unknown
  readonly Iterator: Iterator<unknown>
  readonly Join: OpenJoin
  /** A stream that is opened when its turn comes. */
  readonly Pending: Iterable<unknown>
  /** When its turn comes, every frame above the one that it holds is closed. */
  readonly Cut: Frame | undefined
}

export interface FrameOf<K extends keyof Sources> {
  readonly _tag: K
  readonly source: Sources[K]
  /** The place in a list or span. For an iterator, `BUSY` or 0. */
  at: number
  readonly stages: Stage | undefined
  readonly below: Frame | undefined
}

export type Frame = { [K in keyof Sources]: FrameOf<K> }[keyof Sources]

/** Marks an iterator while it works. One that throws has ended, and is not to be closed. */
export const BUSY = 1

/** Every frame is made here, so that all have one shape and the loop that reads them stays quick. */
export const push = <K extends keyof Sources>(
  reader: Reader,
  _tag: K,
  source: Sources[K],
  stages: Stage | undefined,
): void => {
  reader.top = { _tag, source, at: 0, stages, below: reader.top } as Frame
}

/** A reader that has not yet touched its source. */
export const readerOf = (source: Iterable<unknown>, parent?: Reader): Reader => {
  const reader: Reader = { head: UNREAD, top: undefined, parent }
  push(reader, 'Pending', source, undefined)
  return reader
}

/** Gives up the head of a side, so that the next value is read when it is needed. */
export const consume = <A>(side: Side<A>): A => {
  const { head } = side
  side.head = UNREAD
  return head as A
}

const startOf = (source: Iterable<unknown>): Start<unknown> => checkSource(source)[Symbol.iterator]

const openPlain = (
  reader: Reader,
  source: Iterable<unknown>,
  start: Start<unknown>,
  stages: Stage | undefined,
): void => {
  if (start === Array.prototype.values && Array.isArray(source))
    push(reader, 'Array', source, stages)
  else if (start === Float64Array.prototype.values && source instanceof Float64Array)
    push(reader, 'Numbers', source, stages)
  else push(reader, 'Iterator', start.call(source), stages)
}

/** Follows the plans down to the first source of values, and puts that on top. */
export const open = (reader: Reader, source: Iterable<unknown>, stages?: Stage): void => {
  for (;;) {
    const start = startOf(source)
    const plan = start[PLAN]
    if (plan === undefined) return openPlain(reader, source, start, stages)
    switch (plan._tag) {
      case 'Step': {
        const { _tag, by } = plan.step
        stages = { _tag, by, count: 0, floor: reader.top, next: stages } as Stage
        source = plan.source
        break
      }
      case 'Concat':
        push(reader, 'Pending', plan.second, stages)
        source = plan.first
        break
      case 'Suspend':
        source = plan.make.call(undefined)
        break
      case 'Single':
        return push(reader, 'Single', plan.value, stages)
      case 'Span':
        return push(reader, 'Span', plan.span, stages)
      case 'Join': {
        const { join } = plan
        const [left, right] = [readerOf(join.left, reader), readerOf(join.right, reader)]
        return push(reader, 'Join', { join, left, right }, stages)
      }
    }
  }
}

/**
 * Closes the frames above `floor`, the innermost first. As in nested `for...of` loops, an error
 * from one does not spare the rest, and the first error is the one thrown.
 */
export const close = (reader: Reader, floor?: Frame): void => {
  const errors: unknown[] = []
  const open = [reader]
  while (open.length > 0) {
    const side = open[open.length - 1]
    const frame = side.top
    if (frame === undefined || frame === floor) {
      open.pop()
      continue
    }
    side.top = frame.below
    if (frame._tag === 'Join') open.push(frame.source.right, frame.source.left)
    if (frame._tag !== 'Iterator' || frame.at === BUSY) continue
    try {
      frame.source.return?.()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length > 0) throw errors[0]
}
