export const HELP = `Usage:
  exact EXPRESSION          the exact value, as in: exact "2 3/4 + 1/2"
  exact eval [FILE]         the value of the expression on each line
  exact sum [FILE]          the total of the numbers, one on each line
  exact sum [FILE] --column NAME|N
                            the total of a column of a CSV or TSV table
  exact factor [N...]       the prime factors of each N, or of each word of standard input
  exact primes [LOW] HIGH   the primes in a range, one on each line
  exact count [LOW] HIGH    how many primes there are in a range
  exact nth N               the N-th prime
  exact isprime N...        whether each N is prime
  exact prove N             a certificate that N is prime, in the form of PARI/GP
  exact verify [FILE]       check a certificate, in that form or as JSON
  exact                     a short tour

With no FILE, standard input is read. N, LOW and HIGH may be expressions, such as 2^128+1.

Options:
  --format S|s|Z|z|v|d S as written; s simplified and mixed (the default); Z and z the same with a
                       leading zero; v one vulgar fraction; d an exact decimal, as in 0.1(6) (the
                       default for a column of decimals)
  --places N           print a decimal with N places
  --digits N           print N significant digits, all correct; for expressions with pi, e,
                       sqrt, exp, log, sin, gamma, zeta and the other real functions, as in atan2(1,2)
  --rounding MODE      halfEven (the default), halfExpand, floor, ceil, trunc, and others
  --locale TAG         read numbers, and print decimals, as a locale does: de-DE, en-IN
  --keep-rows          eval: print an empty line for each blank or bad one
  --exponents          factor: print a repeated prime as a power, as in 2^3
  --effort X           spend X times the default work on factors, proofs or digits before giving up
  --threads N          factor, primes, and count over a narrow range: work on N threads
  --help, --version

With --column, where the table leaves a doubt:
  --delimiter SIGN     what parts the cells: ',' ';' '|' tab, or another sign
  --header ROW|none    the row that names the columns; the rows above it are left out
  --currency-column NAME|N|none
                       the column that gives each row's currency
  --total-rows skip|add
                       what to do with a row that seems to be a total of those above it
  --after-total skip|add
                       what to do with the rows after the last total
  --notation compact   read 1.5K as 1500
  --fractions          read 12/25 and 0.1(6) as fractions, not as a date or a measurement

Exit status: 0 on success, 1 for bad input, 2 for bad usage, 130 if interrupted.
`
