import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Contender, Sample } from './Row.js'

const outputOf = (
  program: string,
  args: ReadonlyArray<string>,
  input: string,
): string | undefined => {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (error !== undefined || stderr.includes('ModuleNotFoundError')) return undefined
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`)
  return stdout.trim()
}

/** A command, timed from outside. Its start-up, a millisecond or two, counts against it. */
export const command = (
  name: string,
  program: string,
  args: ReadonlyArray<string>,
  input: string,
): Contender => ({
  name,
  run: () => {
    const start = performance.now()
    const output = outputOf(program, args, input)
    return output === undefined
      ? undefined
      : { ms: performance.now() - start, answer: () => output }
  },
})

/** For a script that times itself, and prints the milliseconds on the line before its answer. */
const selfTimed = (output: string | undefined): Sample | undefined => {
  if (output === undefined) return undefined
  const [ms, ...answer] = output.split('\n')
  return {
    ms: Number(ms),
    answer: () =>
      answer.join('\n').replace(/^\[(.*)\]$/, (_, list: string) => list.replaceAll(', ', ',')),
  }
}

/** `work` is an expression, and `show` an expression of its value `r`. */
export const pari = (setup: string, work: string, show: string): Contender => ({
  name: 'PARI/GP',
  run: () =>
    selfTimed(
      outputOf(
        'gp',
        ['-q', '-f', '-s', '500M', '-D', 'nbthreads=1'],
        `${setup};\nt=getwalltime(); r=${work}; print(getwalltime()-t); print(${show})\n`,
      ),
    ),
})

/** GMP-ECM on Suyama's curves, until one finds a factor. It times its two stages itself. */
export const gmpEcm = (
  n: bigint,
  firstBound: number,
  secondBound: number,
  sigmas: ReadonlyArray<bigint>,
): Contender => ({
  name: 'GMP-ECM',
  run: () => {
    let [ms, factor]: [number, string | undefined] = [0, undefined]
    for (let i = 0; i < sigmas.length && factor === undefined; i++) {
      // Its status tells what it found, so `outputOf` does not serve.
      const args = ['-sigma', `0:${sigmas[i]}`, `${firstBound}`, `${secondBound}`]
      const { error, stdout } = spawnSync('ecm', args, { input: `${n}\n`, encoding: 'utf8' })
      if (error !== undefined) return undefined
      for (const [, time] of stdout.matchAll(/^Step \d took (\d+)ms/gm)) ms += Number(time)
      factor = /Factor found in step \d: (\d+)/.exec(stdout)?.[1]
    }
    return { ms, answer: () => `${factor}` }
  },
})

/** As `pari`, in Debian's Python, after one run to warm its caches. */
export const python = (name: string, setup: string, work: string, show: string): Contender => ({
  name,
  run: () => {
    const script = `import time, sys\nsys.set_int_max_str_digits(0)\n${setup}\nr = ${work}\nt = time.perf_counter()\nr = ${work}\nprint(1e3 * (time.perf_counter() - t))\nprint(${show})`
    return selfTimed(outputOf('/usr/bin/python3', ['-'], script))
  },
})

/** The program of `arb.c`, in a folder that goes with this process; nothing without a compiler and Arb. */
const compileArb = (): string | undefined => {
  const probe = spawnSync('cc', ['-E', '-x', 'c', '-'], {
    input: '#include <arb.h>',
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  if (probe.status !== 0) return undefined
  const folder = mkdtempSync(join(tmpdir(), 'exact-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  const program = join(folder, 'arb')
  outputOf(
    'cc',
    ['-O2', 'packages/bench/src/arb.c', '-o', program, '-lflint-arb', '-lflint', '-lgmp'],
    '',
  )
  return program
}

/** One of Arb's functions on each line of `input`. `show` is given each line of the results. */
export const arb = (
  name: string,
  precision: number,
  input: string,
  show: (line: string) => string,
): Contender => {
  const program = compileArb()
  return {
    name: 'Arb',
    run: () => {
      if (program === undefined) return undefined
      const sample = selfTimed(outputOf(program, [name, `${precision}`], input))
      return sample && { ms: sample.ms, answer: () => sample.answer().split('\n').map(show).join() }
    },
  }
}

/** An ES module in a fresh Node, which prints the milliseconds that it measured. */
export const inNode = (name: string, script: string): Contender => ({
  name,
  run: () => selfTimed(outputOf(process.execPath, ['--input-type=module', '-e', script], '')),
})
