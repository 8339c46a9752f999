import type { Option } from 'fp-ts/lib/Option.js'
import { restartable } from './restartable.js'

/** What a stream does with each value of its source. */
export type Step =
  | { readonly _tag: 'Map'; readonly by: (a: unknown) => unknown }
  | { readonly _tag: 'MapWithIndex'; readonly by: (index: number, a: unknown) => unknown }
  | { readonly _tag: 'Filter' | 'TakeWhile'; readonly by: (a: unknown) => boolean }
  | { readonly _tag: 'FilterMap'; readonly by: (a: unknown) => Option<unknown> }
  | { readonly _tag: 'FlatMap'; readonly by: (a: unknown, index: number) => Iterable<unknown> }
  | { readonly _tag: 'Take' | 'Drop'; readonly by: number }

/** One of the two sides of a join, as its next value. */
export interface Side<A> {
  head: A | symbol
}

/** Two streams that are read side by side. */
export interface Join<A = unknown, B = unknown, C = unknown> {
  readonly left: Iterable<A>
  readonly right: Iterable<B>
  /** Whether the result ends when either side does, or only when both have. */
  readonly endsWithEither: boolean
  /** Makes a value, from the head of one side or of both. */
  readonly combine: (left: Side<A>, right: Side<B>) => C
}

/** The safe integers from `first` to `last`. */
export interface Span {
  readonly first: number
  readonly last: number
}

/** How a stream is made, as data, so that one loop can read streams nested to any depth. */
export type Plan =
  | { readonly _tag: 'Step'; readonly source: Iterable<unknown>; readonly step: Step }
  | {
      readonly _tag: 'Concat'
      readonly first: Iterable<unknown>
      readonly second: Iterable<unknown>
    }
  | { readonly _tag: 'Suspend'; readonly make: () => Iterable<unknown> }
  | { readonly _tag: 'Single'; readonly value: unknown }
  | { readonly _tag: 'Span'; readonly span: Span }
  | { readonly _tag: 'Join'; readonly join: Join }

export const PLAN = Symbol('plan')

/** A `Symbol.iterator` method. A plan is kept here, so that it goes if the method is replaced. */
export interface Start<A> {
  (): Iterator<A>
  [PLAN]?: Plan
}

/** An iterable whose values `plan` describes as well. */
export const withPlan = <A>(start: Start<A>, plan: Plan): Iterable<A> => {
  start[PLAN] = plan
  return restartable(start)
}

/**
 * An iterable whose values are those of its `batches` as well, which `Stream` reads with a plain
 * loop if they are arrays or `Float64Array`s. A batch is done with before the next is asked for.
 */
export const batched = <A>(
  start: () => Iterator<A>,
  batches: () => Iterator<Iterable<A>>,
): Iterable<A> =>
  withPlan(start, {
    _tag: 'Step',
    source: restartable(batches),
    step: { _tag: 'FlatMap', by: (batch) => batch as Iterable<A> },
  })
