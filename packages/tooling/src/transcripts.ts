import { execSync } from 'node:child_process'

/** A command, and the output that the page shows for it. */
export interface Transcript {
  readonly command: string
  readonly output: string
}

/** The commands of a `console` block. */
export const commandsIn = (block: string): ReadonlyArray<Transcript> =>
  block
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => {
      const [command, ...lines] = entry.split('\n')
      return { command, output: lines.join('\n') }
    })

/** All that a shell command prints, where `exact` and `npm start --` are the build's. It runs at the root. */
export const outputOf = (command: string): string =>
  execSync(
    `exact() { "${process.execPath}" dist/esm/cli/main.js "$@"; }; { ${command.replace('npm start --', 'exact')}; } 2>&1 || true`,
    { encoding: 'utf8', shell: 'bash' },
  )
