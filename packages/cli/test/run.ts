import { Readable } from 'node:stream'
import { parseArguments } from '../src/arguments.js'
import { calculate, evaluateLines } from '../src/commands/arithmetic.js'
import { provePrime, verifyCertificate } from '../src/commands/proof.js'
import { sum } from '../src/commands/sum.js'

const COMMANDS = { sum, eval: evaluateLines, prove: provePrime, verify: verifyCertificate }

/** Runs one of those commands, or an expression, in this process, which is far quicker than starting one. */
export const run = async (words, input: string | Buffer = '') => {
  const result = { status: 0, stdout: '', stderr: '' }
  jest.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)]))
  for (const name of ['stdout', 'stderr'])
    jest.spyOn(process[name], 'write').mockImplementation((text) => Boolean((result[name] += text)))
  try {
    const { operands, flags } = parseArguments(words)
    const named = COMMANDS[operands[0]]
    await (named ? named.run(operands.slice(1), flags) : calculate.run(operands, flags))
    result.status = process.exitCode ?? 0
  } catch (error) {
    result.stderr += `exact: ${error.message}\n`
    result.status = error.exitCode
  } finally {
    process.exitCode = undefined
    jest.restoreAllMocks()
  }
  return result
}
