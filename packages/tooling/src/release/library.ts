import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type * as D from '@exact-ts/decimal'
import type * as G from '@exact-ts/decimal/ieee'
import type * as B from '@exact-ts/float'
import type * as F from '@exact-ts/fraction'
import type * as P from '@exact-ts/parse'
import type * as C from '@exact-ts/parse/cbor'
import type * as J from '@exact-ts/parse/json'
import type * as Proof from '@exact-ts/primes/proof'
import type * as T from '@exact-ts/testing'
import type FastCheck from 'fast-check'
import { readManifest } from '../workspace.js'

/** A built checkout, ours or a release's. The last two entry points came after the first release. */
export interface Library {
  readonly require: NodeJS.Require
  readonly fc: typeof FastCheck
  readonly B: typeof B
  readonly C: typeof C
  readonly D: typeof D
  readonly F: typeof F
  readonly G: typeof G
  readonly P: typeof P
  readonly T: typeof T
  readonly J: typeof J | undefined
  readonly Proof: typeof Proof | undefined
}

export const libraryIn = (folder: string): Library => {
  const require = createRequire(resolve(folder, 'package.json'))
  const { exports = {} } = readManifest(folder)
  const entry = <A>(subpath: string): A =>
    (`./${subpath}` in exports ? require(`exact-ts/${subpath}`) : undefined) as A
  return {
    require,
    fc: require('fast-check') as typeof FastCheck,
    B: entry('float'),
    C: entry('parse/cbor'),
    D: entry('decimal'),
    F: entry('fraction'),
    G: entry('decimal/ieee'),
    P: entry('parse'),
    T: entry('testing'),
    J: entry('parse/json'),
    Proof: entry('primes/proof'),
  }
}
