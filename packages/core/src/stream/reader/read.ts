import { type Plan, type Step, withPlan } from '../../internal/plan.js'
import { iteratorResult } from '../../internal/records.js'
import { checkSource } from '../kinds.js'
import { type Fold, flow } from './flow.js'
import {
  ENDED,
  type FrameOf,
  type Reader,
  UNREAD,
  close,
  consume,
  push,
  readerOf,
} from './Reader.js'

/** Moves a join on, and gives the reader that is to work next: its own, or a side that it waits for. */
const advance = (reader: Reader, frame: FrameOf<'Join'>): Reader => {
  const { join, left, right } = frame.source
  if (left.head === UNREAD) return left
  const endsAtLeft = join.endsWithEither && left.head === ENDED
  if (!endsAtLeft && right.head === UNREAD) return right
  if (endsAtLeft || (right.head === ENDED && (join.endsWithEither || left.head === ENDED)))
    close(reader, frame.below)
  else push(reader, 'Single', join.combine(left, right), frame.stages)
  return reader
}

/** Reads until `root` has a head. With a fold, that is at the end. An error closes every source. */
const run = (root: Reader, fold: Fold | undefined, state: unknown): unknown => {
  try {
    for (let reader: Reader | undefined = root; reader !== undefined;) {
      const frame: Reader['top'] = reader.top
      if (frame === undefined) reader.head = ENDED
      else if (frame._tag === 'Join') {
        reader = advance(reader, frame)
        continue
      } else state = flow(reader, frame, reader === root ? fold : undefined, state)
      if (reader.head !== UNREAD) reader = reader.parent
    }
    return state
  } catch (error) {
    try {
      close(root)
    } catch {
      // As in a `for...of`, the error that stopped the reading is the one to report.
    }
    throw error
  }
}

/** Folds all the values of a source. */
export const foldAll = <A, B>(source: Iterable<A>, initial: B, f: (b: B, a: A) => B): B => {
  if (typeof f !== 'function') throw new TypeError(`a fold needs a function, not ${typeof f}`)
  return run(readerOf(source), f as Fold, initial) as B
}

class StreamIterator<A> implements IterableIterator<A> {
  readonly #reader: Reader
  #isRunning = false

  constructor(source: Iterable<A>) {
    this.#reader = readerOf(source)
  }

  next(): IteratorResult<A> {
    this.#enter()
    try {
      run(this.#reader, undefined, undefined)
    } finally {
      this.#isRunning = false
    }
    const value = consume(this.#reader)
    const done = value === ENDED
    return iteratorResult(done ? undefined : (value as A), done)
  }

  return(value?: unknown): IteratorResult<A> {
    this.#enter()
    this.#isRunning = false
    close(this.#reader)
    return { value, done: true }
  }

  [Symbol.iterator](): this {
    return this
  }

  #enter(): void {
    if (this.#isRunning) throw new TypeError('an iterator cannot be moved by its own callback')
    this.#isRunning = true
  }
}

/** The stream that a plan describes. */
export const fromPlan = <A>(plan: Plan): Iterable<A> => {
  const stream: Iterable<A> = withPlan(() => new StreamIterator(stream), plan)
  return stream
}

/** A source with one more step. The caller answers for the types. */
export const stepped = <B>(
  source: Iterable<unknown>,
  _tag: Step['_tag'],
  by: number | ((...args: never[]) => unknown),
): Iterable<B> =>
  fromPlan({ _tag: 'Step', source: checkSource(source), step: { _tag, by } as Step })
