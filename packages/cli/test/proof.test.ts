import { CertificateFromStruct } from '@exact-ts/parse'
import { prove } from '@exact-ts/primes/proof'
import { value } from '../../tooling/test/support.js'
import { run } from './run.js'

const PRIME = 2n ** 89n - 1n
const verdict = { status: 0, stdout: `${PRIME} is prime\n`, stderr: '' }

test('verify accepts what prove prints, and the stored form', async () => {
  const { stdout } = await run(['prove', '2^89-1'])
  expect(stdout).toMatch(new RegExp(`^\\[\\[${PRIME}, .*\\]\\]\\]\\n$`))
  expect(await run(['verify'], stdout)).toEqual(verdict)
  expect(await run(['verify', '-'], `\ufeff${stdout}`)).toEqual(verdict)
  const json = JSON.stringify(CertificateFromStruct.encode(value(prove(PRIME))), null, 2)
  expect(await run(['verify'], json)).toEqual(verdict)
})

test.each([
  [['prove', '2^67-1'], '', /147573952589676412927 is not prime/],
  [['prove', '1/2'], '', /not an integer/],
  [['prove', '2^521-1', '--effort', '1e-6'], '', /more work than --effort allows/],
  [['verify'], '', /found the end/],
  [['verify'], '91', /ends at 91/],
  [['verify'], '[[101, 1, 1, 1, [1, 1]]]', /step 1, the point has the wrong order/],
  [['verify', '--effort', '1e-12'], '[[101, 1, 1, 1, [1, 1]]]', /set --effort to 1/],
  [['verify'], '{"prime"', /not JSON/],
  [['verify'], '{"prime":"7","steps":[{"n":7}]}', /steps\.0\.n: expected a string/],
  [['verify', 'no-such-file'], '', /cannot read no-such-file/],
])('exact %j fails on %j', async (words, input, message) => {
  expect(await run(words, input)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
