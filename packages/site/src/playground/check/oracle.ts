import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { SOURCES } from '../../folders.js'

/** Debian's gmpy2 serves Debian's own Python. */
const PYTHON = '/usr/bin/python3'

/** Calls a function of `oracle.py`. */
export const askOracle = <A>(name: string, ...given: ReadonlyArray<unknown>): A =>
  JSON.parse(
    execFileSync(PYTHON, [join(SOURCES, 'playground/check/oracle.py')], {
      input: JSON.stringify([name, ...given]),
      encoding: 'utf8',
      maxBuffer: Infinity,
    }),
  ) as A
