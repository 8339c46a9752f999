"""Expected values for the playground's check, from Python's fractions and decimal, MPFR and GMP.

Reads a JSON list [function, argument, ...] and prints the function's result as JSON.
"""

import decimal
import json
import math
import sys
from fractions import Fraction

import gmpy2

# An irrational is stood in for by a fraction this close to it, which is far more than is compared.
gmpy2.get_context().precision = 8000
NAMES = {**vars(gmpy2), "Q": Fraction}
MODES = {"halfEven": decimal.ROUND_HALF_EVEN, "floor": decimal.ROUND_FLOOR, "expand": decimal.ROUND_UP}
LONGEST_PERIOD = 100_000


def mixed(x):
    whole, part = divmod(abs(x), 1)
    return "-" * (x < 0) + (" ".join(str(piece) for piece in (whole, part) if piece) or "0")


def long_division(x):
    whole, left = divmod(abs(x.numerator), x.denominator)
    start, digits, seen = "-" * (x < 0) + str(whole), [], {}
    while left and left not in seen:
        if len(digits) > LONGEST_PERIOD:
            return "cut", f"{start}.{''.join(digits[:60])}…"
        seen[left] = len(digits)
        digit, left = divmod(10 * left, x.denominator)
        digits.append(str(digit))
    if left:
        digits = [*digits[: seen[left]], "(", *digits[seen[left] :], ")"]
    return "exact", start + "." * bool(digits) + "".join(digits)


def continued(x, count):
    terms, n, d = [], x.numerator, x.denominator
    while d and len(terms) < count:
        terms.append(str(n // d))
        n, d = d, n % d
    first, *rest = terms + ["…"] * bool(d)
    return "cut" if d else "exact", f"[{first}; {', '.join(rest)}]" if rest else f"[{first}]"


def significant(x, count, mode):
    """Laid out as by JavaScript's toPrecision."""
    rounded = decimal.Context(count, MODES[mode]).divide(x.numerator, x.denominator)
    power = rounded.adjusted()
    text = f"{rounded:.{count - 1 - power}f}" if -7 < power < count else f"{rounded:.{count - 1}e}"
    return "exact" if Fraction(rounded) == x else "rounded", text


def forms(formula, digits, mode, terms):
    """The standing and the text of each form of a value."""
    value = eval(formula, NAMES)
    is_rational = isinstance(value, Fraction)
    x = Fraction(*map(int, value.as_integer_ratio()))
    try:
        double = float(x)
    except OverflowError:
        double = math.inf if x > 0 else -math.inf
    answer = dict.fromkeys(["fraction", "mixed", "decimal", "stored", "error"], ("none", None))
    answer["continued"] = continued(x, terms)
    answer["digits"] = significant(x, digits, mode)
    answer["double"] = "exact" if double == x else "rounded", repr(double).replace("inf", "Infinity")
    if is_rational:
        answer.update(fraction=("exact", str(x)), mixed=("exact", mixed(x)), decimal=long_division(x))
    if math.isfinite(double):
        error = Fraction(double) - x
        answer["stored"] = long_division(Fraction(double))
        answer["error"] = ("exact", str(error)) if is_rational else significant(error, 20, "halfEven")
    return answer


def all_forms(cases):
    return [forms(*case) for case in cases]


def is_factorization(formula, powers):
    primes = [int(prime) for prime, _ in powers]
    product = math.prod(int(prime) ** exponent for prime, exponent in powers)
    is_sorted = primes == sorted(set(primes))
    return is_sorted and all(map(gmpy2.is_prime, primes)) and product == eval(formula, NAMES)


def times(k, point, a, n):
    """A multiple of a point of a curve modulo n, with None for infinity. Raises if a slope has no value."""

    def add(p, q):
        if p is None or q is None:
            return p or q
        if p[0] == q[0] and (p[1] + q[1]) % n == 0:
            return None
        rise, run = (3 * p[0] ** 2 + a, 2 * p[1]) if p == q else (q[1] - p[1], q[0] - p[0])
        slope = rise * pow(run, -1, n)
        x = (slope**2 - p[0] - q[0]) % n
        return x, (slope * (p[0] - x) - p[1]) % n

    total = None
    for bit in bin(k)[2:]:
        total = add(add(total, total), point if bit == "1" else None)
    return total


def proven_chain(certificate):
    """The primes of a certificate in PARI's form. Raises unless it proves the first."""
    steps = json.loads(certificate)
    chain = [steps[0][0]]
    for n, trace, cofactor, a, (x, y) in steps:
        q, left = divmod(n + 1 - trace, cofactor)
        b = y * y - x**3 - a * x
        assert n == chain[-1] and left == 0 and q > (math.isqrt(math.isqrt(n)) + 2) ** 2
        assert math.gcd(n, 6 * (4 * a**3 + 27 * b * b)) == 1
        point = times(cofactor, (x, y), a, n)
        assert point is not None and times(q, point, a, n) is None
        chain.append(q)
    assert chain[-1] < 2**64 and gmpy2.is_prime(chain[-1])
    return [str(prime) for prime in chain]


def spiral(formula, rings):
    """Each cell's number and whether it is prime, by walking: turn left wherever that cell is free."""
    n, cells, (x, y), (dx, dy) = eval(formula, NAMES), {}, (0, 0), (0, -1)
    while max(abs(x), abs(y)) <= rings:
        cells[f"{x},{y}"] = str(n), n > 1 and gmpy2.is_prime(n)
        if f"{x - dy},{y + dx}" not in cells:
            dx, dy = -dy, dx
        n, x, y = n + 1, x + dx, y + dy
    return cells


name, *arguments = json.load(sys.stdin)
json.dump(globals()[name](*arguments), sys.stdout)
