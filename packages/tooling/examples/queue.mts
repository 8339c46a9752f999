// Spreads both kinds of job over BullMQ workers, on any machines that reach one Redis.
//
//   node queue.mjs REDIS_URL work             on each machine, once for each core
//   node queue.mjs REDIS_URL count LOW HIGH   how many primes the range holds
//   node queue.mjs REDIS_URL factor N         the prime factors of N
import { type Job, Queue, QueueEvents, Worker } from 'bullmq'
import {
  type FactorJob,
  type Range,
  countRange,
  factorizeOnQueue,
  runFactorJob,
  splitRange,
} from 'exact-ts/primes/parallel'
import * as E from 'fp-ts/lib/Either.js'

const QUEUE = 'primes'
/** A job that is well within the lock's time: a worker cannot renew its lock while it computes. */
const RANGE_WIDTH = 2 ** 28
/** After so many milliseconds of silence from its worker, BullMQ gives a job to another. */
const LOCK_MS = Number(process.env.LOCK_MS ?? 30_000)
/** Jobs in the queue at a time: about two for each worker. */
const CONCURRENCY = Number(process.env.CONCURRENCY ?? 16)

const [url, role, ...operands] = process.argv.slice(2)
const connection = { url }

const orThrow = <A,>(outcome: E.Either<{ readonly message: string }, A>): A => {
  if (E.isLeft(outcome)) throw new Error(outcome.left.message)
  return outcome.right
}

/** A worker holds no state, so it may join, leave or die at any time. */
const work = (): void => {
  const answer = async ({ id, name, data }: Job<Range | FactorJob>): Promise<unknown> => {
    console.log(`${name} job ${id} begins`)
    return name === 'range' ? countRange(data as Range) : orThrow(runFactorJob(data))
  }
  const options = { connection, lockDuration: LOCK_MS, stalledInterval: LOCK_MS }
  new Worker(QUEUE, answer, { ...options, maxStalledCount: 3 })
    .on('ready', () => console.log('ready'))
    .on('stalled', (id) => console.log(`job ${id} is back in the queue`))
    .on('error', (error) => console.error(error.message))
}

type Send = (name: 'range' | FactorJob['method'], data: Range | FactorJob) => Promise<unknown>

/** Lends `body` a function that posts a job and gives its result. */
const withQueue = async (body: (send: Send) => Promise<string>): Promise<string> => {
  const queue = new Queue(QUEUE, { connection }).setMaxListeners(0)
  const events = new QueueEvents(QUEUE, { connection }).setMaxListeners(0)
  await events.waitUntilReady()
  const retention = { removeOnComplete: { age: 60 }, removeOnFail: { age: 3600 } }
  try {
    return await body(async (name, data) =>
      (await queue.add(name, data, retention)).waitUntilFinished(events),
    )
  } finally {
    await Promise.all([events.close(), queue.close()])
  }
}

/** Each lane takes the next range when its last is counted, so the queue stays short. */
const count = async (send: Send): Promise<string> => {
  const [low, high] = operands.map(Number)
  const ranges = splitRange({ low, high }, RANGE_WIDTH)[Symbol.iterator]()
  let total = 0
  const lane = async (): Promise<void> => {
    for (let next = ranges.next(); !next.done; next = ranges.next()) {
      const counted = (await send('range', next.value)) as number
      total += counted
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, lane))
  return `${total}`
}

const factor = async (send: Send): Promise<string> => {
  const task = factorizeOnQueue(BigInt(operands[0]), {
    send: (job) => send(job.method, job),
    concurrency: CONCURRENCY,
    onFailure: (error) => console.error(error.message),
  })
  const powers = orThrow(await task())
  return powers.flatMap(({ prime, exponent }) => Array<bigint>(exponent).fill(prime)).join(' ')
}

if (role === 'work') work()
else if (role === 'count') console.log(await withQueue(count))
else if (role === 'factor') console.log(await withQueue(factor))
else throw new Error('usage: queue.mjs REDIS_URL (work | count LOW HIGH | factor N)')
