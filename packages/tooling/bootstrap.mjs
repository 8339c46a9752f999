// Installs and builds, each only when its inputs have changed; then, given `--run FILE`, runs that.
// Plain JavaScript, as it runs before anything is installed. Its own notes go to standard error.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import process from 'node:process'
import { URL, fileURLToPath } from 'node:url'

const PNPM = 'pnpm@10.34.9'

process.chdir(fileURLToPath(new URL('../..', import.meta.url)))

/** @type {(path: string) => string[]} */
const filesUnder = (path) => {
  if (!existsSync(path) || path.endsWith('.generated.ts')) return []
  if (!statSync(path).isDirectory()) return [path]
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)))
}

/** @type {(paths: string[]) => string} */
const fingerprint = (paths) => {
  const hash = createHash('sha256')
  for (const file of paths.flatMap(filesUnder)) hash.update(file).update(readFileSync(file))
  return hash.digest('hex')
}

/** @type {(outcome: { status: number | null }) => void} */
const exitOnFailure = ({ status }) => {
  if (status !== 0) process.exit(status ?? 1)
}

/** @type {(title: string, stamp: string, inputs: string[], step: () => Promise<void> | void) => Promise<void>} */
const runIfStale = async (title, stamp, inputs, step) => {
  const current = fingerprint(inputs)
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return
  process.stderr.write(`${title}...\n`)
  await step()
  writeFileSync(stamp, current)
}

/** @type {() => void} */
const install = () => {
  const flags = '--frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false'
  // Settings of the npm command that called us, such as --dry-run, must not reach the install.
  const env = { ...process.env, npm_config_dry_run: '', npm_config_global: '' }
  exitOnFailure(
    spawnSync(`npx --yes ${PNPM} install ${flags}`, { shell: true, env, stdio: ['ignore', 2, 2] }),
  )
}

/**
 * Runs a TypeScript program of a private package. It is bundled, not loaded through a hook, which
 * would also rewrite the compilers that it calls and the code that it times.
 *
 * @type {(entry: string, args: string[]) => Promise<void>}
 */
const runProgram = async (entry, args) => {
  const { buildSync } = await import('esbuild')
  const outfile = entry.replace(
    /src\/(.*)\.ts$/,
    (_, path) => `dist/${path.replaceAll('/', '-')}.js`,
  )
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    tsconfigRaw: {},
  })
  exitOnFailure(spawnSync(process.execPath, [outfile, ...args], { stdio: 'inherit' }))
}

/** @type {(...names: string[]) => string[]} */
const inEachPackage = (...names) =>
  readdirSync('packages').flatMap((folder) => names.map((name) => join('packages', folder, name)))

const manifests = ['package.json', 'pnpm-lock.yaml', ...inEachPackage('package.json')]

// In a git install npm has fetched the build tools already.
if (!(process.argv.includes('--keep-installed') && existsSync('node_modules/assemblyscript'))) {
  await runIfStale('Installing', 'node_modules/.installed', manifests, install)
}

const sources = inEachPackage('src', 'kernel').filter((path) => !path.includes('bench'))
await runIfStale('Building', 'dist/.built', [...manifests, 'tsconfig.base.json', ...sources], () =>
  runProgram('packages/tooling/src/build/main.ts', []),
)

const [option, program, ...args] = process.argv.slice(2)
if (option === '--run') await runProgram(program, args)
