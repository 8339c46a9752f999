// Stream's overloads, which are cast by hand. This file is compiled, not run.
import type { Either } from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Separated } from 'fp-ts/lib/Separated.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'
import { Stream as S } from '@exact-ts/core'
import { typesOf } from './typesOf.js'

declare const n: number
declare const numbers: Iterable<number>
declare const checked: (x: number) => Either<string, bigint>

typesOf(
  S.flatMap(numbers, (x) => [x.toFixed()]),
  pipe(
    numbers,
    S.flatMap((x) => [x.toFixed()]),
  ),
).are<Iterable<string>>()
typesOf(
  S.filterMap(numbers, (x) => O.some(x.toFixed())),
  pipe(
    numbers,
    S.filterMap((x) => O.some(x.toFixed())),
  ),
).are<Iterable<string>>()
typesOf(
  S.mapWithIndex(numbers, (i, x) => x.toFixed(i)),
  pipe(
    numbers,
    S.mapWithIndex((i, x) => x.toFixed(i)),
  ),
).are<Iterable<string>>()
typesOf(S.concat(numbers, ['']), pipe(numbers, S.concat(['']))).are<Iterable<number | string>>()
typesOf(
  S.alt(numbers, () => ['']),
  pipe(
    numbers,
    S.alt(() => ['']),
  ),
).are<Iterable<number | string>>()
typesOf(
  S.zipWith(numbers, [''], (x, s) => s.repeat(x)),
  pipe(
    numbers,
    S.zipWith([''], (x, s) => s.repeat(x)),
  ),
).are<Iterable<string>>()
typesOf(S.windows(numbers, 2), pipe(numbers, S.windows(2))).are<
  Iterable<ReadonlyNonEmptyArray<number>>
>()
typesOf(S.chunksOf(numbers, 2), pipe(numbers, S.chunksOf(2))).are<
  Iterable<ReadonlyNonEmptyArray<number>>
>()
typesOf(
  S.findFirst(numbers, (x) => x > 0),
  pipe(
    numbers,
    S.findFirst((x) => x > 0),
  ),
).are<O.Option<number>>()
typesOf(S.lookup(numbers, 0), pipe(numbers, S.lookup(0))).are<O.Option<number>>()
typesOf(
  S.some(numbers, (x) => x > 0),
  pipe(
    numbers,
    S.some((x) => x > 0),
  ),
).are<boolean>()
typesOf(
  S.every(numbers, (x) => x > 0),
  pipe(
    numbers,
    S.every((x) => x > 0),
  ),
).are<boolean>()
typesOf(
  S.reduceRight(numbers, '', (x, s) => s.repeat(x)),
  pipe(
    numbers,
    S.reduceRight('', (x, s) => s.repeat(x)),
  ),
).are<string>()
typesOf(
  S.foldMap(N.MonoidSum)(numbers, (x) => x + 1),
  pipe(
    numbers,
    S.foldMap(N.MonoidSum)((x) => x + 1),
  ),
).are<number>()
typesOf(
  S.partition(numbers, (x) => x > 0),
  pipe(
    numbers,
    S.partition((x) => x > 0),
  ),
).are<Separated<Iterable<number>, Iterable<number>>>()
typesOf(S.partitionMap(numbers, checked), pipe(numbers, S.partitionMap(checked))).are<
  Separated<Iterable<string>, Iterable<bigint>>
>()
typesOf(S.traverseEither(numbers, checked), pipe(numbers, S.traverseEither(checked))).are<
  Either<string, ReadonlyArray<bigint>>
>()
typesOf(
  S.traverse(O.Applicative)(numbers, (x) => O.some(x.toFixed())),
  pipe(
    numbers,
    S.traverse(O.Applicative)((x) => O.some(x.toFixed())),
  ),
).are<O.Option<Iterable<string>>>()
typesOf(
  S.tap(numbers, (x) => S.guard(x > 0)),
  pipe(
    numbers,
    S.tap((x) => S.guard(x > 0)),
  ),
).are<Iterable<number>>()
typesOf(
  S.iterate(n, (x) => x + 1),
  pipe(
    n,
    S.iterate((x) => x + 1),
  ),
  S.range(1, 2),
).are<Iterable<number>>()
typesOf(S.range(1n, 2)).are<Iterable<bigint>>()
typesOf(S.unfold(n, (x) => O.some([x.toFixed(), x]))).are<Iterable<string>>()
typesOf(
  S.ap([(x: number) => x.toFixed()], numbers),
  pipe([(x: number) => x.toFixed()], S.ap(numbers)),
).are<Iterable<string>>()

const bound = pipe(
  numbers,
  S.bindTo('a'),
  S.bind('b', ({ a }) => [a.toFixed()]),
  S.apS('c', [n > 0]),
  S.let('d', ({ b }) => BigInt(b)),
)
typesOf(bound).are<
  Iterable<{ readonly a: number; readonly b: string; readonly c: boolean; readonly d: bigint }>
>()
// @ts-expect-error the name is taken
S.bind(bound, 'a', () => numbers)
