import { run } from './run.js'

const STEERING = '\x1b[2J\x9b\u202e\x07'

test.each([
  ['a file name', ['sum', `no${STEERING}file`], ''],
  ['an option', [`--x${STEERING}`], ''],
  ["an option's value", ['1', '--format', STEERING], ''],
  ['an expression', [`1+${STEERING}`], ''],
  ['a line', ['eval'], `x${STEERING}\n`],
  ['a cell', ['sum', '--column', 'b'], `a,b\n1,2\n3,x${STEERING}\n`],
  ['a column that is listed', ['sum', '--column', 'c'], `a,b${STEERING}\n1,2\n`],
  ['a column that is asked for', ['sum', '--column', `c${STEERING}`], 'a,b\n1,2\n'],
])('%s is echoed with escapes', async (_, words, input) => {
  const { status, stdout, stderr } = await run(words, input)
  expect(status).toBeGreaterThan(0)
  expect(stderr).toContain('\\u202e')
  expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{C}/u)
})

test('a file name or an option cannot forge a line', async () => {
  for (const words of [['sum', 'a\nexact: forged'], ['--a\nexact: forged']])
    expect((await run(words, '')).stderr.match(/^exact: /gm)).toHaveLength(1)
})
