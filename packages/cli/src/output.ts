import { once } from 'node:events'
import { visible } from '@exact-ts/core/internal'
import { EXIT_BAD_INPUT } from './Failure.js'

/** Writes to standard output, and waits while its reader is behind. */
export const print = async (text: string | Uint8Array): Promise<void> => {
  if (text.length > 0 && !process.stdout.write(text)) await once(process.stdout, 'drain')
}

/** Tells, on standard error, of something that is no fault. Of all control characters, only line breaks pass. */
export const remark = (message: string): void =>
  void process.stderr.write(`exact: ${message.split('\n').map(visible).join('\n')}\n`)

/** Tells of a fault that does not stop the command, but makes it end in failure. */
export const complain = (message: string): void => {
  remark(message)
  process.exitCode = EXIT_BAD_INPUT
}

/** A reader that leaves early, as `head` does, is no error. */
export const endQuietlyOnClosedPipe = (): void =>
  void process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') complain(`cannot write the output: ${error.message}`)
    process.exit()
  })

export interface ProgressLine {
  readonly show: (text: () => string) => void
  readonly clear: () => void
}

export const QUIET_MS = 500
const REFRESH_MS = 200

/** One line on standard error that is rewritten in place. It shows only on a terminal, and only after `quietMs`. */
export const progressLine = (quietMs: number): ProgressLine => {
  let due = performance.now() + quietMs
  let isShown = false
  return {
    show: (text) => {
      if (!process.stderr.isTTY || performance.now() < due) return
      due = performance.now() + REFRESH_MS
      isShown = true
      process.stderr.write(`\r\x1b[K${text().slice(0, (process.stderr.columns || 80) - 1)}`)
    },
    clear: () => {
      if (isShown) process.stderr.write('\r\x1b[K')
      isShown = false
    },
  }
}
