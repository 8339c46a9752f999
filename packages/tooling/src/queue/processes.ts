import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { createInterface } from 'node:readline'

/** A program that runs beside the check. */
export interface Started {
  readonly child: ChildProcess
  /** What it has printed so far. */
  readonly lines: ReadonlyArray<string>
  /** The next line that matches. It fails if the program ends first. */
  readonly prints: (pattern: RegExp) => Promise<string>
  /** Its exit status, or null after a signal. */
  readonly ended: Promise<number | null>
}

/** No program outlives this, so that a check that hangs fails. */
const MAX_MS = 300_000
const LOOPBACK = '127.0.0.1'

const started: Array<Started> = []

export const start = (program: string, args: ReadonlyArray<string>, env = {}): Started => {
  const child = spawn(program, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: MAX_MS,
    killSignal: 'SIGKILL',
  })
  const lines: Array<string> = []
  const reader = createInterface(child.stdout).on('line', (line) => lines.push(line))
  const ended = once(child, 'close').then(([status]) => status as number | null)
  const prints = (pattern: RegExp): Promise<string> =>
    new Promise((resolve, reject) => {
      reader.on('line', (line) => pattern.test(line) && resolve(line))
      const silence = new Error(`${program} ended without printing ${pattern}`)
      ended.then(() => reject(silence), reject)
    })
  started.push({ child, lines, prints, ended })
  return started[started.length - 1]
}

export const stopAll = async (): Promise<void> => {
  for (const { child, ended } of started.splice(0).reverse()) {
    child.kill('SIGKILL')
    await ended.catch(() => undefined)
  }
}

const freePort = async (): Promise<number> => {
  const server = createServer().listen(0, LOOPBACK)
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Starts a Redis that listens on the loopback address alone and saves nothing, and gives its URL. */
export const startRedis = async (folder: string): Promise<string> => {
  const port = await freePort()
  const settings = { bind: LOOPBACK, port: `${port}`, save: '', appendonly: 'no', dir: folder }
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value])
  await start('redis-server', args).prints(/Ready to accept connections/)
  return `redis://${LOOPBACK}:${port}`
}
