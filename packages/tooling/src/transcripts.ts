import { execSync } from 'node:child_process'

/** The commands of a `console` block, each with the output that it shows. */
export const commandsIn = (block: string): ReadonlyArray<{ command: string; shown: string }> =>
  block
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => {
      const [command, ...shown] = entry.split('\n')
      return { command, shown: shown.join('\n') }
    })

/** All that a shell command prints, where `exact` and `npm start --` are the build's. It runs at the root. */
export const outputOf = (command: string): string =>
  execSync(
    `exact() { "${process.execPath}" dist/esm/cli/main.js "$@"; }; { ${command.replace('npm start --', 'exact')}; } 2>&1 || true`,
    { encoding: 'utf8', shell: 'bash' },
  )
