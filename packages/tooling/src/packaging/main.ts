import assert from 'node:assert/strict'
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ROOT, publicSubpaths, readManifest } from '../workspace.js'
import { checkBrowser } from './browser.js'
import { checkBundles } from './bundles.js'
import { OLDEST_TYPESCRIPT, checkDeclarations } from './declarations.js'
import { checkMainJob } from './mainJob.js'
import { newProject, pinned, run, step, tool } from './project.js'
import { checkBundledThreads } from './threads.js'

const scratch = mkdtempSync(join(tmpdir(), 'exact-packaging-'))
const tarballsIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => join(folder, name))

const subpaths = publicSubpaths()

const OPTIONAL_PEERS = ['fast-check', 'cborg', 'lossless-json'].map(pinned)

const checkEveryEntry = (project: string, prefix: string): void => {
  run(
    project,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...OPTIONAL_PEERS,
    OLDEST_TYPESCRIPT,
  )
  const program = `for (const path of ${JSON.stringify(subpaths.map((subpath) => prefix + subpath))})
    import(path).then((esm) => require('assert').deepEqual(Object.keys(require(path)).sort(), Object.keys(esm)))`
  run(project, process.execPath, '-e', program)
}

try {
  await step('the root offers every public entry point, and nothing internal', () => {
    assert.deepEqual(
      Object.keys(readManifest(ROOT).exports ?? {}).sort(),
      [...subpaths, 'package.json'].map((subpath) => `./${subpath}`).sort(),
    )
  })

  run(ROOT, 'npm', 'pack', '--pack-destination', scratch)
  const [rootTarball] = tarballsIn(scratch)
  const project = newProject(join(scratch, 'root'), rootTarball)
  await step('the packed root package', () => checkMainJob(project, 'exact-ts/'))
  await step('bundles', () => checkBundles(project))
  await step('every entry point, by import and by require', () =>
    checkEveryEntry(project, 'exact-ts/'),
  )

  await step('worker threads, from a bundle', () => checkBundledThreads(project))
  await step('declarations, on the oldest TypeScript and ours', () =>
    checkDeclarations(project, 'exact-ts/'),
  )
  await step('Chromium, with WebAssembly and without', () => checkBrowser(project))

  const scoped = join(scratch, 'tarballs')
  run(
    ROOT,
    'npx',
    '--yes',
    'pnpm@10.34.9',
    '--filter',
    './packages/*',
    '--filter',
    '!@exact-ts/bench',
    '--filter',
    '!@exact-ts/site',
    '--filter',
    '!@exact-ts/tooling',
    'pack',
    '--pack-destination',
    scoped,
  )
  await step('the packed @exact-ts packages', () => {
    const own = newProject(join(scratch, 'scoped'), ...tarballsIn(scoped))
    checkMainJob(own, '@exact-ts/')
    checkEveryEntry(own, '@exact-ts/')
    checkDeclarations(own, '@exact-ts/')
  })

  await step('publint and Are the Types Wrong', () => {
    for (const tarball of [rootTarball, ...tarballsIn(scoped)]) {
      run(scratch, tool('publint'), 'run', tarball, '--strict')
      // The command has no module to import.
      if (!tarball.includes('exact-ts-cli'))
        run(scratch, tool('attw'), tarball, '--profile', 'node16', '--no-definitely-typed')
    }
  })

  await step('an install from git', () => {
    // A repository of the working tree, so that what is not yet committed is checked too.
    const repository = join(scratch, 'repository')
    const files = run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
      .trim()
      .split('\n')
    for (const file of files.filter((name) => existsSync(join(ROOT, name))))
      cpSync(join(ROOT, file), join(repository, file))
    run(repository, 'git', 'init')
    run(repository, 'git', 'add', '.')
    run(
      repository,
      'git',
      '-c',
      'user.name=check',
      '-c',
      'user.email=check@example.invalid',
      'commit',
      '-m',
      'Check',
    )
    checkMainJob(
      newProject(join(scratch, 'git'), `git+${pathToFileURL(repository).href}`),
      'exact-ts/',
    )
  })
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
