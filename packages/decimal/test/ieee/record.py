"""Prints cases for decimal/ieee, with the answers and flags of Python's decimal module and mpmath.

    python3 record.py > recorded.txt

A line is `function operands... @ precision rounding emin emax clamp = result flags`. Operands are
drawn from a seed, in narrow contexts, where most results are near an edge. Of each kind of case, by
its operands' and result's classes and its flags, only a few are kept. An argument multiplies them.
"""

import _pydecimal
import decimal
import operator
import random
import re
import sys
from collections import Counter
from decimal import Decimal

import mpmath

MODES = {
    'ceil': 'ROUND_CEILING', 'floor': 'ROUND_FLOOR', 'expand': 'ROUND_UP', 'trunc': 'ROUND_DOWN',
    'halfExpand': 'ROUND_HALF_UP', 'halfTrunc': 'ROUND_HALF_DOWN', 'halfEven': 'ROUND_HALF_EVEN',
    'zeroFiveUp': 'ROUND_05UP',
}
FLAGS = {
    'InvalidOperation': 'v', 'DivisionByZero': 'z', 'Overflow': 'o', 'Underflow': 'u',
    'Inexact': 'i', 'Subnormal': 's', 'Clamped': 'c', 'Rounded': 'r',
}
SCALE = int(sys.argv[1]) if len(sys.argv) > 1 else 1

draw = random.Random()


def signed(text):
    return draw.choice(['', '-']) + text


def number(c):
    """Zeros, powers of ten, runs of nines and ties are common, as are the ends of the range."""
    if draw.random() < 0.12:
        return signed(draw.choice(['Inf', 'Inf', 'Inf', 'NaN', 'NaN12', 'sNaN', 'sNaN34567']))
    size = draw.randint(1, c.prec + 2)
    digits = draw.choice([
        0, 1, 10 ** (size - 1), 10 ** size - 1, draw.randrange(10 ** c.prec) * 10 + 5,
        draw.randint(1, 9) * 10 ** draw.randint(0, 2), *(draw.randrange(10 ** size) for _ in 'abc'),
    ])
    edge = draw.choice([0, 0, 0, 0, c.Etiny(), c.Emin, c.Etop(), c.Emax])
    return signed(f'{digits}E{edge + draw.randint(-3, 2)}')


def count(c):
    limit = draw.choice([c.prec, c.prec, 2 * (c.Emax + c.prec)])
    whole = draw.choice([limit, limit + 1, draw.randint(0, limit), draw.randint(0, limit)])
    return signed(str(whole)) if draw.random() < 0.85 else number(c)


def logical(c):
    return f'{draw.getrandbits(c.prec):b}' if draw.random() < 0.8 else number(c)


def exponent(c):
    return signed(draw.choice(['0.5', '0.25', '1.5', '2.0', '3', '2', '1E+1', number(c).lstrip('-')]))


def base(c):
    return signed(draw.choice(['4', '0.25', '1.00', '20', '0.0016', *[number(c).lstrip('-')] * 4]))


def moderate(c):
    return signed(f'{draw.randint(1, 9999)}E{draw.choice([-2, -3, -4, -4, -5, -12])}')


def text(c):
    odd = ['.5', '5.', '.', '+1e+2', '1e', 'e1', '1.2.3', '--1', '1-', 'x1', '1x', '0x10', 'inf', 'Infinit',
           '-INFINITY', 'nan0', 'NaN123', 'snan1234', 'NaN1.5', '00.0100', '1e-99', '1e99', '12.345e10']
    return draw.choice([number(c), draw.choice(odd)])


def rescale(c, x, y):
    if y.is_finite() and not x.is_nan():
        if y != y.to_integral_value() or abs(y) > 999:
            return c.divide(0, 0)
        y = Decimal(f'1E{int(y)}')
    return c.quantize(x, y)


def trim(_, x):
    if not x.is_finite():
        return x
    short = x.normalize(decimal.Context(prec=99))
    return x.quantize(1) if x.as_tuple().exponent <= 0 < short.as_tuple().exponent else short


def ulp(c, x):
    """The gap above the magnitude, once that is cut to the precision, had the range no top."""
    if not x.is_finite():
        return c.abs(x)
    wide = decimal.Context(prec=c.prec, Emin=c.Emin, rounding='ROUND_DOWN', traps=[])
    return (wide.next_plus(wide.abs(x)) - wide.abs(x)).normalize()


def by_value(test):
    return lambda _, x, y: not (x.is_nan() or y.is_nan()) and test(x, y)


def by_mpmath(function):
    def rounded(c, *operands):
        with mpmath.workdps(150):
            result = function(*(mpmath.mpf(str(x)) for x in operands))
            if isinstance(result, mpmath.mpc):
                return c.divide(0, 0)
            # An exact result's exponent is a matter of convention, which the tests spell out.
            return None if mpmath.isinf(result) or mpmath.isint(result) else c.plus(Decimal(str(result)))
    return rounded


def power(c, x, y):
    """The C module's power is only almost always correctly rounded; the Python one's always is."""
    slow = _pydecimal.Context(c.prec, c.rounding, c.Emin, c.Emax, clamp=c.clamp, flags=[], traps=[])
    result = slow.power(_pydecimal.Decimal(str(x)), _pydecimal.Decimal(str(y)))
    for flag, raised in slow.flags.items():
        c.flags[getattr(decimal, flag.__name__)] = bool(raised)
    return Decimal(str(result))


ONE, TWO = [number], [number, number]

# Each function's oracle, as a method of the context or a function of it, and how to draw its operands.
ROUNDING = {
    'abs': ('abs', ONE), 'plus': ('plus', ONE), 'minus': ('minus', ONE), 'reduce': ('normalize', ONE),
    'round': (lambda c, x: c.plus(x) if x.is_nan() else c.create_decimal(x), ONE),
    'add': ('add', TWO), 'sub': ('subtract', TWO), 'mul': ('multiply', TWO), 'fma': ('fma', TWO + ONE),
    'div': ('divide', TWO), 'divInteger': ('divide_int', TWO), 'rem': ('remainder', TWO),
    'remainder': ('remainder_near', TWO), 'sqrt': ('sqrt', ONE),
    'quantize': ('quantize', TWO), 'rescale': (rescale, [number, count]),
    'roundToIntegral': ('to_integral_value', ONE), 'roundToIntegralExact': ('to_integral_exact', ONE),
    'logb': ('logb', ONE), 'scaleb': ('scaleb', [number, count]),
    'nextUp': ('next_plus', ONE), 'nextDown': ('next_minus', ONE), 'nextToward': ('next_toward', TWO),
    'ulp': (ulp, ONE), 'classify': ('number_class', ONE),
    'and': ('logical_and', [logical] * 2), 'or': ('logical_or', [logical] * 2),
    'xor': ('logical_xor', [logical] * 2), 'invert': ('logical_invert', [logical]),
    'shift': ('shift', [number, count]), 'rotate': ('rotate', [number, count]),
    'compareQuiet': ('compare', TWO), 'compareSignal': ('compare_signal', TWO),
    'min': ('min', TWO), 'max': ('max', TWO),
    'minMagnitude': ('min_mag', TWO), 'maxMagnitude': ('max_mag', TWO),
    'exp': ('exp', ONE), 'ln': ('ln', ONE), 'log10': ('log10', ONE), 'pow': (power, [base, exponent]),
    'log2': (by_mpmath(lambda x: mpmath.log(x, 2)), [moderate]),
    'atan2': (by_mpmath(mpmath.atan2), [moderate] * 2), 'pi': (by_mpmath(lambda: +mpmath.pi), []),
    **{name: (by_mpmath(getattr(mpmath, name)), [moderate])
       for name in 'sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh'.split()},
    'fromString': ('create_decimal', [text]),
    'maxValue': (lambda c: c.copy().next_minus(Decimal('Inf')), []),
    'minValue': (lambda c: c.copy().next_plus(0), []),
    'minNormal': (lambda c: Decimal(f'1E{c.Emin}'), []),
    'epsilon': (lambda c: decimal.Context(c.prec).next_plus(1) - 1, []),
    'halfEpsilon': (lambda c: (decimal.Context(c.prec).next_plus(1) - 1) / 2, []),
}
WITHOUT_CONTEXT = {
    'copy': ('copy_decimal', ONE), 'copyAbs': ('copy_abs', ONE), 'copyNegate': ('copy_negate', ONE),
    'copySign': ('copy_sign', TWO), 'trim': (trim, ONE), 'sameQuantum': ('same_quantum', TWO),
    'isFinite': ('is_finite', ONE), 'isInfinite': ('is_infinite', ONE), 'isNaN': ('is_nan', ONE),
    'isSignalling': ('is_snan', ONE), 'isSignNegative': ('is_signed', ONE), 'isZero': ('is_zero', ONE),
    'compare': ('compare_total', TWO), 'compareMagnitude': ('compare_total_mag', TWO),
    'equals': (by_value(operator.eq), TWO), 'lt': (by_value(operator.lt), TWO),
    'lte': (by_value(operator.le), TWO), 'gt': (by_value(operator.gt), TWO),
    'gte': (by_value(operator.ge), TWO),
    'compareValues': (lambda _, x, y: 'none' if x.is_nan() or y.is_nan() else x.compare(y), TWO),
    'toSciString': ('to_sci_string', ONE), 'toEngString': ('to_eng_string', ONE),
}


def kind(x):
    if not isinstance(x, Decimal):
        return re.sub(r'\d+', '0', str(x))
    return 'NaN' if x.is_nan() else 'infinite' if x.is_infinite() else 'finite' if x else 'zero'


def cases(name, oracle, makers):
    draw.seed(name)
    seen = Counter()
    for _ in range(1500 * SCALE):
        mode = draw.choice(list(MODES))
        precision, emax = draw.choice([1, 2, 3, 3, 4, 5, 9]), draw.choice([9, 9, 20])
        c = decimal.Context(precision, MODES[mode], draw.randint(0, 1) - emax, emax,
                            clamp=draw.randint(0, 1), flags=[], traps=[])
        operands = [make(c) if make is text else Decimal(make(c)) for make in makers]
        if makers == TWO and operands[0].is_finite() and draw.random() < 0.2:
            operands[1] = operands[0] * Decimal(draw.choice(['1', '-1', '1.0', '-1.00', '2', '0.4']))
        result = getattr(c, oracle)(*operands) if isinstance(oracle, str) else oracle(c, *operands)
        flags = ''.join(letter for flag, letter in FLAGS.items() if c.flags[getattr(decimal, flag)])
        classes = tuple(map(kind, operands))
        is_ordinary = all(k == 'finite' for k in classes)
        key = ('NaN', flags) if 'NaN' in classes else (classes, kind(result), flags)
        seen[key] += 1
        wanted = 8 if is_ordinary else 2 if 'NaN' in classes or len(makers) < 2 else 1
        if result is not None and seen[key] <= SCALE * wanted:
            context = ['@', precision, mode, c.Emin, emax, c.clamp] if name in ROUNDING else []
            yield ' '.join(map(str, [name, *operands, *context, '=', result, flags])).rstrip()


decimal.getcontext().prec = 99
for name, (oracle, makers) in {**ROUNDING, **WITHOUT_CONTEXT}.items():
    print(*dict.fromkeys(cases(name, oracle, makers)), sep='\n')
