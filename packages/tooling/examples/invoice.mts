// Reads an invoice in JSON as it comes, adds its tax, and splits it among its payers to the cent.
import * as D from 'exact-ts/decimal'
import { PositiveInt, between, nonNegative, toStandardSchema } from 'exact-ts/parse'
import { BigIntFromJson, DecimalFromJson, parseJson, stringifyJson } from 'exact-ts/parse/json'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'

const Invoice = t.type({
  id: BigIntFromJson,
  currency: t.string,
  lines: t.array(t.type({ price: nonNegative(DecimalFromJson), quantity: PositiveInt })),
  taxRate: between(DecimalFromJson, 0n, 1n),
  payers: t.array(t.string),
})
type Invoice = t.TypeOf<typeof Invoice>

interface Refusal {
  readonly message: string
}

const decode = (document: unknown): E.Either<Refusal, Invoice> => {
  const result = toStandardSchema(Invoice)['~standard'].validate(document)
  if (result.issues === undefined) return E.right(result.value)
  const [{ path, message }] = result.issues
  return E.left({ message: `${path.join('.')}: ${message}` })
}

const totalOf = ({ lines, taxRate, currency }: Invoice): E.Either<Refusal, D.Decimal> =>
  pipe(
    D.sum(lines.map(({ price, quantity }) => D.mul(price, BigInt(quantity)))),
    D.mul(D.add(taxRate, 1n)),
    D.roundToCurrency(currency, 'halfExpand'),
  )

const statementOf = (invoice: Invoice): E.Either<Refusal, string> => {
  const { id, currency, payers } = invoice
  const equalParts = payers.map(() => 1n)
  const money = D.toLocaleString({ locale: 'en-US', currency, places: 'currency' })
  return pipe(
    E.Do,
    E.apSW('places', D.currencyPlaces(currency)),
    E.apSW('total', totalOf(invoice)),
    E.bindW('shares', ({ total, places }) => D.allocateWith(total, equalParts, { places })),
    E.bindW('json', ({ total, shares }) => stringifyJson({ id, total, shares })),
    E.map(
      ({ total, shares, json }) =>
        `total ${money(total)}\nshares ${shares.map(money).join(' ')}\n${json}`,
    ),
  )
}

const text = `{
  "id": 9007199254740993,
  "currency": "USD",
  "lines": [{ "price": 19.99, "quantity": 3 }, { "price": 10.40, "quantity": 1 }],
  "taxRate": 0.0825,
  "payers": ["sales", "support", "research"]
}`

for (const json of [text, text.replace('10.40', '-10.40')])
  console.log(
    pipe(
      parseJson(json),
      E.flatMap(decode),
      E.flatMap(statementOf),
      E.getOrElse(({ message }) => `refused: ${message}`),
    ),
  )
