import { createHash } from 'node:crypto'
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { ROOT, type Package, readManifest } from '../workspace.js'

const OPTIONS = ['-O3', '--runtime', 'stub', '--noAssert', '--use', 'abort=', '--enable', 'simd']

/** ESLint cannot parse a decorator on a function, so kernels end a doc comment with `@inline`. */
const withDecorators = (source: string): string => source.replace(/@inline\s*\*\//g, '*/ @inline')

const compile = async (file: string): Promise<Uint8Array> => {
  const asc = await import('assemblyscript/asc')
  let binary: Uint8Array = new Uint8Array()
  // A kernel that calls through its table leaves the host to fill it.
  const table = readFileSync(file, 'utf8').includes('call_indirect') ? ['--exportTable'] : []
  const { error, stderr } = await asc.main(
    [file, '--outFile', 'kernel.wasm', ...OPTIONS, ...table],
    {
      readFile: (name, folder) => {
        const path = resolve(folder, name)
        return existsSync(path) ? withDecorators(readFileSync(path, 'utf8')) : null
      },
      writeFile: (_name, contents) => {
        if (typeof contents !== 'string') binary = contents
      },
    },
  )
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- asc's stream collects text
  if (error) throw new Error(`${file} does not compile:\n${stderr.toString()}`)
  return binary
}

/** A byte as core's `lazyKernel` reads it. */
const spelling = (byte: number): string =>
  (byte < 64 ? '' : `${byte >> 6}`) + String.fromCharCode(63 + (byte & 63))

/** A kernel's source, and that of all it imports. */
const sourcesOf = (file: string): ReadonlyArray<string> => {
  const source = readFileSync(file, 'utf8')
  const imports = [...source.matchAll(/ from '(\.[^']*)'/g)].map(([, path]) =>
    resolve(file, '..', `${path}.ts`),
  )
  return [source, ...imports.flatMap(sourcesOf)]
}

/** Compiles each `kernel/NAME.kernel.ts` that has changed, and embeds it as `src/NAME.generated.ts`. */
export const buildKernels = async ({ folder }: Package): Promise<void> => {
  const kernels = join(folder, 'kernel')
  if (!existsSync(kernels)) return
  const { version } = readManifest(join(ROOT, 'node_modules/assemblyscript'))
  for (const name of readdirSync(kernels).filter((name) => name.endsWith('.kernel.ts'))) {
    const file = join(kernels, name)
    const target = join(folder, 'src', `${basename(name, '.kernel.ts')}.generated.ts`)
    const stamp = createHash('sha256')
      .update([version, spelling(255), ...OPTIONS, ...sourcesOf(file)].join())
      .digest('hex')
    if (existsSync(target) && readFileSync(target, 'utf8').includes(stamp)) continue
    const text = JSON.stringify(Array.from(await compile(file), spelling).join(''))
    writeFileSync(target, `// ${stamp}\nexport const binary: string = ${text}\n`)
  }
}
