import { run } from './run.js'

const sum = (rows: string, options = '') =>
  run(`sum --column 2 ${options}`.trim().split(' '), rows.replaceAll(' / ', '\n'))
const items = 'Item,Amount / a,10 / b,20'

test.each([
  ['R,Amount,I / E,10,a / E,20,b / E,30,Total / W,5,c / W,6,d / W,11,Total', '41'],
  ['D,Amount,P / 1/1,10,a / 1/2,20,b / 1/31,30,Total / 2/1,5,c', '35'],
  ['D,Amount,P / 1/1,10,a / 1/2,20,b / 1/31,30,Total / ,0.00,', '30.00'],
  ['D,Amount,P / 1/1,10,a / 1/2,20,Total Wine', '30'],
  ...['Gesamtergebnis', '総計', 'All', 'Toplam'].map((word) => [`${items} / ${word},30`, '30']),
  [`${items} / Subtotal,30 / VAT,6 / Amount due,36`, '36'],
  [`${items} / Total,30 / Balance,30`, '30'],
  [`${items} / Net,30 / VAT,6 / Gross,36`, '36'],
  ['Item,Amount (USD) / a,$10 / b,20', '30'],
])('%s adds up to %s', async (rows, total) =>
  expect(await sum(rows)).toMatchObject({ status: 0, stdout: `${total}\n` }),
)

test.each([
  [`${items} / East Total,30.67 / c,5 / Total,35`, '--total-rows skip', '35'],
  [`${items} / Total,30 / Average,15`, '--total-rows skip', '30'],
  [`${items} / Total Wine,30`, '--total-rows add', '60'],
  [`${items} / c,1.25 / Jumlah,31.25`, '--total-rows skip', '31.25'],
  ['Item,Amount / Opening balance,9 / a,1 / Closing balance,10', '--total-rows skip', '1'],
  [`${items} / Total,30 / Paid,5`, '--after-total skip', '30'],
  [`${items} / Total,30 / c,5`, '--after-total add', '35'],
  ['Item,Amount (EUR) / a,$10 / b,20', '--currency-column none', '30'],
  ['Item,Amount,In / a,1,usd / b,2,eur', '--currency-column none', '3'],
  [`${items} / c,1.5K`, '--notation compact', '1530'],
])('%s needs %s', async (rows, advice, total) => {
  expect(await sum(rows)).toMatchObject({ status: 1, stderr: expect.stringContaining(advice) })
  expect(await sum(rows, advice)).toMatchObject({ status: 0, stdout: `${total}\n` })
})

test.each([
  [`${items} / c,50¢`, 1, 'mixed units'],
  [`${items} / c,10%`, 1, 'mixed units'],
  ['Item,Amount,Qty / a,10,1 /  / Item,,Amount / c,3,5', 1, 'second table'],
  ['a,l0 / b,10', 0, 'row 1 is taken as the header'],
  ['a,pending / b,10', 0, 'row 1 is taken as the header'],
])('%s is not passed in silence', async (rows, status, message) =>
  expect(await sum(rows)).toMatchObject({ status, stderr: expect.stringContaining(message) }),
)
