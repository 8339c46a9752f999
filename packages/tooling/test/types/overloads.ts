// The overloads that are cast by hand, which the compiler takes on trust. This file is compiled, not
// run: by `npm run typecheck`, and against the packed packages by `npm run check:packaging`.
import type { Either } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import type * as t from 'io-ts'
import * as T from '@exact-ts/analysis/tolerance'
import { type Dual3, type NumericError, Stream, dual, dual3, dual4 } from '@exact-ts/core'
import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as M from '@exact-ts/linalg/exact'
import * as L from '@exact-ts/linalg/real'
import * as R from '@exact-ts/parse'
import * as P from '@exact-ts/primes'
import { typesOf } from './typesOf.js'

type Result<A> = Either<NumericError, A>

declare const n: number
declare const big: bigint
declare const price: D.Decimal

{
  const two = dual((a: string, b: number) => a.length > b)
  const three = dual3((a: string, b: number, c: boolean) => c && a.length > b)
  const four = dual4((a: string, b: number, c: boolean, d: bigint) => c && a.length + b > d)
  typesOf(two('', 1), pipe('', two(1))).are<boolean>()
  typesOf(three('', 1, true), pipe('', three(1, true))).are<boolean>()
  typesOf(four('', 1, true, 1n), pipe('', four(1, true, 1n))).are<boolean>()
  // @ts-expect-error the last argument is missing
  two('')
  // @ts-expect-error the last argument is missing
  three('', 1)
  // @ts-expect-error the last argument is missing
  four('', 1, true)
}

// The overload that words the error for a forgotten argument takes no part in inference.
{
  const shown = flow(D.round(2, 'halfEven'), D.toString)
  typesOf(
    shown(price),
    D.toFixed(...([price, 2, 'ceil'] as Parameters<typeof D.toFixed>)),
  ).are<string>()
  typesOf(
    flow(D.round)(price, 2, 'ceil'),
    D.round(JSON.parse(''), JSON.parse(''))(price),
  ).are<D.Decimal>()
  const narrower: Dual3<D.Decimal, 2, 'ceil', unknown> = D.round
  const byHand = {} as { (b: 1, c: 2): (a: 0) => 3; (a: 0, b: 1, c: 2): 3 }
  const fits: Dual3<0, 1, 2, 3> = byHand
  typesOf(narrower(price, 2, 'ceil')).are<unknown>()
  typesOf(fits(0, 1, 2)).are<3>()
  // @ts-expect-error it cannot be called
  D.round(price, JSON.parse(''))
}

{
  const source = {} as Iterable<number | string>
  const numbers = {} as Iterable<number>
  const isNumber = (x: unknown): x is number => typeof x === 'number'
  typesOf(Stream.take(numbers, 1), pipe(numbers, Stream.take(1))).are<Iterable<number>>()
  typesOf(Stream.drop(numbers, 1), pipe(numbers, Stream.drop(1))).are<Iterable<number>>()
  typesOf(Stream.filter(source, isNumber), pipe(source, Stream.filter(isNumber))).are<
    Iterable<number>
  >()
  typesOf(
    Stream.filter(numbers, (x) => x > 0),
    pipe(
      numbers,
      Stream.filter((x) => x > 0),
    ),
  ).are<Iterable<number>>()
  typesOf(Stream.takeWhile(source, isNumber), pipe(source, Stream.takeWhile(isNumber))).are<
    Iterable<number>
  >()
  typesOf(
    Stream.dropWhile(source, isNumber),
    pipe(
      source,
      Stream.dropWhile((x) => x === 0),
    ),
  ).are<Iterable<number | string>>()
  typesOf(
    Stream.map(numbers, (x) => x.toFixed()),
    pipe(
      numbers,
      Stream.map((x) => x.toFixed()),
    ),
  ).are<Iterable<string>>()
  typesOf(
    Stream.reduce(numbers, '', (s, x) => s + x.toFixed()),
    pipe(
      numbers,
      Stream.reduce('', (s, x) => s + x.toFixed()),
    ),
  ).are<string>()
  typesOf(
    Stream.scan(numbers, '', (s, x) => s + x.toFixed()),
    pipe(
      numbers,
      Stream.scan('', (s, x) => s + x.toFixed()),
    ),
  ).are<Iterable<string>>()
  typesOf(Stream.zip(numbers, [big]), pipe(numbers, Stream.zip([big]))).are<
    Iterable<readonly [number, bigint]>
  >()
  // @ts-expect-error the function does not take strings
  Stream.map(source, Math.abs)
}

{
  typesOf(P.factorizeWith(n, {}), pipe(n, P.factorizeWith({}))).are<
    Result<P.Factorization<number>>
  >()
  typesOf(P.factorizeWith(big, {}), pipe(big, P.factorizeWith({}))).are<
    Result<P.Factorization<bigint>>
  >()
  typesOf(P.factorizeTask(big, {}), pipe(big, P.factorizeTask({}))).are<
    TaskEither<NumericError, P.Factorization<bigint>>
  >()
  typesOf(P.commonPrimeFactors(n, big), pipe(n, P.commonPrimeFactors(big))).are<
    Result<ReadonlyArray<number>>
  >()
  typesOf(P.commonPrimeFactors(big, n), pipe(big, P.commonPrimeFactors(n))).are<
    Result<ReadonlyArray<bigint>>
  >()
  typesOf(P.primesBetween(1, 9), P.primesUpTo(9)).are<Iterable<number>>()
  typesOf(P.primesBetween(1n, 9), P.primesBetween(1, 9n), P.primesUpTo(9n)).are<Iterable<bigint>>()
  // @ts-expect-error text is not an integer
  P.factorizeWith('12', {})
}

{
  const root = (context: B.Context): B.Float => B.sqrt(B.one, context)
  typesOf(B.track(B.binary64, root), pipe(B.binary64, B.track(root))).are<B.Tracked<B.Float>>()
  typesOf(B.trap(B.binary64, ['inexact'], root), pipe(B.binary64, B.trap(['inexact'], root))).are<
    Result<B.Float>
  >()
  typesOf(
    G.track(G.decimal64, (c) => G.sqrt(G.one, c)),
    pipe(
      G.decimal64,
      G.track((c) => G.sqrt(G.one, c)),
    ),
  ).are<G.Tracked<G.Decimal>>()
  typesOf(G.trap(G.decimal64, ['rounded'], G.pi), pipe(G.decimal64, G.trap(['rounded'], G.pi))).are<
    Result<G.Decimal>
  >()
  // @ts-expect-error only decimals have this condition
  B.trap(B.binary64, ['rounded'], root)
  // @ts-expect-error a binary context is not a decimal one
  G.track(B.binary64, G.pi)
}

{
  const m = M.identity(2)
  type Exact = M.Matrix<F.Fraction>
  typesOf(
    M.map(m, (x) => F.toString(x)),
    pipe(
      m,
      M.map((x) => F.toString(x)),
    ),
  ).are<M.Matrix<string>>()
  typesOf(M.formatWith(m, F.toString), pipe(m, M.formatWith(F.toString))).are<string>()
  typesOf(
    M.joinBelow(m, m),
    pipe(m, M.joinBelow(m)),
    M.joinBeside(m, m),
    pipe(m, M.joinBeside(m)),
  ).are<Result<Exact>>()
  typesOf(M.solve(m, m), pipe(m, M.solve(m)), M.leastSquares(m, m)).are<Result<Exact>>()
  typesOf(M.solve(m, [1n]), pipe(m, M.solve([1n])), pipe(m, M.leastSquares([1n]))).are<
    Result<ReadonlyArray<F.Fraction>>
  >()
  const a = L.identity(2)
  typesOf(L.solve(a, a, B.binary64), pipe(a, L.solve(a, B.binary64))).are<
    Result<L.Matrix<B.Float>>
  >()
  typesOf(L.solve(a, [B.one], B.binary64), pipe(a, L.solve([B.one], B.binary64))).are<
    Result<ReadonlyArray<B.Float>>
  >()
  // @ts-expect-error the entries are of two kinds
  M.joinBelow(m, a)
  // @ts-expect-error a number may be inexact
  M.solve(m, [0.1])
}

{
  const tolerance = T.places(2)
  typesOf(T.chop(0.5, tolerance), pipe(n, T.chop(tolerance))).are<number>()
  typesOf(T.chop(F.one, tolerance), pipe(F.one, T.chop(tolerance))).are<F.Fraction>()
  typesOf(T.chop(B.one, tolerance), pipe(B.one, T.chop(tolerance))).are<B.Float>()
}

{
  typesOf(R.between(R.DecimalFromString, 0n, 1n), pipe(R.DecimalFromString, R.between(0n, 1n))).are<
    t.Type<t.Branded<D.Decimal, R.BetweenBrand>, string>
  >()
  // @ts-expect-error a float has no exact order
  R.between(R.BigFloatFromString, 0n, 1n)
}
