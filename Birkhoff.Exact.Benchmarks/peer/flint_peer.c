/* Times FLINT on a problem that workload.py printed: flint_peer FILE [SECONDS] [--print].
   A run goes from parsed conditions to coefficients in lowest terms, on 1, x, ..., x^(N-1).
   It prints the median milliseconds of FLINT's fastest route, the peak memory in KiB, and that route's name.
   Build: cc -O2 flint_peer.c -o flint_peer -lflint -lgmp   (Debian: libflint-dev) */
#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MOST 8192
typedef struct { fmpq_t node, value; int terms; long weight[4], order[4]; } condition;
static condition rows[MOST];
static long n;

static void read_number(fmpq_t out, const char *text) {
  char *digits = malloc(strlen(text) + 1), *end = digits;
  long places = -1;
  for (; *text && *text != ')' && *text != '\n'; text++)
    if (*text == '.') places = 0;
    else if (*text != ' ') { *end++ = *text; places += places >= 0; }
  *end = 0;
  fmpq_init(out);
  fmpq_set_str(out, digits, 10);
  if (places > 0) { fmpz_set_ui(fmpq_denref(out), 10); fmpz_pow_ui(fmpq_denref(out), fmpq_denref(out), places); }
  fmpq_canonicalise(out);
  free(digits);
}

static void read_condition(condition *c, char *at) {
  for (long sign = 1;; at += 2) {
    long weight = *at == 'p' ? 1 : strtol(at, &at, 10), order = 0;
    for (at = strchr(at, 'p') + 1; *at == '\''; at++) order++;
    if (*at == '^') { order = strtol(at + 2, &at, 10); at++; }
    read_number(c->node, at + 1);
    c->weight[c->terms] = sign * weight;
    c->order[c->terms++] = order;
    at = strchr(at, ')') + 2;
    if (*at == '=') break;
    sign = *at == '-' ? -1 : 1;
  }
  read_number(c->value, at + 1);
}

/* The Vandermonde system over the integers: each row is scaled by its denominators. */
static void build(fmpz_mat_t A, fmpz_mat_t B) {
  fmpz *power = _fmpz_vec_init(n);
  fmpz_t t;
  fmpz_init(t);
  for (long i = 0; i < n; i++) {
    condition *c = rows + i;
    fmpz_pow_ui(power, fmpq_denref(c->node), n - 1);
    fmpz_mul(fmpz_mat_entry(B, i, 0), power, fmpq_numref(c->value));
    fmpz_mul(power, power, fmpq_denref(c->value));
    for (long e = 1; e < n; e++) {
      fmpz_divexact(power + e, power + e - 1, fmpq_denref(c->node));
      fmpz_mul(power + e, power + e, fmpq_numref(c->node));
    }
    for (int j = 0; j < c->terms; j++) {
      long k = c->order[j];
      fmpz_fac_ui(t, k);
      fmpz_mul_si(t, t, c->weight[j]);
      for (long e = k; e < n; e++) {
        fmpz_addmul(fmpz_mat_entry(A, i, e), t, power + e - k);
        fmpz_mul_ui(t, t, e + 1);
        fmpz_divexact_ui(t, t, e + 1 - k);
      }
    }
  }
  fmpz_clear(t);
  _fmpz_vec_clear(power, n);
}

static int by_matrix(fmpq_mat_t X, int (*solve)(fmpq_mat_t, const fmpz_mat_t, const fmpz_mat_t)) {
  fmpz_mat_t A, B;
  fmpz_mat_init(A, n, n);
  fmpz_mat_init(B, n, 1);
  build(A, B);
  int solved = solve(X, A, B);
  fmpz_mat_clear(A);
  fmpz_mat_clear(B);
  return solved;
}

static int dixon(fmpq_mat_t X) { return by_matrix(X, fmpq_mat_solve_fmpz_mat_dixon); }
static int multi_mod(fmpq_mat_t X) { return n <= 128 && by_matrix(X, fmpq_mat_solve_fmpz_mat_multi_mod); }
static int fraction_free(fmpq_mat_t X) { return n <= 64 && by_matrix(X, fmpq_mat_solve_fmpz_mat_fraction_free); }

/* FLINT's own interpolation, where every condition is an integer value at an integer node. */
static int interpolate(fmpq_mat_t X) {
  for (long i = 0; i < n; i++)
    if (rows[i].terms > 1 || rows[i].order[0] || rows[i].weight[0] != 1 ||
        !fmpz_is_one(fmpq_denref(rows[i].node)) || !fmpz_is_one(fmpq_denref(rows[i].value))) return 0;
  fmpz *xs = _fmpz_vec_init(n), *ys = _fmpz_vec_init(n);
  fmpq_poly_t p;
  fmpq_poly_init(p);
  for (long i = 0; i < n; i++) { fmpz_set(xs + i, fmpq_numref(rows[i].node)); fmpz_set(ys + i, fmpq_numref(rows[i].value)); }
  fmpq_poly_interpolate_fmpz_vec(p, xs, ys, n);
  for (long i = 0; i < n; i++) fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(X, i, 0), p, i);
  fmpq_poly_clear(p);
  _fmpz_vec_clear(xs, n);
  _fmpz_vec_clear(ys, n);
  return 1;
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

/* Not getrusage, whose peak includes that of the process which started this one. */
static long peak_kib(void) {
  char line[256];
  long peak = 0;
  FILE *status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &peak);
  return peak;
}

static int ascending(const void *a, const void *b) { return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b); }

int main(int argc, char **argv) {
  FILE *file = argc > 1 ? fopen(argv[1], "r") : NULL;
  if (!file) return fputs("usage: flint_peer FILE [SECONDS] [--print]\n", stderr), 2;
  char *line = NULL;
  for (size_t size = 0; n < MOST && getline(&line, &size, file) > 1;) read_condition(rows + n++, line);

  struct { const char *name; int (*run)(fmpq_mat_t); } routes[] = {
      {"interpolate", interpolate}, {"dixon", dixon}, {"multi_mod", multi_mod}, {"fraction_free", fraction_free}};
  double budget = (argc > 2 ? atof(argv[2]) : 0.3) * 1e3, best = -1, times[2001];
  const char *winner = NULL;
  fmpq_mat_t X, answer;
  fmpq_mat_init(X, n, 1);
  fmpq_mat_init(answer, n, 1);
  for (int r = 0; r < 4 && !(r && winner == routes[0].name); r++) {
    int runs = 0;
    for (double start = now(); runs < 2001 && (!runs || now() - start < budget); runs++) {
      double before = now();
      if (!routes[r].run(X)) break;
      times[runs] = now() - before;
    }
    if (!runs) continue;
    qsort(times, runs, sizeof *times, ascending);
    if (!winner || times[runs / 2] < best) { best = times[runs / 2]; winner = routes[r].name; fmpq_mat_set(answer, X); }
  }
  if (!winner) return puts("singular"), 1;
  printf("%.5f %ld %s\n", best, peak_kib(), winner);
  for (long i = 0; argc > 3 && i < n; i++) { fmpq_print(fmpq_mat_entry(answer, i, 0)); putchar('\n'); }
  return 0;
}
