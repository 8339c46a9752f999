// Installs and builds, each only when its inputs have changed; then, given `--run FILE`, runs that.
// The private packages' dependencies are installed only for `--run` and `--with-tools`.
// Plain JavaScript, as it runs before anything is installed. Its own notes go to standard error.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import process from 'node:process'
import { URL, fileURLToPath } from 'node:url'

const PNPM = 'pnpm@10.34.9'

const PRIVATE_PACKAGES = ['bench', 'site', 'tooling']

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

/** @type {(leftOut: string[]) => void} */
const install = (leftOut) => {
  const flags = [
    '--frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false',
    ...leftOut.map((name) => `--filter "!@exact-ts/${name}"`),
  ].join(' ')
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

const [option, program, ...args] = process.argv.slice(2)

// In a git install npm has fetched the build tools already.
if (!(option === '--keep-installed' && existsSync('node_modules/assemblyscript'))) {
  const wantsTools =
    option === '--run' || option === '--with-tools' || existsSync('node_modules/.installed-tools')
  await runIfStale(
    'Installing',
    wantsTools ? 'node_modules/.installed-tools' : 'node_modules/.installed',
    manifests,
    () => install(wantsTools ? [] : PRIVATE_PACKAGES),
  )
}

const sources = [
  ...inEachPackage('src', 'kernel').filter(
    (path) => !PRIVATE_PACKAGES.some((name) => path.startsWith(join('packages', name))),
  ),
  'packages/tooling/src/build',
  'packages/tooling/src/workspace.ts',
]
await runIfStale('Building', 'dist/.built', [...manifests, 'tsconfig.base.json', ...sources], () =>
  runProgram('packages/tooling/src/build/main.ts', []),
)

if (option === '--run') await runProgram(program, args)
