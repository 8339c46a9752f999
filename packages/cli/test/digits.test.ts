import { run } from './run.js'

const output = async (...call) => {
  const { status, stdout, stderr } = await run(...call)
  expect([status, stderr]).toEqual([0, ''])
  return stdout
}

test.each([
  ['sqrt(2) * pi', 50, '4.4428829381583662470158809900606936986146216893757'],
  ['1/8', 2, '0.12'],
  ['sqrt(1/64)', 2, '0.12'],
  ['sin(0) + log(1)', 3, '0.00'],
  ['sin(pi)', 3, '0.00'],
  ['gamma(asin(tanh(40)))', 10, '0.8905608904'],
  ['log10(0.001)', 3, '-3.00'],
  ['exp(pi * sqrt(163))', 31, '262537412640768743.9999999999993'],
  ['sin(1e300)', 5, '-0.98575'],
  ['2^(1/2) - e', 5, '-1.3041'],
  ['9^9^9', 4, '4.281e+369693099'],
  ['atan2(1, -1)', 4, '2.356'],
  ['(-pi)^3', 3, '-31.0'],
  ['gamma(1/3)', 20, '2.6789385347077476337'],
  ['zeta(3) + erf(0)', 20, '1.2020569031595942854'],
  ['jn(-1, 3)', 5, '-0.019563'],
])('%s to %d digits', async (text, digits, expected) =>
  expect(await output([text, '--digits', `${digits}`])).toBe(`${expected}\n`),
)

// The irrational values are from mpmath.
test('--digits reads tight commas, and settles exact values and those beside a bound', async () => {
  const cases = [
    ['atan2(1,2)', '0.4636476090'],
    ['atan2(1,5, 2)', '0.6435011087'],
    ['jn(1,2)', '0.1149034849'],
    ['gammaInc(2,1)', '0.7357588823'],
    ['beta(-0.5,2)', '-4.000000000'],
    ['bernoulli(1000)', '-5.318704470e+1769'],
    ['exp2(hypot(3,4))', '32.00000000'],
    ['sech(1)', '0.6480542736'],
    ['agm(1,2)', '1.456791031'],
    ['(-2)^(2*cos(0))', '4.000000000'],
    ['lgamma(1) + lgamma(2)', '0.000000000'],
    ['sin(1e5000)', '0.6861601090'],
    ['gamma(5)', '24.00000000'],
    ['log10(1000)', '3.000000000'],
    ['logBase(27,9)', '1.500000000'],
    ['binomial(10,3)', '120.0000000'],
    ['erf(100)', '0.9999999999'],
    ['-erf(100)', '-1.000000000'],
  ]
  const column = (i) => cases.map((row) => `${row[i]}\n`).join('')
  expect(await output(['eval', '--digits', '10', '--rounding', 'floor'], column(0))).toBe(column(1))
})

test.each([
  ['sin(1)^2 + cos(1)^2 - 1', /could not settle.*--effort/],
  ['logBeta(-0.5,2)', /outside the domain/],
  ['sqrt(-1)', /not a real number/],
  ['log(1 - pi)', /outside the domain/],
  ['pi/0', /zero/],
  ['exp(1e20)', /too large/],
  ['foo(1)', /unknown function "foo"/],
  ['atan2(1,000,2)', /more than one comma/],
  ['gammaInc(0,-1)', /outside the domain/],
  ['jn(1e5,100000)', /too large/],
])('%s has no digits', async (text, message) => {
  expect(await run([text, '--digits', '5'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})

test.each([
  ['sqrt(2)', '1.41'],
  ['pi', '3.14'],
  ['2^(1/3)', '1.26'],
  ['sin(1)', '0.841'],
])('%s asks for --digits, which gives them', async (text, digits) => {
  expect(await run([text])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('add --digits'),
  })
  expect(await output([text, '--digits', '3'])).toBe(`${digits}\n`)
})

test('a function needs no --digits where its value is a fraction, or --places is given', async () => {
  expect(await output(['eval'], 'sqrt(9/4)\n10! mod 11\ncos(pi/3)')).toBe('1 1/2\n10\n1/2\n')
  expect(await output(['1000 * 1.05^(1/12)', '--places', '2'])).toBe('1004.07\n')
})
