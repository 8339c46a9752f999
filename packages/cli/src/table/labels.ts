const TOTAL =
  '(?:grand |sub[- ]?|sous-)?tota(?:ls?|le|al|ux)|sum|(?:zwischen|gesamt|end)?summe|gesamt(?:betrag|ergebnis)?|summa|suma|somme|soma|razem|celkem|(?:ara )?toplam|összesen|yhteensä|итого?|всего|合計|合计|总计|總計|総計|小計|小计|합계|총계|(?:amount|balance) (?:due|payable)'
const FIGURE =
  '(?:opening|closing|beginning|starting|ending|previous) balance|balance (?:brought |carried )?forward|(?:anfangs|end|schluss)saldo|average|avg|mean|median|durchschnitt|mittelwert|moyenne|promedio'
const HINT = 'all|overall|net|netto|gross|brutto|balance|saldo|solde'

const whole = (words: string): RegExp => new RegExp(`^(?:${words})\\s*:?$`, 'i')

const PATTERNS = [
  // `Total`, `Summe:`, `East total`
  ['total', whole(`(?:.*\\s)?(?:${TOTAL})`)],
  // `Average`, `Opening balance`: neither a term nor a sum.
  ['figure', whole(FIGURE)],
  // `Net`, `All`: a total only where it is the sum.
  ['hint', whole(HINT)],
  // `Total March`, but `Total Wine & More` too.
  ['mention', new RegExp(`(?:^|\\s)(?:${TOTAL})[\\s:(]`, 'i')],
] as const

/** Rules out nearly every cell in one pass. */
const ANY = new RegExp(`(?:^|\\s)(?:${TOTAL}|${FIGURE}|${HINT})(?:[\\s:(]|$)`, 'i')

export type Label = (typeof PATTERNS)[number][0]

/** The strongest sign, in any cell, that a row sums up others. */
export const labelOf = (cells: ReadonlyArray<string>): Label | undefined =>
  cells.some((cell) => ANY.test(cell))
    ? PATTERNS.find(([, pattern]) => cells.some((cell) => pattern.test(cell)))?.[0]
    : undefined
