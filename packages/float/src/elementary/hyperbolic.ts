import * as Table from '@exact-ts/ball/table'
import type { Unary } from '../flags.js'
import { rounded } from '../rounded.js'

export const sinh: Unary = rounded(Table.sinh)

export const cosh: Unary = rounded(Table.cosh)

export const sech: Unary = rounded(Table.sech)

export const csch: Unary = rounded(Table.csch)

export const tanh: Unary = rounded(Table.tanh)

export const coth: Unary = rounded(Table.coth)

export const asinh: Unary = rounded(Table.asinh)

export const acosh: Unary = rounded(Table.acosh)

export const atanh: Unary = rounded(Table.atanh)
