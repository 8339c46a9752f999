import { chainResult, fallible2, mapResult, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { checkContext } from '@exact-ts/float/internal'
import { widened } from './arithmetic.js'
import { type OfMatrix, singularValuesOf } from './decompositions.js'
import type { Kind } from './Kind.js'
import { exactRank } from './rank.js'

export const conditionNumberOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, B.Float> =>
  fallible2((m, context) => {
    checkContext(context)
    return chainResult(exactRank(kind, m), (rank) =>
      rank < Math.min(m.rows, m.columns)
        ? right(B.div(B.one, B.zero, context))
        : mapResult(singularValuesOf(kind)(m, widened(context)), (values) =>
            B.div(values[0] ?? B.one, values.at(-1) ?? B.one, context),
          ),
    )
  })
