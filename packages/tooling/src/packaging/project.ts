import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, readManifest } from '../workspace.js'

/** Runs a program and gives its output. The settings of the npm command that called us are left out. */
export const run = (cwd: string, program: string, ...args: ReadonlyArray<string>): string => {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/.test(name),
    ),
  )
  try {
    return execFileSync(program, args, {
      cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: 900_000,
    })
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout: string }).stdout}`, {
      cause: error,
    })
  }
}

/** A tool of this workspace, by its command's name. */
export const tool = (name: string): string => {
  const own = join(ROOT, 'packages/tooling/node_modules/.bin', name)
  return existsSync(own) ? own : join(ROOT, 'node_modules/.bin', name)
}

/** A dependency at the range that this workspace tests with. */
export const pinned = (name: string): string =>
  `${name}@${readManifest(ROOT).devDependencies?.[name]}`

/** A new user's project, with the given packages installed. */
export const newProject = (folder: string, ...packages: ReadonlyArray<string>): string => {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n')
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
  return folder
}

export const step = async (title: string, check: () => Promise<void> | void): Promise<void> => {
  await check()
  console.log(`ok: ${title}`)
}
