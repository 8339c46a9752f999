import * as Ball from '../index.js'
import type { Constant } from './Entry.js'

export const pi: Constant = { arity: 0, formula: Ball.pi }
export const e: Constant = { arity: 0, formula: Ball.e }
export const ln2: Constant = { arity: 0, formula: Ball.ln2 }
export const euler: Constant = { arity: 0, formula: Ball.euler }
export const catalan: Constant = { arity: 0, formula: Ball.catalan }
