// Runs the BullMQ example on a Redis of its own, and kills a worker in the midst of each kind of job.
import assert from 'node:assert/strict'
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run, step, tool } from '../packaging/project.js'
import { ROOT } from '../workspace.js'
import { start, startRedis, stopAll } from './processes.js'

const factoring = (...primes: ReadonlyArray<bigint>): { words: string[]; answer: string } => ({
  words: ['factor', `${primes.reduce((a, b) => a * b)}`],
  answer: primes.join(' '),
})

/** By the kind of job in which the worker dies. The count is the published one. */
const CASES = {
  range: { words: ['count', '0', '1e10'], answer: '455052511' },
  ecm: factoring(10n ** 19n + 51n, 10n ** 80n + 129n),
  siqs: factoring(2n ** 89n - 1n, 2n ** 107n - 1n),
}

/** So that a dead worker's job is soon given to the other. */
const SETTINGS = { LOCK_MS: '2000' }

/** Compiles the example strictly, as a user's project that has the built package and BullMQ. */
const compileExample = (folder: string): string => {
  const tooling = join(ROOT, 'packages/tooling')
  const links = {
    'exact-ts': ROOT,
    'fp-ts': join(ROOT, 'node_modules/fp-ts'),
    '@types': join(ROOT, 'node_modules/@types'),
    bullmq: join(tooling, 'node_modules/bullmq'),
  }
  mkdirSync(join(folder, 'node_modules'))
  for (const [name, target] of Object.entries(links))
    symlinkSync(target, join(folder, 'node_modules', name))
  cpSync(join(tooling, 'examples/queue.mts'), join(folder, 'queue.mts'))
  const flags = '--strict --skipLibCheck --target es2022 --module node16 --types node'
  run(folder, tool('tsc'), ...flags.split(' '), 'queue.mts')
  return join(folder, 'queue.mjs')
}

const checkCase = async (
  folder: string,
  example: string,
  kind: keyof typeof CASES,
): Promise<void> => {
  const url = await startRedis(folder)
  const workers = [0, 1].map(() => start(process.execPath, [example, url, 'work'], SETTINGS))
  await Promise.all(workers.map(({ prints }) => prints(/^ready/)))

  const client = start(process.execPath, [example, url, ...CASES[kind].words])
  const begins = new RegExp(`^${kind} job \\d+ begins`)
  const victim = await Promise.race([
    ...workers.map((worker) => worker.prints(begins).then(() => worker)),
    client.ended.then(() => assert.fail(`the example ended before it sent any ${kind} job`)),
  ])
  victim.child.kill('SIGKILL')
  // Only a job that was in the victim's hands goes back to the queue.
  const survivor = workers[1 - workers.indexOf(victim)]
  const [status] = await Promise.all([client.ended, survivor.prints(/is back in the queue/)])
  assert.deepEqual([status, client.lines], [0, [CASES[kind].answer]])
}

const folder = mkdtempSync(join(tmpdir(), 'exact-queue-'))
try {
  const example = compileExample(folder)
  for (const kind of Object.keys(CASES) as Array<keyof typeof CASES>)
    await step(`the same answer with a worker killed among the ${kind} jobs`, () =>
      checkCase(folder, example, kind).finally(stopAll),
    )
} finally {
  rmSync(folder, { recursive: true })
}
