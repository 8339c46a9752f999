import { spawnSync } from 'node:child_process'
import { run } from './run.js'

const sum = (input, options: string) => run(['sum', ...options.split(' ')], input)
const prints = (total, stderr = '') => ({ status: 0, stdout: `${total}\n`, stderr })
const fails = (message) => ({ status: 1, stdout: '', stderr: expect.stringMatching(message) })

test.each([
  ['its scale', 'Item,Price\na,1.10\nb,2.20', 'PRICE', '3.30'],
  ['a sep= line', 'sep=;\r\na,b;c\r\n1,2;1,10\r\n3,4;2,20\r\n', '2', '3.30'],
  ['semicolons and no header', 'a;1,10\nb;2,20\n', '2', '3.30'],
  ['commas in every row', 'Name, first;Sum, net\nDoe, J;1,10\nRoe, A;2,20\n', '2', '3.30'],
  ['tabs', 'a\tb\n1,5\t1/2\n2,5\t1-1/4\n', 'b', '1 3/4'],
  ['bars and space', 'a | b\nx | "1,000.5" \ny | 2\n', 'b', '1002.5'],
  ['one column of decimal commas', 'Betrag\n1,10\n2,20\n', '1', '3.30'],
  ['one column with a comma in its name', 'Net,EUR\n1,10\n2,20\n', 'net,eur', '3.30'],
  ['two bare columns', '1,10\n2,20\n', '2', '30'],
  ['a title that is the name', 'Sales,\n2024,\n\nRegion,Sales\nN,1\nS,2\n', 'sales', '3'],
  ['titles with numbers', 'Konto;123\nSaldo;9,99\n\nTag;Saldo;Text\n1.1.;1,5;x\n', '2', '1.5'],
  ['a title and no header', 'March\na,1\nb,2\n', '2', '3'],
  ['a repeated header', 'a,b\nx,1\nA,B\ny,2\n', '2', '3'],
  ['a year as a name', 'Item,2023,2024\nx,1,2\nItem,2023,2024\ny,3,4\n', '2024', '6'],
  ['quotes and line breaks', 'a,b\n"x\r\n""y"", 7",1\n5" nails,2\n"Big" Joe,4\n', 'b', '7'],
  ['a delimiter after each row', 'a,b,c\nx,1,,\ny,2,z,\n', 'b', '3'],
  ['a delimiter after the header', 'a;b;\nx;1\ny;2;\n', 'b', '3'],
  ['blank cells and rows', 'a,b\nx,\n,\n\ny,2\nz, $ - \n\x1a', 'b', '2'],
  ['amounts', 'a,b\nx,"$1,234.50"\ny,($30.00)\nz,4.50-\n', 'b', '1200.00'],
  ['exponents', 'a\n5E-3\n1.5\n', 'a', '1.505'],
  ['a payee named Total', 'a,b\nTotal Wine,5\nx,1\n', 'b', '6'],
  ['a row that happens to be the sum', 'a,b\nx,1\ny,2\nz,3\n', 'b', '6'],
  ['quarters as names', 'Q1,Q2\n1,2\n', '2', '2'],
  ['rands and no header', 'x,R2\ny,R3\n', '2', '5'],
  ['commas in its titles', 'Bank, Inc.\nMarch, 2024\nDay;Net\nx;1\n', '2', '1'],
  ['a sign and its code', 'a\n£1\nGBP 2\n', 'a', '3'],
  ['a stray zero byte', 'Item,Net\nte\0a,1\njam,2\n', 'net', '3'],
  ['no rows', 'a,b\n', 'b', '0'],
  ['a second currency column', 'Local ccy,Local,Ccy,Net\nUSD,1,EUR,1\nGBP,1,EUR,2\n', 'net', '3'],
])('a table with %s', async (_, input, column, total) =>
  expect(await sum(input, `--column ${column}`)).toEqual(prints(total)),
)

const german = 'Text;Gebühr €\r\nCafé;1.000,10 €\r\nx;–2,20 €\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
test.each(
  Object.entries({
    'UTF-8 with a mark': `\ufeffsep=;\n${german}`,
    'CR alone': german.replaceAll('\n', ''),
    'UTF-16LE': utf16(`\ufeff${german}`),
    'UTF-16BE with no mark': utf16(german).swap16(),
    'Windows-1252': Buffer.from(german.replaceAll('€', '\x80').replace('–', '\x96'), 'latin1'),
  }),
)('a table in %s', async (_, bytes) =>
  expect(await run(['sum', '--column', 'GEBÜHR €'], bytes)).toEqual(prints('997.90')),
)

test.each([
  ['a,b\nx,1\ny,2\nTotal,3\n', '3', /row 4 is left out/],
  [
    'a,b\nx,1\nSubtotal,1\ny,2\nz,3\nSubtotal,5\nGrand total:,6\n',
    '6',
    /row 3 .*\n.*row 6 .*\n.*row 7/,
  ],
  ['a,b\nx,1\n\nEnd of statement\n', '1', /row 4 is left out/],
])('rows that are left out of %j are named', async (input, total, remark) =>
  expect(await sum(input, '--column b')).toEqual(prints(total, expect.stringMatching(remark))),
)

test.each([
  ['a,b\n"x\ny",1\nz,oops\n', 'b', /^exact: row 3 \(line 4\), column 2 \("b"\): /],
  ['x,1O.5\ny,2\n', '2', /^exact: row 1, column 2: /],
  ['x,#REF!\ny,2\n', '2', /^exact: row 1, column 2: /],
  ['2024-01-01,pending\n2024-01-02,2\n', '2', /^exact: row 1, column 2: /],
  ['a,b\nx,1,234.50\n', 'b', /row 2: it has 3 cells where the table has 2/],
  ['a,b,c\nx,1,234.50,\ny,2,\n', 'b', /row 2: it has 4 cells/],
  ['a,b,c\nx,1,234.50,\n', 'b', /row 2: it has 4 cells/],
  ['a,b,\nx,1,234.50\ny,2\n', 'b', /row 2: it has 3 cells/],
  ['a,b,c\nx,1,234.50\ny,2\n', 'b', /row 3: it has 2 cells/],
  ['a,b\n"x,1\ny,2\n', 'b', /row 2: a quote/],
  ['a,b\n"x,1\n"y",2\nz,3\n', 'b', /row 2: a quote/],
  ['a,b\n",1\n",2\n', 'b', /row 2: .*stray quotes/],
  ['a;b\nx;1.50\ny;2,50\n', 'b', /row 3, .* disagree on the decimal mark/],
  ['a,b\nx,$1\ny,2\nz,€3\n', 'b', /row 4, .*mixed currencies, "€" here and "\$" in row 2/],
  ['x,1,USD\ny,2,EUR\n', '2', /row 2, column 3: mixed currencies/],
  ['a\n03/04\n', 'a', /could be a date/],
  ['a\n10-12/25\n', 'a', /could be a date/],
  ['Date\n1/2\n', 'date', /could be a date/],
  ['a,b\nx,1\n', '3', /no column 3.*\n {2}1: a\n {2}2: b\n$/],
  ['', 'a', /empty/],
  ['"a,b\nx,1\n', 'b', /quote is never closed/],
  ['"a,b\n"x",1\n', 'b', /row 1: a quote/],
  [`a\n${'x\n'.repeat(99)}`, 'a', /row 21, [^]*stopped after 20 bad rows\n$/],
])('%j has no total in column %s', async (input, column, message) =>
  expect(await sum(input, `--column ${column}`)).toEqual(fails(message)),
)

test.each([
  ['a;b\nx;1.250\ny;2\n', '--column b', { '--locale de-DE': '1252', '--locale en-US': '3.250' }],
  ['1,2;3\n4,a;6\n', '--column 2', { '--delimiter ;': '9' }],
  ['1,234.50\n2,000.25\n', '--column 1', { '--delimiter ,': '3', '--locale en': '3234.75' }],
  ['a,b,b\nx,1,2\n', '--column b', { '--column 2': '1', '--column 3': '2' }],
  ['a,b\nx,1\n', '--column c', { '--column b': '1' }],
  ['a:b\nx:1\n', '--column b', { '--delimiter :': '1' }],
  ['x,2023,2024\ny,1,2\n', '--column 2', { '--header 1': '1', '--header none': '2024' }],
  ['x,FY2024\ny,1\n', '--column 2', { '--header 1': '1' }],
  ['x,USD5\ny,1\n', '--column 2', { '--header none': '6' }],
  ['Opening,5,\na,b,c\nx,1,y\n', '--column 2', { '--header 2': '1' }],
  ['a\n12/25\n1/5\n', '--column a', { '--fractions': '17/25' }],
  ['a\n0.1(6)\n', '--column a', { '--fractions': '1/6' }],
  ['a,b\nx,1\nTotal,5\n', '--column b', { '--total-rows skip': '1', '--total-rows add': '6' }],
  ['a,b\nx,1\ny,2\n,3\n', '--column b', { '--total-rows skip': '3', '--total-rows add': '6' }],
  ['Fee,Currency\n1,USD\n2,EUR\n', '--column fee', { '--currency-column none': '3' }],
])('the advice on %j with %s works', async (input, options, totals) => {
  const refusal = await sum(input, options)
  for (const [advice, total] of Object.entries(totals)) {
    expect(refusal).toEqual(fails(advice.split(' ')[0]))
    expect(await sum(input, `${options} ${advice}`)).toEqual(prints(total))
  }
})

test('the advice on quotes works', async () => {
  expect(await sum('a,b\nx,"1,234.50"\n"""y",1\n', '--column b')).toEqual(prints('1235.50'))
})

test.each([
  ['--format s', '3 3/10'],
  ['--places 1', '3.3'],
  ['--locale de-DE', '3,30'],
])('a column with %s', async (options, total) =>
  expect(await sum('a\n1,10\n2,20\n', `--column a ${options}`)).toEqual(prints(total)),
)

test.each(['--delimiter ;', '--column 0', '--column a --delimiter ab', '--fractions=1'])(
  'sum %s is bad usage',
  async (options) => expect(await sum('1\n', options)).toMatchObject({ status: 2, stdout: '' }),
)

test('a million rows fit a small heap', () => {
  const rows = `${'2024-03-01,"Doe, J",0.10,EUR\r\n'.repeat(999)}2024-03-02,"a\r\n""b""",0.10,EUR\r\n`
  const input = `Date,Payee,Amount,Currency\r\n${rows.repeat(1000)}`
  const args = ['--max-old-space-size=24', 'dist/esm/cli/main.js', 'sum', '--column', 'amount']
  expect(spawnSync(process.execPath, args, { input, encoding: 'utf8' })).toMatchObject(
    prints('100000.00'),
  )
})
