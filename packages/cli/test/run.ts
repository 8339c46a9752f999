import { Readable } from 'node:stream'
import { run as runCommand } from '../src/run.js'

/** Runs the command in this process, which is far quicker than starting one. */
export const run = async (words, input: string | Buffer = '') => {
  const result = { status: 0, stdout: '', stderr: '' }
  jest.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)]))
  for (const name of ['stdout', 'stderr'])
    jest
      .spyOn(process[name], 'write')
      .mockImplementation((text) => Boolean((result[name] += Buffer.from(text).toString())))
  try {
    await runCommand(words, () => 'no version')
    result.status = process.exitCode ?? 0
  } finally {
    process.exitCode = undefined
    jest.restoreAllMocks()
  }
  return result
}
