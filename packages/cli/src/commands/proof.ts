import { MAX_JSON_LENGTH } from '@exact-ts/core'
import { brief } from '@exact-ts/core/internal'
import { CertificateFromStruct, toStandardSchema } from '@exact-ts/parse'
import { type Certificate, fromPari, proveTask, toPari, verifyWith } from '@exact-ts/primes/proof'
import { EXIT_INTERRUPTED, Failure, orFail } from '../Failure.js'
import { readText } from '../input.js'
import { QUIET_MS, print, progressLine } from '../output.js'
import { type Command, integerOperand } from './Command.js'

export const provePrime: Command = {
  operands: [1, 1],
  flags: ['effort', 'locale'],
  run: async ([text], flags) => {
    const n = integerOperand(text, flags)
    const progress = progressLine(QUIET_MS)
    const controller = new AbortController()
    const abort = (): void => controller.abort()
    process.once('SIGINT', abort)
    const outcome = await proveTask(n, {
      effort: flags.effort,
      signal: controller.signal,
      onProgress: ({ stage, bits, effortSpent }) =>
        progress.show(
          () =>
            `${stage}, at ${bits} bits; effort ${effortSpent.toFixed(2)} of ${flags.effort ?? 1}`,
        ),
    })()
    process.off('SIGINT', abort)
    progress.clear()
    if (outcome._tag === 'Left' && outcome.left._tag === 'Aborted')
      throw new Failure(`interrupted while proving ${brief(n)}`, EXIT_INTERRUPTED)
    await print(`${toPari(orFail(outcome))}\n`)
  },
}

const readAll = async (file: string | undefined): Promise<string> => {
  let all = ''
  for await (const text of readText(file))
    if ((all += text).length > MAX_JSON_LENGTH)
      throw new Failure(`the certificate is longer than ${MAX_JSON_LENGTH} characters`)
  return all.trim()
}

const parsed = (json: string): unknown => {
  try {
    return JSON.parse(json)
  } catch (error) {
    throw new Failure(`the certificate is not JSON: ${(error as Error).message}`)
  }
}

const fromJson = (json: string): Certificate => {
  const decoded = toStandardSchema(CertificateFromStruct)['~standard'].validate(parsed(json))
  if (decoded.issues === undefined) return decoded.value
  const [{ path, message }] = decoded.issues
  throw new Failure(`in the certificate's ${path.join('.')}: ${message}`)
}

export const verifyCertificate: Command = {
  operands: [0, 1],
  flags: ['effort'],
  run: async ([file], { effort }) => {
    const text = await readAll(file)
    const certificate = text.startsWith('{') ? fromJson(text) : orFail(fromPari(text))
    await print(`${orFail(verifyWith(certificate, { effort }))} is prime\n`)
  },
}
