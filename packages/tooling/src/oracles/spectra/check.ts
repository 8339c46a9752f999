import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as C from '@exact-ts/linalg/complex'
import * as R from '@exact-ts/linalg/real'
import type { NumericError } from '@exact-ts/core'
import fc from 'fast-check'
import type { Either } from 'fp-ts/lib/Either.js'
import { type Verdict, expecting } from '../../conformance/Suite.js'
import { SEED, pari } from '../programs.js'
import { type Entries, hardFamilies } from './families.js'

// PARI factors the exact characteristic polynomial and finds its roots to thousands of bits. A true vector
// comes from a step of inverse iteration at that precision. Each judge gives "ok", or what is wrong.
const JUDGES = `default(realbitprecision, 6000);
clean = (z -> my(c = (x -> if(abs(x) < abs(z) >> 5000, 0, x))); c(real(z)) + I * c(imag(z)));
roots = (m -> my(f = factor(charpoly(m)), r = []); for(i = 1, #f~, for(k = 1, f[i, 2], r = concat(r, apply(clean, Vec(polroots(f[i, 1])))))); r);
near = ((x, t, p) -> if(t == 0, x == 0, abs(x - t) < 2^(exponent(t) + 1 - p)));
agree = ((x, t, p) -> near(real(x), real(t), p) && near(imag(x), imag(t), p));
alone = ((r, t, p) -> #select(s -> abs(s - t) <= abs(t) >> p, r) == 1);
along = ((m, t, x, p) -> my(y = matsolve(bitprecision(1. * m - bitprecision(t + 2.^-3000, 16000), 16000), x)); norml2(x - y * (conj(y)~ * x) / norml2(y)) < 4^(2 - p));
small = ((e, m, p) -> norml2(e) <= norml2(m) * 4^(3 - p));
unitary = ((q, p) -> small(conj(q)~ * q - 1, matid(#q), p));
eig = ((m, p, d, x, y) -> my(r = roots(m), left = r); for(k = 1, #d, my(i = 0, t); for(j = 1, #left, if(agree(d[k], left[j], p), i = j)); if(!i, return(Str("value ", k))); t = left[i]; left = left[^i];
  if(abs(norml2(x[, k]) - 1) + abs(norml2(y[k, ]) - 1) > 2^(4 - p) || !small((m - t) * x[, k], m, p) || !small(y[k, ] * (m - t), m, p), return(Str("residual ", k)));
  if(alone(r, t, p - 2) && !(along(m, t, x[, k], p) && along(m~, t, y[k, ]~, p)), return(Str("vector ", k)))); "ok");
eigh = ((m, p, d, x) -> my(r = vecsort(real(roots(m)))); for(k = 1, #r, if(!near(d[k], r[k], p), return(Str("value ", k)));
  if(alone(r, r[k], p - 2) && !along(m, r[k], x[, k], p), return(Str("vector ", k))));
  if(unitary(x, p) && small(m * x - x * matdiagonal(d), m, p), "ok", "residual"));
svd = ((m, p, d, u, v, e) -> my(g = conj(m)~ * m, r = vecsort(real(roots(g)), , 4)); for(k = 1, #d, if(!near(d[k], sqrt(r[k]), p) || !near(e[k], sqrt(r[k]), p), return(Str("value ", k)));
  if(alone(r, r[k], p - 3) && !along(g, r[k], v[, k], p), return(Str("vector ", k))));
  if(!near(e[#e], sqrt(r[1]), p), "norm", unitary(u, p) && unitary(v, p) && small(m * v - u * matrix(#u, #v, i, j, if(i == j, d[i])), m, p), "ok", "residual"))`.replaceAll(
  '\n',
  ' ',
)

type Entry = B.Float | Z.Complex

const text = (x: Entry): string =>
  're' in x
    ? `${text(x.re)}+I*${text(x.im)}`
    : B.isFinite(x)
      ? `(${x.sign})*${x.significand}*2^${x.exponent}`
      : 'oo'

const list = (xs: ReadonlyArray<Entry>): string => `[${xs.map(text).join()}]`

const grid = (m: R.Matrix<Entry>): string => `[${R.toRows(R.map(m, text)).join(';')}]`

/** The name of each function that applies, and a call of its judge; a refusal fails. */
const questionsFor = <A extends Entry>(
  L: Pick<
    R.Operations<A>,
    'eig' | 'eigh' | 'svd' | 'singularValues' | 'normTwo' | 'conjugateTranspose'
  >,
  m: R.Matrix<A>,
  context: B.Context,
): ReadonlyArray<readonly [string, string]> => {
  const ask = <T>(
    name: string,
    result: Either<NumericError, T>,
    show: (value: T) => string[],
  ): readonly [string, string] => [
    name,
    result._tag === 'Left'
      ? `"${result.left._tag}"`
      : `${name}(${[grid(m), context.precision, ...show(result.right)].join()})`,
  ]
  const isHermitian = pari([`${grid(m)} == ${grid(L.conjugateTranspose(m))}`])[0] === '1'
  const [values, norm] = [L.singularValues(m, context), L.normTwo(m, context)]
  const others =
    values._tag === 'Right' && norm._tag === 'Right' ? list([...values.right, norm.right]) : '[]'
  return [
    ask('svd', L.svd(m, context), ({ u, values, v }) => [list(values), grid(u), grid(v), others]),
    ...(m.rows === m.columns
      ? [
          ask('eig', L.eig(m, context), ({ values, right, left }) => [
            list(values),
            grid(right),
            grid(left),
          ]),
        ]
      : []),
    ...(isHermitian
      ? [ask('eigh', L.eigh(m, context), ({ values, vectors }) => [list(values), grid(vectors)])]
      : []),
  ]
}

const questionsOn = (
  [re, im]: Entries,
  context: B.Context,
): ReadonlyArray<readonly [string, string]> => {
  const m = R.makeBy(re.length, re[0].length, (i, j) => B.fromNumber(re[i][j]))
  return im
    ? questionsFor(
        C,
        R.map(m, (x, i, j) => Z.make(x, B.fromNumber(im[i][j]))),
        context,
      )
    : questionsFor(R, m, context)
}

const SETTINGS: ReadonlyArray<readonly [size: number, options: B.ContextOptions]> = [
  [4, { precision: 53 }],
  [5, { precision: 700, rounding: 'ceil' }],
  [7, { precision: 8, rounding: 'floor' }],
  [6, { precision: 200 }],
  [11, { precision: 53 }],
]

/** Eigenvalues, singular values and their vectors against PARI/GP. */
export function* spectra(): Generator<Verdict> {
  const draws = fc.infiniteStream(fc.noBias(fc.integer()))
  const [stream] = fc.sample(draws, { seed: SEED, numRuns: 1 })
  const random = (): number => (stream.next().value as number) / (2 ** 31 + 1)
  for (const [size, options] of SETTINGS)
    for (const [family, entries] of Object.entries(hardFamilies(size, random))) {
      const questions = questionsOn(entries, B.context(options))
      const [, ...answers] = pari([
        `eval(${JSON.stringify(`${JUDGES}; 0`)})`,
        ...questions.map(([, call]) => call),
      ])
      for (const [k, [name]] of questions.entries())
        yield expecting(
          `${name}, ${family}, ${size} rows, ${options.precision} bits`,
          answers[k],
          'ok',
        )
    }
}
