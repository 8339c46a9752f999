// Decodes an invoice with io-ts, adds its tax, and splits it among its payers to the cent.
import * as D from 'exact-ts/decimal'
import { DecimalFromString, PositiveInt, nonNegative } from 'exact-ts/parse'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'

const Invoice = t.type({
  lines: t.array(t.type({ price: nonNegative(DecimalFromString), quantity: PositiveInt })),
  tax: DecimalFromString,
  payers: t.array(t.string),
})
type Invoice = t.TypeOf<typeof Invoice>

const totalOf = ({ lines, tax }: Invoice): D.Decimal =>
  pipe(
    D.sum(lines.map(({ price, quantity }) => D.mul(price, BigInt(quantity)))),
    D.mul(D.add(tax, 1n)),
    D.round(2, 'halfExpand'),
  )

const dollars = D.toLocaleString({ locale: 'en-US', currency: 'USD' })

const statement = (invoice: Invoice): string =>
  pipe(
    totalOf(invoice),
    D.allocate(invoice.payers.map(() => 1n)),
    E.match(
      ({ message }) => message,
      (shares) => `total ${dollars(totalOf(invoice))}\nshares ${shares.map(dollars).join(' ')}`,
    ),
  )

const refusal = ([{ context }]: t.Errors): string =>
  `refused at ${context.flatMap(({ key }) => key || []).join('/')}`

for (const price of ['19.99', '1,999']) {
  const lines = [
    { price, quantity: 3 },
    { price: '10.18', quantity: 1 },
  ]
  const json: unknown = { lines, tax: '8.25%', payers: ['sales', 'support', 'research'] }
  console.log(pipe(Invoice.decode(json), E.match(refusal, statement)))
}
