import { lazy } from '@exact-ts/core/internal'
import { isCurrencyCode } from '@exact-ts/numeral'

// The currencies that are known in any locale. A word that is as often a unit or a multiplier is
// left out (`ft`, `pound`, `kn`), or is known only before the number: `5 M$` is not 5.

export type Side = 'before' | 'after'

const words = (text: string): ReadonlyArray<string> => text.trim().split(/\s+/)

/** Each may end in a point. */
const ABBREVIATIONS = `
  zł Zł zl ZŁ Kč kč KČ Kc Ft FT kr Kr KR Dkr Nkr Skr Ikr Fr fr Frs SFr sFr Sfr lei Lei LEI leu TL
  Lek lek Lekë lekë KM din Din Rbl hrn Br Rs RS Re Rp RM Tk Nu Rf Rwf FRw Ksh KSh KShs Kshs USh TSh
  Tsh Dh DH Dhs KD BD JD QR SR LE DT Bs Gs Php PhP CFA FCFA CFPF RMB NTD NIS DM Esc ƒ Afl NAf
  р Р руб Руб РУБ грн Грн лв дин ден тг сом сум ман
  د.إ ر.س ر.ق ر.ع ر.ي د.ك د.ب د.ا د.أ د.م د.ت د.ج د.ع د.ل ج.م ج.س ل.ل ل.س रु रू र රු ரூ`

const NAMES = `
  usd eur gbp chf jpy cad aud inr pln czk sek nok dkk Eur BTC ETH S/ S/. B/.
  euro euros Euro Euros EURO dollar dollars Dollar Dollars franc francs Franken peso pesos rupee
  rupees yen Yen yuan kronor kroner złotych lari reais đ đồng
  рубль рубля рублей гривень гривен лева тенге евро ریال ريال تومان جنيه دينار درهم ש"ח ש״ח
  円 元 圆 圓 人民币 美元 欧元 日元 港元 ドル ユーロ 원 บาท ብር
  $U $US $CA $AU $NZ $HK $MX`

/** Signs that say whose they are. An ISO code may stand before a sign too, as in `SGD$`. */
const OWNED_SIGNS = `
  US$ U$ U$S CA$ CAN$ Can$ C$ AU$ A$ NZ$ HK$ SG$ S$ NT$ MX$ Mex$ R$ RD$ AR$ CL$ CO$ COL$ EC$ BZ$ TT$
  J$ N$ Z$ FJ$ GH₵ GH¢ E£ JP¥ CN¥`

const ONLY_BEFORE = 'R G$ B$ T$ L$ M$'

const usual = lazy(
  () =>
    new Set([
      ...words(NAMES),
      ...words(OWNED_SIGNS),
      ...words(ABBREVIATIONS).flatMap((word) => [word, `${word}.`]),
    ]),
)
const onlyBefore = lazy(() => new Set(words(ONLY_BEFORE)))

/** Whether a word is a currency sign, an ISO 4217 code or a usual abbreviation. */
export const isUsualCurrency = (word: string, side: Side): boolean => {
  if (/^\p{Sc}$/u.test(word) || usual().has(word) || isCurrencyCode(word)) return true
  if (side === 'before' && onlyBefore().has(word)) return true
  const [, owner, sign] = /^([A-Z]{2,3}) ?(\p{Sc})$/u.exec(word) ?? []
  return owner !== undefined && (isCurrencyCode(owner) || usual().has(owner + sign))
}
