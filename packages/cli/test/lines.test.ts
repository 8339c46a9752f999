import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run } from './run.js'

const folder = mkdtempSync(join(tmpdir(), 'exact-'))
afterAll(() => rmSync(folder, { recursive: true }))
const saved = (name, text) => {
  writeFileSync(join(folder, name), text)
  return join(folder, name)
}

test.each([
  [['1/6', '--format', 'd'], '', '0.1(6)\n'],
  [['-7/4', '--format', 'd', '--locale', 'de'], '', '-1,75\n'],
  [['eval', '--format', 'd'], '1/8\n22/7\n4\n', '0.125\n3.(142857)\n4\n'],
  [['sum', '--format', 'd'], '1.10\n2.20\n', '3.30\n'],
  [['sum', '--format', 'd'], '1.00\n1/3\n', '1.(3)\n'],
  [['sum'], '1½\n0,25\n', '1 3/4\n'],
  [['sum'], '\t1\n\t2\n', '3\n'],
  [['sum'], '1 1/2\t\n\t2\n', '3 1/2\n'],
  [['eval'], '1\t+\t2\n', '3\n'],
  [['sum', saved('quoted.csv', '"1,10"\n"2,20"\n')], '', '3 3/10\n'],
  [['eval', saved('calls.csv', 'hypot(3,4)\nhypot(6,8)\n'), '--digits', '2'], '', '5.0\n10\n'],
  [['eval', '--keep-rows'], '\n1\r\n\r\n2\n\n', '\n1\n\n2\n\n'],
])('exact %j on %j', async (args, input, stdout) =>
  expect(await run(args, input)).toEqual({ status: 0, stdout, stderr: '' }),
)

test('--keep-rows prints an empty line for a bad one', async () =>
  expect(await run(['eval', '--keep-rows'], '1\nx\n1\t1/2\n3')).toEqual({
    status: 1,
    stdout: '1\n\n\n3\n',
    stderr: expect.stringMatching(/^exact: line 2: [^]*exact: line 3: a tab parts columns/),
  }))

test('a period past the limit is an error', async () =>
  expect(await run(['1/1000171', '--format', 'd'])).toMatchObject({ status: 1, stdout: '' }))

describe.each(['sum', 'eval'])('%s merges no columns', (command) => {
  test.each([
    ['a.csv', '1,10\n2,20\n', /--column.*--locale.*\n {2}1: 1\n {2}2: 10\n$/],
    ['b.CSV', '5\n1,234.50\n', /--column.*--locale/],
    ['c.txt', '1\t1/2\n', /--column.*--locale/],
    ['d.txt', '1\t-2\n', /--column/],
    ['f.txt', 'id,n\n1,10\n2,20\n', /--column.*\n {2}1: id\n {2}2: n\n$/],
    ['g.csv', 'March\n\nTag;Betrag\nx;1,5\ny;2,5\n', /--column.*\n {2}1: Tag\n {2}2: Betrag\n$/],
  ])('of %s, %j', async (name, text, message) => {
    const { status, stdout, stderr } = await run([command, saved(command + name, text)])
    expect([status, stdout, stderr.match(/^exact:/gm).length]).toEqual([1, '', 1])
    expect(stderr).toMatch(message)
  })
})

test('the advice on a comma in a .csv file works', async () => {
  const file = saved('advice.csv', '1,10\n2,20\n')
  expect((await run(['sum', file, '--column', '1'])).stdout).toBe('3\n')
  expect((await run(['sum', file, '--locale', 'de-DE'])).stdout).toBe('3 3/10\n')
  expect((await run(['eval', file, '--locale', 'de-DE'])).stdout).toBe('1 1/10\n2 1/5\n')
})
