import { copyFileSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { type Plugin, build } from 'esbuild'
import { ROOT, SOURCES } from '../folders.js'

const SOURCE = join(SOURCES, 'playground')

/** The sources name the packages, for their types; the bundle takes what a user would install. */
const builtLibrary: Plugin = {
  name: 'built-library',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^@exact-ts\// }, ({ path }) => ({
      path: join(ROOT, 'dist/esm', path.slice('@exact-ts/'.length), 'index.js'),
      sideEffects: false,
    })),
}

/** Writes `playground.html` and the folder `playground-assets`. The library must be built. */
export const buildPlayground = async (outFolder: string): Promise<void> => {
  const assets = join(outFolder, 'playground-assets')
  mkdirSync(assets, { recursive: true })
  await build({
    entryPoints: {
      page: join(SOURCE, 'page/main.ts'),
      worker: join(SOURCE, 'worker/main.ts'),
      style: join(SOURCE, 'style/index.css'),
    },
    outdir: assets,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    tsconfigRaw: { compilerOptions: { strict: true } },
    plugins: [builtLibrary],
    logLevel: 'warning',
  })
  copyFileSync(join(SOURCE, 'style/icon.svg'), join(assets, 'icon.svg'))
  copyFileSync(join(SOURCE, 'playground.html'), join(outFolder, 'playground.html'))
}
