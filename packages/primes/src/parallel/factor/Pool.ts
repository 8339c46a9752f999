import { type Thread, startThread } from '../Thread.js'
import { source } from './factor.generated.js'
import type { FactorJob } from './FactorJob.js'

/** The threads of one factorization. */
export interface Pool {
  readonly send: (job: FactorJob) => Promise<unknown>
  /** Gives the threads up. From then on none of them keeps the process alive. */
  readonly close: () => void
}

interface Member {
  readonly thread: Thread<FactorJob, string>
  /** The jobs that it has not answered. One that fails keeps its count, and so loses its turn. */
  jobs: number
  /** Whether its last job may take seconds, as curves can. A job of the sieve is soon over. */
  mayTakeLong: boolean
}

/** A new thread spends tenths of a second on compiling, so a used one waits this long for another number. */
const LINGER_MS = 5000
/** A thread that is still at a job which nobody wants is ended after this long. */
const GRACE_MS = 250

/** The threads that no pool has, each with the timer that ends it. */
const spares = new Map<Member, NodeJS.Timeout>()

const spare = (member: Member): void => {
  const after = (ms: number, action: () => void): void =>
    void spares.set(member, setTimeout(action, ms).unref())
  const end = (): void => {
    spares.delete(member)
    void member.thread.stop()
  }
  member.thread.unref()
  after(GRACE_MS, () => (member.jobs > 0 ? end() : after(LINGER_MS, end)))
}

const hire = (): Member => {
  for (const [member, timer] of spares) {
    if (member.jobs > 0 && member.mayTakeLong) continue
    clearTimeout(timer)
    spares.delete(member)
    return member
  }
  return { thread: startThread(source), jobs: 0, mayTakeLong: false }
}

/** Gives each job to the thread that has the fewest, and takes on another only if all are busy. */
export const poolOf = (size: number): Pool => {
  const members: Member[] = []
  const send = async (job: FactorJob): Promise<unknown> => {
    if (members.length < size && members.every(({ jobs }) => jobs > 0)) members.push(hire())
    const member = members.reduce((a, b) => (b.jobs < a.jobs ? b : a))
    member.jobs++
    member.mayTakeLong = job.method === 'ecm'
    const text = await member.thread.run(job)
    member.jobs--
    return JSON.parse(text)
  }
  return { send, close: () => members.splice(0).forEach(spare) }
}
