#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs'
import { endQuietlyOnClosedPipe } from './output.js'
import { run } from './run.js'

/** The command lies at different depths in `exact-ts` and in `@exact-ts/cli`. */
const version = (): string => {
  const manifest = ['../../package.json', '../../../package.json']
    .map((path) => new URL(path, import.meta.url))
    .find((url) => existsSync(url))
  return manifest === undefined
    ? 'unknown'
    : (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version
}

endQuietlyOnClosedPipe()
void run(process.argv.slice(2), version)
