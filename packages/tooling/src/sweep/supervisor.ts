import { type ChildProcess, fork } from 'node:child_process'
import { callsOf, show } from './calls.js'
import { MEMORY_MEGABYTES, type Request } from './child.js'
import type { Target } from './targets.js'

const SECONDS_PER_CALL = Number(process.env.SWEEP_SECONDS ?? 10)

/** After this many faults, the remaining calls of a function would add only time. */
const FAULTS_PER_FUNCTION = 2

const startChild = (): ChildProcess =>
  fork(process.argv[1], ['--child'], {
    execArgv: [`--max-old-space-size=${MEMORY_MEGABYTES}`],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })

/** The answers to a request, up to the first call that hangs or ends the child, which is killed. */
const ask = (
  child: ChildProcess,
  request: Request,
  count: number,
): Promise<Array<string | false>> =>
  new Promise((resolve) => {
    const answers: Array<string | false> = []
    const finish = (): void => {
      clearTimeout(timer)
      child.removeAllListeners('message').removeAllListeners('close')
      resolve(answers)
    }
    const abandon = (fault: string): void => {
      answers.push(fault)
      child.kill('SIGKILL')
      finish()
    }
    const timer = setTimeout(abandon, SECONDS_PER_CALL * 1000, `took over ${SECONDS_PER_CALL} s`)
    child.on('close', () => abandon('ran out of memory or crashed'))
    child.on('message', (answer: string | false) => {
      timer.refresh()
      if (answers.push(answer) === count) finish()
    })
    child.send(request)
  })

export interface Tally {
  calls: number
  faults: number
}

/** Sweeps targets in a child process until the queue, which others may share, is empty. */
export const sweep = async (queue: Target[], seed: string, tally: Tally): Promise<void> => {
  let child = startChild()
  for (let target = queue.shift(); target; target = queue.shift()) {
    const calls = callsOf(target, seed)
    let from = 0
    let faults = 0
    while (from < calls.length && faults < FAULTS_PER_FUNCTION) {
      for (const fault of await ask(child, { target, seed, from }, calls.length - from)) {
        const { args } = calls[from++]
        if (fault && faults++ < FAULTS_PER_FUNCTION)
          console.log(`FAIL ${target.name}(${args.map(show).join(', ')}) ${fault.slice(0, 300)}`)
      }
      if (child.killed || !child.connected) child = startChild()
    }
    tally.calls += from
    tally.faults += faults
  }
  child.kill()
}
