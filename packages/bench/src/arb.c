// arb NAME PRECISION: times one of Arb's functions, after one run to warm its caches. Numbers come in
// and go out a line each, as a significand in hexadecimal and a power of two; the milliseconds go first.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <arb.h>
#include <arb_hypgeom.h>

#define MAX_INPUTS 1000

static void bessel_j0(arb_t y, const arb_t x, slong precision) {
  arb_t order;
  arb_init(order);
  arb_hypgeom_bessel_j(y, order, x, precision);
  arb_clear(order);
}

static const struct {
  const char *name;
  void (*apply)(arb_t, const arb_t, slong);
} FUNCTIONS[] = {
  {"exp", arb_exp},     {"log", arb_log},         {"sin", arb_sin},   {"atan", arb_atan},
  {"gamma", arb_gamma}, {"erf", arb_hypgeom_erf}, {"zeta", arb_zeta}, {"j0", bessel_j0},
};

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  size_t chosen = 0;
  while (strcmp(FUNCTIONS[chosen].name, argv[1]) != 0)
    if (++chosen == sizeof FUNCTIONS / sizeof *FUNCTIONS) return 2;
  slong precision = atol(argv[2]), count = 0, power;

  arb_ptr xs = _arb_vec_init(MAX_INPUTS), ys = _arb_vec_init(MAX_INPUTS);
  fmpz_t significand, exponent;
  fmpz_init(significand);
  fmpz_init(exponent);
  for (char *digits; count < MAX_INPUTS && scanf("%ms %ld", &digits, &power) == 2; count++) {
    fmpz_set_str(significand, digits, 16);
    fmpz_set_si(exponent, power);
    arb_set_fmpz_2exp(xs + count, significand, exponent);
    free(digits);
  }

  double start = 0;
  for (int run = 0; run < 2; run++) {
    start = milliseconds();
    for (slong i = 0; i < count; i++) FUNCTIONS[chosen].apply(ys + i, xs + i, precision);
  }
  printf("%.6f\n", milliseconds() - start);

  for (slong i = 0; i < count; i++) {
    arf_get_fmpz_2exp(significand, exponent, arb_midref(ys + i));
    char *digits = fmpz_get_str(NULL, 16, significand);
    printf("%s %ld\n", digits, fmpz_get_si(exponent));
    flint_free(digits);
  }
  return 0;
}
