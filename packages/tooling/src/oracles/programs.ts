import { execFileSync } from 'node:child_process'

export const SEED = Number(process.env.SEED ?? 1)

const linesFrom = (
  program: string,
  args: ReadonlyArray<string>,
  input: string,
): ReadonlyArray<string> =>
  execFileSync(program, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 })
    .trim()
    .split('\n')

/** Debian's own Python, which has gmpy2 and mpmath. */
export const python = (script: string, input: string): ReadonlyArray<string> =>
  linesFrom('/usr/bin/python3', ['-c', script], input)

/** The value of each expression. */
export const pari = (expressions: ReadonlyArray<string>): ReadonlyArray<string> =>
  linesFrom(
    'gp',
    ['-q', '-f', '-s', '200M'],
    expressions.map((text) => `print(${text})\n`).join(''),
  )

export const primecount = (x: bigint): string => linesFrom('primecount', [`${x}`], '')[0]
