import * as Ball from '@exact-ts/ball'
import * as Special from '@exact-ts/ball/special/table'
import * as Table from '@exact-ts/ball/table'
import { lazy } from '@exact-ts/core/internal'

type Ball = Ball.Ball

const divisorDomain = (_: Ball, y: Ball): Table.Verdict => (Ball.isExactZero(y) ? 'pole' : 'inside')

/** The one that lies on a side of the other; where they overlap, a ball about both. */
const extreme = (side: -1 | 1): Table.Binary => ({
  arity: 2,
  formula: (x, y, w) => {
    const order = Ball.compare(x, y)
    if (order !== undefined) return order === side ? x : y
    return Ball.widen(x, Ball.top(Ball.sub(x, y, w)), w)
  },
})

const ARITHMETIC: Readonly<Record<string, Table.Entry>> = {
  add: { arity: 2, formula: Ball.add },
  sub: { arity: 2, formula: Ball.sub },
  mul: { arity: 2, formula: Ball.mul },
  div: { arity: 2, domain: divisorDomain, formula: Ball.div },
  negate: { arity: 1, formula: Ball.negate },
  abs: { arity: 1, formula: Ball.abs },
  min: extreme(-1),
  max: extreme(1),
  floor: { arity: 1, formula: (x) => Ball.floor(x) ?? Ball.UNKNOWN },
}

/** The operations that `exact/rewrite.ts` puts in terms of the others, with their arities. */
const DERIVED: Readonly<Record<string, number>> = { ceil: 1, round: 1, mod: 2, gcd: 2, lcm: 2 }

/** How the work of an operation grows with the precision. */
export type Grade = 'arithmetic' | 'elementary' | 'series' | 'gamma' | 'zeta'

export interface Operation {
  readonly entry: Table.Entry
  readonly grade: Grade
}

/** The operations whose grade is not that of the rest of their table. */
const GRADES: ReadonlyArray<readonly [RegExp, Grade]> = [
  [/^sqrt$/, 'arithmetic'],
  [/^(catalan|erfc?|ei|li2|log1[mp]exp|j[01n])$/, 'series'],
  [/^(zeta|bernoulli|digamma)$/, 'zeta'],
  [/^euler$/, 'gamma'],
]

const operations = lazy(() => {
  const graded = (entries: object, grade: Grade): Array<readonly [string, Operation]> =>
    Object.entries(entries as Record<string, Table.Entry>)
      .filter(([, entry]) => typeof entry === 'object')
      .map(([name, entry]) => [
        name,
        { entry, grade: GRADES.find(([names]) => names.test(name))?.[1] ?? grade },
      ])
  return new Map([
    ...graded(ARITHMETIC, 'arithmetic'),
    ...graded(Table, 'elementary'),
    ...graded(Special, 'gamma'),
  ])
})

export const operationOf = (name: string): Operation => operations().get(name) as Operation

export const arityOf = (name: string): number | undefined =>
  Object.hasOwn(DERIVED, name) ? DERIVED[name] : operations().get(name)?.entry.arity

export const takesOperands = (name: string, count: number): boolean =>
  name === 'add' ? count > 0 : arityOf(name) === count
