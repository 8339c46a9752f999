import { spawnSync } from 'node:child_process'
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

/** As `pari`, in Debian's Python, after one run to warm its caches. */
export const python = (name: string, setup: string, work: string, show: string): Contender => ({
  name,
  run: () => {
    const script = `import time, sys\nsys.set_int_max_str_digits(0)\n${setup}\nr = ${work}\nt = time.perf_counter()\nr = ${work}\nprint(1e3 * (time.perf_counter() - t))\nprint(${show})`
    return selfTimed(outputOf('/usr/bin/python3', ['-'], script))
  },
})

/** An ES module in a fresh Node, which prints the milliseconds that it measured. */
export const inNode = (name: string, script: string): Contender => ({
  name,
  run: () => selfTimed(outputOf(process.execPath, ['--input-type=module', '-e', script], '')),
})
