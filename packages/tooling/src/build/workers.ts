import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { ROOT, type Package } from '../workspace.js'

/** Bundles each `NAME.worker.ts` with all that it imports, and embeds the text as `NAME.generated.ts`. */
export const buildWorkers = ({ folder }: Package): void => {
  const names = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
  for (const name of names.filter((name) => name.endsWith('.worker.ts'))) {
    const file = join(folder, 'src', name)
    const [{ text }] = buildSync({
      entryPoints: [file],
      tsconfig: join(ROOT, 'tsconfig.base.json'),
      bundle: true,
      minify: true,
      platform: 'node',
      format: 'iife',
      write: false,
    }).outputFiles
    writeFileSync(
      file.replace(/\.worker\.ts$/, '.generated.ts'),
      `export const source: string = ${JSON.stringify(text)}\n`,
    )
  }
}
