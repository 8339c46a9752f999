import type { Option, Some } from 'fp-ts/lib/Option.js'

/** A record while its constructor fills it in. */
type Unfinished<A> = { -readonly [K in keyof A]: A[K] }

/**
 * A constructor of plain records, to use in place of an object literal where values are made.
 *
 * V8 watches each literal. Once a program has kept many of its objects, it puts all later ones in
 * the old generation, where a short-lived result costs eight times as much. It does not watch `new`.
 */
export const recordConstructor = <A, Args extends ReadonlyArray<unknown>>(
  fill: (this: Unfinished<A>, ...args: Args) => void,
): new (...args: Args) => A => {
  fill.prototype = Object.prototype
  return fill as unknown as new (...args: Args) => A
}

const NewSome = recordConstructor<Some<unknown>, [unknown]>(function (value) {
  this._tag = 'Some'
  this.value = value
})

export const some = <A>(value: A): Option<A> => new NewSome(value) as Option<A>

const NewIteratorResult = recordConstructor<{ value: unknown; done: boolean }, [unknown, boolean]>(
  function (value, done) {
    this.value = value
    this.done = done
  },
)

export const iteratorResult = <A>(value: A | undefined, done: boolean): IteratorResult<A> =>
  new NewIteratorResult(value, done) as IteratorResult<A>
