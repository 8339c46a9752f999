import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run } from './run.js'

const MAIN = 'dist/esm/cli/main.js'
const exact = (args, input = '', flags = []) =>
  spawnSync(process.execPath, [...flags, MAIN, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  })
const successOf = ({ status, stdout, stderr }) => {
  expect([status, stderr]).toEqual([0, ''])
  return stdout
}
const outputOfProcess = (...call) => successOf(exact(...call))
const output = async (...call) => successOf(await run(...call))

test.each([
  [['2 3/4 + 1/2'], '3 1/4'],
  [['-3/4'], '-3/4'],
  [['-1', '+', '1/2', '--format', 'Z'], '-0 1/2'],
  [['--format=S', '125/50'], '125/50'],
  [['1-1/2', '--format', 'S'], '1/2'],
  [['2/3', '--places', '2', '--rounding', 'floor'], '0.66'],
  [['1.000 / 3', '--locale', 'de_DE.UTF-8', '--places', '1'], '333,3'],
  [
    ['factor', '0', '1', '012', '2^64+1'],
    '0:\n1:\n12: 2 2 3\n18446744073709551617: 274177 67280421310721',
  ],
  [
    ['factor', '--exponents', '1', '360', '2^70*7'],
    '1:\n360: 2^3 3^2 5\n8264141345021879123968: 2^70 7',
  ],
  [['primes', '10'], '2\n3\n5\n7'],
  [['primes', '2^53-120', '2^53+5'], '9007199254740881\n9007199254740997'],
  [['count', '1e9'], '50847534'],
  [['nth', '1000'], '7919'],
  [['isprime', '97', '4033'], '97 is prime\n4033 is not prime'],
])('exact %j', async (args, expected) => expect(await output(args)).toBe(`${expected}\n`))

test.each([
  [['primes', '90', '100', '--threads', '2'], '97'],
  [['count', '10^12', '10^12+10^7', '--threads', '2'], '361726'],
  [
    ['factor', '(10^24+7)*(10^25+13)', '--threads', '2'],
    `${(10n ** 24n + 7n) * (10n ** 25n + 13n)}: ${10n ** 24n + 7n} ${10n ** 25n + 13n}`,
  ],
  [['--version'], JSON.parse(readFileSync('package.json', 'utf8')).version],
])('exact %j, as a process', (args, expected) =>
  expect(outputOfProcess(args)).toBe(`${expected}\n`),
)

test('the process ends with the status of its fault', () =>
  expect([exact(['1/0']).status, exact(['1', '--nope']).status]).toEqual([1, 2]))

test.each([
  [['1/0'], 1, /divide 1 by zero/],
  [['1 +'], 1, /1 \+\n {5}\^/],
  [['1,000'], 1, /set --locale/],
  [['factor', '-4'], 1, /must be 1 or more/],
  [['nth', '1/2'], 1, /not an integer/],
  [['sum', 'no-such-file'], 1, /cannot read no-such-file/],
  [
    ['factor', '2^512+2^64+1', '--effort', '0.001'],
    1,
    /too hard.*\n {2}found: .*\n {2}left: {2}\d+/,
  ],
  [['1', '--format', 'x'], 2, /takes one of/],
  [['1', '--nope'], 2, /no option/],
  [['1', '--places'], 2, /needs a value/],
  [['primes'], 2, /needs a number/],
  [['factor', '--places', '2'], 2, /does not go with/],
  [['1', '--locale', 'zz'], 2, /takes a locale/],
])('exact %j fails', async (args, code, message) =>
  expect(await run(args)).toMatchObject({
    status: code,
    stdout: '',
    stderr: expect.stringMatching(message),
  }),
)

test('the tour and the help', async () => {
  expect(await output([])).toMatch(/2\^67 - 1 +193707721 × 761838257287/)
  expect(await output(['--help'])).toMatch(/^Usage:/)
})

describe('files as people save them', () => {
  const folder = mkdtempSync(join(tmpdir(), 'exact-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  const clean = '1½\n–¼\n1\u00a0000\n'
  const utf16 = (text) => Buffer.from(text, 'utf16le')

  test.each(
    Object.entries({
      'UTF-8': clean,
      'UTF-8 with a mark': `\ufeff${clean}`,
      'CRLF and blank lines': `\r\n${clean.replaceAll('\n', ' \r\n\r\n')}\x1a`,
      'CR and no last line end': clean.trim().replaceAll('\n', '\r'),
      'quoted cells': clean.replace(/.+/g, '"$&"'),
      'UTF-16LE': utf16(`\ufeff${clean}`),
      'UTF-16BE': utf16(`\ufeff${clean}`).swap16(),
      'UTF-16LE with no mark': utf16(clean),
      'UTF-16BE with no mark': utf16(clean).swap16(),
      'Windows-1252': Buffer.from(clean.replace('–', '\x96'), 'latin1'),
    }),
  )('%s', async (_, bytes) => {
    writeFileSync(join(folder, 'values'), bytes)
    expect(await output(['sum', join(folder, 'values')])).toBe('1001 1/4\n')
    expect(await output(['eval'], bytes)).toBe('1 1/2\n-1/4\n1000\n')
  })

  test('factor reads words', () =>
    expect(outputOfProcess(['factor'], utf16('\ufeff6 7\r\n\r\n\t8'))).toBe(
      '6: 2 3\n7: 7\n8: 2 2 2\n',
    ))
})

test('a bad line is named by its number, and there is then no total', () => {
  const input = `${'½\r\n'.repeat(50_000)}\r\n2-3\r\n1\r\n`
  expect(exact(['sum'], input)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^exact: line 50002: /),
  })
  expect(exact(['eval'], '1\nx\n3')).toMatchObject({
    status: 1,
    stdout: '1\n3\n',
    stderr: expect.stringMatching(/^exact: line 2: /),
  })
  expect(exact(['factor'], '4\n5 x 6')).toMatchObject({
    status: 1,
    stdout: '4: 2 2\n5: 5\n6: 2 3\n',
    stderr: expect.stringMatching(/^exact: line 2: /),
  })
})

test('a million lines fit a small heap', () =>
  expect(outputOfProcess(['sum'], '1 1/3\n'.repeat(1e6), ['--max-old-space-size=24'])).toBe(
    '1333333 1/3\n',
  ))

test('a closed pipe ends the output quietly', () => {
  const { stdout, stderr, status } = spawnSync(
    'bash',
    ['-o', 'pipefail', '-c', `"${process.execPath}" ${MAIN} primes 1e15 | head -2`],
    { encoding: 'utf8' },
  )
  expect([stdout, stderr, status]).toEqual(['2\n3\n', '', 0])
})

test('an interrupt prints what was found', async () => {
  const child = spawn(process.execPath, [MAIN, 'factor', '4', '6 * (2^521-1) * (2^607-1)'])
  let stderr = ''
  child.stderr.on('data', (text) => (stderr += text))
  await once(child.stdout, 'data')
  setTimeout(() => child.kill('SIGINT'), 500)
  expect(await once(child, 'close')).toEqual([130, null])
  expect(stderr).toContain(`found: 2 3\n  left:  ${(2n ** 521n - 1n) * (2n ** 607n - 1n)}`)
})

test('without WebAssembly the answers are the same', () => {
  const flags = ['--import', 'data:text/javascript,delete globalThis.WebAssembly']
  for (const args of [[], ['primes', '1e12', '1e12+1e5']])
    expect(outputOfProcess(args, '', flags)).toBe(outputOfProcess(args))
})

test.each(['3\t250\n', '1.250\n980,50\n', '2.100.000\n1.250\n', '1\x1a2\n'])(
  'sum does not guess at %j',
  async (input) => {
    expect(await run(['sum'], input)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^exact: line \d/),
    })
  },
)
