import { type Result, brief, outOfDomain, right } from '@exact-ts/core/internal'

// ISO 4217's list one of June 2024, with XAD and XCG, which came later. A code that is withdrawn
// stays here (ANG, BGN, CUC), as the accounts that were kept in it do.

/** The codes by their minor unit: the index is the number of places. */
const BY_PLACES: readonly string[] = [
  'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  '',
  `AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BOV BRL BSD BTN BWP BYN BZD
   CAD CDF CHE CHF CHW CNY COP COU CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL
   GHS GIP GMD GTQ GYD HKD HNL HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD
   LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN
   PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB
   TJS TMT TOP TRY TTD TWD TZS UAH USD USN UYU UZS VED VES WST XAD XCD XCG YER ZAR ZMW ZWG`,
  'BHD IQD JOD KWD LYD OMR TND',
  'CLF UYW',
]

/** Metals, units of account, and the codes for testing and for no currency. */
const NO_MINOR_UNIT = 'XAG XAU XBA XBB XBC XBD XDR XPD XPT XSU XTS XUA XXX'

const lists = (codes: string, code: string): boolean =>
  /^[A-Z]{3}$/.test(code) && codes.includes(code)

/** Whether ISO 4217 has the code, in upper case as it is written there. */
export const isCurrencyCode = (code: string): boolean =>
  lists(NO_MINOR_UNIT, code) || BY_PLACES.some((codes) => lists(codes, code))

/** The places of a currency's minor unit. The code may be in either case, as in `Intl`. */
export const minorUnit = (code: string): Result<number> => {
  const upper = /^[a-z]{3}$/i.test(code) ? code.toUpperCase() : ''
  const places = BY_PLACES.findIndex((codes) => lists(codes, upper))
  if (places >= 0) return right(places)
  return outOfDomain(
    lists(NO_MINOR_UNIT, upper)
      ? `ISO 4217 gives ${upper} no minor unit`
      : `${brief(code)} is not a current ISO 4217 currency code`,
  )
}
