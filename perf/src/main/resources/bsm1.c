/*
 * bsm1.c - Benchmark Simulation Model no. 1: accuracy oracle and speed baseline.
 *
 * Five ASM1 tanks, a ten-layer Takacs settler, and two PI loops (oxygen in tank 5
 * by KLa5, nitrate in tank 2 by the internal recycle). The equations are those of
 * docs/models/activated-sludge.md. Units: days, m3, g/m3.
 *
 *   cc -std=c99 -O3 -march=native -o bsm1 bsm1.c -lm
 *   bsm1 [--name value]... [FILE]...
 *
 * The plant is brought to steady state on the constant influent, then each FILE
 * is run for 14 days in the order given, and days 7-14 of the last are evaluated.
 * The standard protocol is two files: dry weather, then the weather under test.
 * With no FILE only the steady state is printed. Output is one JSON object.
 *
 *   bsm1 dryinfluent.ascii raininfluent.ascii
 *   bsm1 --open-loop --Qw 300 --csv series.csv dryinfluent.ascii dryinfluent.ascii
 *   bsm1 --help          (every option with its default)
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* ------------------------------------------------------------------ layout */

enum { SI, SS, XI, XS, XBH, XBA, XP, SO, SNO, SNH, SND, XND, SALK, NC };
static const char *const COMPONENT[NC] = {"SI", "SS", "XI", "XS", "XBH", "XBA", "XP",
                                          "SO", "SNO", "SNH", "SND", "XND", "SALK"};

enum { TANKS = 5, LAYERS = 10, FEED = 4 /* feed layer, 0 = top */, SOLUBLES = 7 };
static const int SOLUBLE[SOLUBLES] = {SI, SS, SO, SNO, SNH, SND, SALK};

/* Offsets in the state vector. A settler layer is its 7 solubles, then its TSS. */
enum {
    LAYER_SIZE = SOLUBLES + 1,
    LAYER_TSS = SOLUBLES,
    Y_SETTLER = TANKS * NC,
    Y_INT_DO = Y_SETTLER + LAYERS * LAYER_SIZE, /* integral terms of the two loops */
    Y_INT_NO,
    N_IDEAL,
    Y_DO_SENSOR = N_IDEAL, /* the rest exist only with --real-instruments */
    Y_NO_SENSOR = Y_DO_SENSOR + 2,
    Y_KLA_ACTUATOR = Y_NO_SENSOR + 8,
    Y_QA_ACTUATOR = Y_KLA_ACTUATOR + 2,
    N_MAX
};

enum { PER_DAY = 96, RUN_DAYS = 14, EVAL_DAYS = 7, EVAL_SAMPLES = EVAL_DAYS * PER_DAY };

/* -------------------------------------------------------------- parameters */

typedef struct { double setpoint, K, Ti, Tt, max; } Loop;

static struct {
    double muH, KS, KOH, KNO, bH, muA, KNH, KOA, bA, etag, ka, kh, KX, etah;
    double YH, YA, fP, iXB, iXP;
    double V[TANKS], KLa[TANKS], carbon[TANKS], carbon_cod, SOsat, temp, Qa, Qr, Qw;
    double area, height, v0max, v0, rh, rp, fns, Xt;
    Loop oxygen, nitrate;
    double scale_flow, scale_cod, scale_n, tol, steady_days;
    int open_loop, real_instruments, hold, order;
} P = {
    .muH = 4, .KS = 10, .KOH = 0.2, .KNO = 0.5, .bH = 0.3, .muA = 0.5, .KNH = 1, .KOA = 0.4,
    .bA = 0.05, .etag = 0.8, .ka = 0.05, .kh = 3, .KX = 0.1, .etah = 0.8,
    .YH = 0.67, .YA = 0.24, .fP = 0.08, .iXB = 0.08, .iXP = 0.06,
    .V = {1000, 1000, 1333, 1333, 1333}, .KLa = {0, 0, 240, 240, 84},
    .carbon_cod = 400000, .SOsat = 8, .temp = 15, .Qa = 55338, .Qr = 18446, .Qw = 385,
    .area = 1500, .height = 4, .v0max = 250, .v0 = 474, .rh = 0.000576, .rp = 0.00286,
    .fns = 0.00228, .Xt = 3000,
    .oxygen = {2, 25, 0.002, 0.001, 360}, .nitrate = {1, 10000, 0.025, 0.015, 92230},
    .scale_flow = 1, .scale_cod = 1, .scale_n = 1, .tol = 1e-4,
};

static const struct { const char *name; double *value; } OPTION[] = {
    {"do-setpoint", &P.oxygen.setpoint}, {"do-K", &P.oxygen.K}, {"do-Ti", &P.oxygen.Ti},
    {"do-Tt", &P.oxygen.Tt}, {"KLa-max", &P.oxygen.max},
    {"no-setpoint", &P.nitrate.setpoint}, {"no-K", &P.nitrate.K}, {"no-Ti", &P.nitrate.Ti},
    {"no-Tt", &P.nitrate.Tt}, {"Qa-max", &P.nitrate.max},
    {"Qa", &P.Qa}, {"Qr", &P.Qr}, {"Qw", &P.Qw},
    {"V1", P.V}, {"V2", P.V + 1}, {"V3", P.V + 2}, {"V4", P.V + 3}, {"V5", P.V + 4},
    {"KLa1", P.KLa}, {"KLa2", P.KLa + 1}, {"KLa3", P.KLa + 2}, {"KLa4", P.KLa + 3},
    {"KLa5", P.KLa + 4},
    {"carbon1", P.carbon}, {"carbon2", P.carbon + 1}, {"carbon3", P.carbon + 2},
    {"carbon4", P.carbon + 3}, {"carbon5", P.carbon + 4}, {"carbon-cod", &P.carbon_cod},
    {"SOsat", &P.SOsat}, {"temp", &P.temp},
    {"muH", &P.muH}, {"KS", &P.KS}, {"KOH", &P.KOH}, {"KNO", &P.KNO}, {"bH", &P.bH},
    {"muA", &P.muA}, {"KNH", &P.KNH}, {"KOA", &P.KOA}, {"bA", &P.bA}, {"etag", &P.etag},
    {"ka", &P.ka}, {"kh", &P.kh}, {"KX", &P.KX}, {"etah", &P.etah},
    {"YH", &P.YH}, {"YA", &P.YA}, {"fP", &P.fP}, {"iXB", &P.iXB}, {"iXP", &P.iXP},
    {"area", &P.area}, {"height", &P.height}, {"v0max", &P.v0max}, {"v0", &P.v0},
    {"rh", &P.rh}, {"rp", &P.rp}, {"fns", &P.fns}, {"Xt", &P.Xt},
    {"scale-flow", &P.scale_flow}, {"scale-cod", &P.scale_cod}, {"scale-n", &P.scale_n},
    {"tol", &P.tol}, {"steady-days", &P.steady_days},
};
enum { OPTIONS = sizeof OPTION / sizeof *OPTION };

/* Constants derived once from P. */
static struct {
    double inv_V[TANKS], inv_YH, inv_YA, o2_per_h, o2_per_a, no3_per_h, kla_factor, SOsat;
    int n; /* number of states in use */
} D;

static long rhs_count, step_count, reject_count;

static void die(const char *what, const char *detail)
{
    fprintf(stderr, "bsm1: %s%s\n", what, detail);
    exit(2);
}

static inline double min(double a, double b) { return a < b ? a : b; }
static inline double max(double a, double b) { return a > b ? a : b; }
static inline double clamp(double x, double lo, double hi) { return min(max(x, lo), hi); }

static double oxygen_solubility(double celsius)
{
    double k = (celsius + 273.15) / 100;
    return exp(-66.7354 + 87.4755 / k + 24.4526 * log(k));
}

static void derive_constants(void)
{
    double s = (P.temp - 15) / 5; /* each ratio is the default rate at 15 C over that at 10 C */
    P.muH *= pow(4 / 3.0, s);
    P.bH *= pow(0.3 / 0.2, s);
    P.muA *= pow(0.5 / 0.3, s);
    P.bA *= pow(0.05 / 0.03, s);
    P.kh *= pow(3 / 2.5, s);
    P.ka *= pow(0.05 / 0.04, s);
    D.kla_factor = pow(1.024, P.temp - 15);
    D.SOsat = P.SOsat * oxygen_solubility(P.temp) / oxygen_solubility(15);
    for (int k = 0; k < TANKS; k++) D.inv_V[k] = 1 / P.V[k];
    D.inv_YH = 1 / P.YH;
    D.inv_YA = 1 / P.YA;
    D.o2_per_h = (1 - P.YH) / P.YH;
    D.o2_per_a = (4.57 - P.YA) / P.YA;
    D.no3_per_h = D.o2_per_h / 2.86;
    D.n = N_IDEAL;
}

/* ------------------------------------------------------------- time series */

typedef struct { double c[NC], Q; } Stream;

enum { MAX_COLUMNS = 32 };
typedef struct { int rows, columns, cursor; double (*row)[MAX_COLUMNS]; } Table;

static Table influent, noise; /* influent rows: t, 13 components, Q. noise rows: t, DO, NO */

/* Reads numbers separated by blanks, tabs or commas. Lines with no leading number are skipped. */
static Table read_table(const char *path)
{
    FILE *f = fopen(path, "r");
    if (!f) die("cannot open ", path);
    Table t = {0};
    int capacity = 0;
    char line[4096];
    while (fgets(line, sizeof line, f)) {
        if (t.rows == capacity) {
            capacity = 2 * capacity + 2048;
            if (!(t.row = realloc(t.row, capacity * sizeof *t.row))) die("out of memory", "");
        }
        double *r = t.row[t.rows];
        int n = 0;
        for (char *s = line, *end; n < MAX_COLUMNS; s = end + strspn(end, ", \t")) {
            r[n] = strtod(s, &end);
            if (end == s) break;
            if (!isfinite(r[n++])) die("non-finite value in ", path);
        }
        if (n == 0) continue;
        if (t.rows > 0 && n != t.columns) die("rows of unequal length in ", path);
        r[0] = round(r[0] * 86400) / 86400; /* published files cut 1/96 d to 8 or 9 digits */
        if (t.rows > 0 && r[0] <= t.row[t.rows - 1][0]) die("time does not increase in ", path);
        t.columns = n;
        t.rows++;
    }
    fclose(f);
    if (t.rows == 0) die("no data in ", path);
    return t;
}

/* Rewrites any of the published column layouts as t, 13 components, Q, and applies the scales. */
static void normalise_influent(Table *t)
{
    static const int SHORT_FORM[] = {SS, XBH, XS, XI, SNH, SI, SND, XND};
    if (t->columns != 10 && t->columns != 15 && t->columns != 16 && t->columns != 22)
        die("an influent file needs 10, 15, 16 or 22 columns", "");
    for (int i = 0; i < t->rows; i++) {
        double *r = t->row[i];
        Stream s = {.c = {[SALK] = 7}};
        if (t->columns == 10) {
            for (int j = 0; j < 8; j++) s.c[SHORT_FORM[j]] = r[1 + j];
            s.Q = r[9];
        } else {
            memcpy(s.c, r + 1, sizeof s.c);
            s.Q = r[t->columns == 15 ? 14 : 15];
        }
        for (int j = SI; j <= XP; j++) s.c[j] *= P.scale_cod;
        for (int j = SNO; j <= XND; j++) s.c[j] *= P.scale_n;
        s.Q *= P.scale_flow;
        if (s.Q <= P.Qw) die("influent flow is not above the wastage flow", "");
        memcpy(r + 1, s.c, sizeof s.c);
        r[1 + NC] = s.Q;
    }
    t->columns = 2 + NC;
}

/* Moves the cursor to the row in force at `time` and returns the weight of the next row. */
static inline double seek(Table *t, double time)
{
    int i = t->cursor;
    while (i > 0 && time < t->row[i][0]) i--;
    while (i + 1 < t->rows && time >= t->row[i + 1][0]) i++;
    t->cursor = i;
    return i + 1 < t->rows ? max(time - t->row[i][0], 0) / (t->row[i + 1][0] - t->row[i][0]) : 0;
}

static inline void influent_at(double time, Stream *s)
{
    double w = P.hold ? 0 : seek(&influent, time); /* with --hold, run_file moves the cursor */
    const double *a = influent.row[influent.cursor] + 1;
    const double *b = influent.row[influent.cursor + (w > 0)] + 1;
    for (int j = 0; j < NC; j++) s->c[j] = a[j] + w * (b[j] - a[j]);
    s->Q = a[NC] + w * (b[NC] - a[NC]);
}

static double noise_at(double time, int column)
{
    if (noise.rows == 0) return 0;
    double w = seek(&noise, time), a = noise.row[noise.cursor][column];
    return w > 0 ? a + w * (noise.row[noise.cursor + 1][column] - a) : a;
}

/* ------------------------------------------------------------------- model */

static inline double tss(const double *c) { return 0.75 * (c[XI] + c[XS] + c[XBH] + c[XBA] + c[XP]); }

/* ASM1 conversion rates. Negative concentrations count as zero. */
static inline void asm1(const double *restrict c, double *restrict r)
{
    double ss = max(c[SS], 0), xs = max(c[XS], 0), xbh = max(c[XBH], 0), xba = max(c[XBA], 0);
    double so = max(c[SO], 0), sno = max(c[SNO], 0), snh = max(c[SNH], 0);
    double aerobic = so / (P.KOH + so);
    double anoxic = (1 - aerobic) * sno / (P.KNO + sno);
    double growth = P.muH * ss / (P.KS + ss) * xbh;
    double p1 = growth * aerobic;
    double p2 = growth * anoxic * P.etag;
    double p3 = P.muA * snh * so * xba / ((P.KNH + snh) * (P.KOA + so));
    double p4 = P.bH * xbh, p5 = P.bA * xba;
    double p6 = P.ka * max(c[SND], 0) * xbh;
    double hydrolysis = P.kh * xbh * (aerobic + P.etah * anoxic) / (P.KX * xbh + xs + 1e-300);
    double p7 = hydrolysis * xs, p8 = hydrolysis * max(c[XND], 0);

    r[SI] = r[XI] = 0;
    r[SS] = p7 - (p1 + p2) * D.inv_YH;
    r[XS] = (1 - P.fP) * (p4 + p5) - p7;
    r[XBH] = p1 + p2 - p4;
    r[XBA] = p3 - p5;
    r[XP] = P.fP * (p4 + p5);
    r[SO] = -D.o2_per_h * p1 - D.o2_per_a * p3;
    r[SNO] = p3 * D.inv_YA - D.no3_per_h * p2;
    r[SNH] = p6 - P.iXB * (p1 + p2 + p3) - p3 * D.inv_YA;
    r[SND] = p8 - p6;
    r[XND] = (P.iXB - P.fP * P.iXP) * (p4 + p5) - p8;
    r[SALK] = (r[SNH] - r[SNO]) * (1.0 / 14);
}

/* What leaves a settler layer: its own solubles, and the feed's particulates scaled to its TSS. */
static inline void settler_outlet(const double *y, int layer, double *c)
{
    const double *feed = y + (TANKS - 1) * NC, *z = y + Y_SETTLER + layer * LAYER_SIZE;
    double ratio = z[LAYER_TSS] / tss(feed);
    for (int j = 0; j < NC; j++) c[j] = ratio * feed[j];
    for (int j = 0; j < SOLUBLES; j++) c[SOLUBLE[j]] = z[j];
}

/*
 * Which layer's flux crosses each boundary. At steady state several layers tie exactly, so a
 * difference quotient would straddle the min(). The choice is therefore frozen while the
 * Jacobian is formed, and a near tie goes to the upper layer, which is the stable branch.
 */
static int limiting_layer[LAYERS], limiter_frozen;

static inline void settler(const double *restrict feed, double Qf, const double *restrict z,
                           double *restrict dz)
{
    double in[LAYER_SIZE], flux[LAYERS];
    for (int j = 0; j < SOLUBLES; j++) in[j] = feed[SOLUBLE[j]];
    in[LAYER_TSS] = tss(feed);

    double inv_h = LAYERS / P.height, per_volume = inv_h / P.area;
    double through = Qf * per_volume, down = (P.Qr + P.Qw) * per_volume, up = through - down;
    for (int i = 0; i < FEED * LAYER_SIZE; i++) dz[i] = up * (z[i + LAYER_SIZE] - z[i]);
    for (int j = 0, i = FEED * LAYER_SIZE; j < LAYER_SIZE; j++, i++) dz[i] = through * (in[j] - z[i]);
    for (int i = (FEED + 1) * LAYER_SIZE; i < LAYERS * LAYER_SIZE; i++)
        dz[i] = down * (z[i - LAYER_SIZE] - z[i]);

    for (int m = 0; m < LAYERS; m++) {
        double x = z[m * LAYER_SIZE + LAYER_TSS], excess = x - P.fns * in[LAYER_TSS];
        flux[m] = x * clamp(P.v0 * (exp(-P.rh * excess) - exp(-P.rp * excess)), 0, P.v0max);
    }
    for (int m = 0; m + 1 < LAYERS; m++) {
        int upper = m * LAYER_SIZE + LAYER_TSS, lower = upper + LAYER_SIZE;
        int unhindered = m < FEED && z[lower] <= P.Xt;
        double settled = unhindered ? flux[m] : min(flux[m], flux[m + 1]);
        if (limiter_frozen) settled = flux[limiting_layer[m]];
        else limiting_layer[m] = m + (settled < 0.999 * flux[m]);
        dz[upper] -= inv_h * settled;
        dz[lower] += inv_h * settled;
    }
}

/* PI with back-calculation anti-windup. Returns the limited output. */
static inline double pi(const Loop *c, double measured, double integral, double *d_integral)
{
    double p = c->K * (c->setpoint - measured), wanted = p + integral;
    double u = clamp(wanted, 0, c->max);
    *d_integral = p / c->Ti + (u - wanted) / c->Tt;
    return u;
}

/* n equal first-order lags in series. Returns the output of the last. */
static double lags(int n, double tau, double input, const double *x, double *dx)
{
    for (int i = 0; i < n; i++) dx[i] = ((i ? x[i - 1] : input) - x[i]) / tau;
    return x[n - 1];
}

/* The two manipulated variables, and the derivatives of all control states. */
static inline void control(double t, const double *y, double *dy, double *KLa5, double *Qa)
{
    const double minute = 1.0 / 1440;
    double so = y[4 * NC + SO], sno = y[1 * NC + SNO];
    if (P.open_loop) {
        dy[Y_INT_DO] = dy[Y_INT_NO] = 0;
        *KLa5 = P.KLa[4];
        *Qa = P.Qa;
    } else if (D.n == N_IDEAL) {
        *KLa5 = pi(&P.oxygen, so, y[Y_INT_DO], dy + Y_INT_DO);
        *Qa = pi(&P.nitrate, sno, y[Y_INT_NO], dy + Y_INT_NO);
    } else { /* class A oxygen sensor, class B0 nitrate sensor, 4-minute aeration actuator */
        so = lags(2, minute / 3.89, so, y + Y_DO_SENSOR, dy + Y_DO_SENSOR);
        sno = lags(8, 10 * minute / 11.7724, sno, y + Y_NO_SENSOR, dy + Y_NO_SENSOR);
        so = clamp(so + 0.025 * 10 * noise_at(t, 1), 0, 10);
        sno = clamp(sno + 0.025 * 20 * noise_at(t, 2), 0, 20);
        double air = pi(&P.oxygen, so, y[Y_INT_DO], dy + Y_INT_DO);
        double pump = pi(&P.nitrate, sno, y[Y_INT_NO], dy + Y_INT_NO);
        *KLa5 = lags(2, 4 * minute / 3.89, air, y + Y_KLA_ACTUATOR, dy + Y_KLA_ACTUATOR);
        *Qa = lags(1, 0.001, pump, y + Y_QA_ACTUATOR, dy + Y_QA_ACTUATOR);
    }
}

static void rhs(double t, const double *restrict y, double *restrict dy)
{
    const double *last = y + (TANKS - 1) * NC;
    double KLa5, Qa, returned[NC], mixed[NC];
    Stream in;
    rhs_count++;
    influent_at(t, &in);
    control(t, y, dy, &KLa5, &Qa);
    settler_outlet(y, LAYERS - 1, returned);

    double Q = in.Q + Qa + P.Qr, inv_Q = 1 / Q;
    for (int j = 0; j < NC; j++) mixed[j] = (in.Q * in.c[j] + Qa * last[j] + P.Qr * returned[j]) * inv_Q;

    for (int k = 0; k < TANKS; k++) {
        const double *c = y + k * NC, *upstream = k ? c - NC : mixed;
        double *dc = dy + k * NC, r[NC];
        double gain = Q * D.inv_V[k], dose = P.carbon[k] * D.inv_V[k];
        asm1(c, r);
        r[SS] += dose * P.carbon_cod;
        r[SO] += D.kla_factor * (k == TANKS - 1 ? KLa5 : P.KLa[k]) * (D.SOsat - c[SO]);
        for (int j = 0; j < NC; j++) dc[j] = r[j] + gain * upstream[j] - (gain + dose) * c[j];
        Q += P.carbon[k];
    }
    settler(last, Q - Qa, y + Y_SETTLER, dy + Y_SETTLER);
}

/* -------------------------------------------------------------- integrator */

/*
 * Embedded Runge-Kutta pairs whose last stage is the next step's first. The plant is
 * mildly stiff, so at ordinary tolerances the step is set by stability and the
 * 3(2) pair of Bogacki and Shampine is cheaper; Dormand-Prince 5(4) wins at tight ones.
 */
enum { MAX_STAGES = 7 };
typedef struct { int stages, order; double c[MAX_STAGES], a[MAX_STAGES][MAX_STAGES], e[MAX_STAGES]; } Pair;

static const Pair BS3 = {
    4, 3, {0, 0.5, 0.75, 1},
    {{0}, {0.5}, {0, 0.75}, {2. / 9, 1. / 3, 4. / 9}},
    {-5. / 72, 1. / 12, 1. / 9, -1. / 8}};

static const Pair DP5 = {
    7, 5, {0, 0.2, 0.3, 0.8, 8. / 9, 1, 1},
    {{0}, {0.2}, {3. / 40, 9. / 40}, {44. / 45, -56. / 15, 32. / 9},
     {19372. / 6561, -25360. / 2187, 64448. / 6561, -212. / 729},
     {9017. / 3168, -355. / 33, 46732. / 5247, 49. / 176, -5103. / 18656},
     {35. / 384, 0, 500. / 1113, 125. / 192, -2187. / 6784, 11. / 84}},
    {71. / 57600, 0, -71. / 16695, 71. / 1920, -17253. / 339200, 22. / 525, -1. / 40}};

static double step_size = 1e-5, previous_error = 1;

/* Advances y from t to end. The error scale of a state is tol * (1 + |y|), in the RMS norm. */
static inline void integrate_with(const Pair *m, double *restrict y, double t, double end)
{
    static double k[MAX_STAGES][N_MAX], next[N_MAX];
    const int n = D.n, last = m->stages - 1;
    rhs(t, y, k[0]);
    while (t < end) {
        double steps_left = ceil((end - t) / step_size), h = (end - t) / steps_left, sum = 0;
        for (int s = 1; s <= last; s++) {
            for (int i = 0; i < n; i++) {
                double slope = 0;
                for (int j = 0; j < s; j++) slope += m->a[s][j] * k[j][i];
                next[i] = y[i] + h * slope;
            }
            rhs(t + m->c[s] * h, next, k[s]);
        }
        for (int i = 0; i < n; i++) {
            double e = 0;
            for (int j = 0; j <= last; j++) e += m->e[j] * k[j][i];
            e /= 1 + fabs(y[i]);
            sum += e * e;
        }
        double error = h * sqrt(sum / n) / P.tol + 1e-10;
        if (error <= 1) { /* PI step control keeps the step steady at the stability limit */
            double factor = 0.9 * exp((0.4 * log(previous_error) - 0.7 * log(error)) / m->order);
            step_size = h * clamp(factor, 0.2, 3);
            previous_error = max(error, 1e-4);
            t = steps_left > 1 ? t + h : end;
            memcpy(y, next, n * sizeof *y);
            memcpy(k[0], k[last], n * sizeof *y);
            step_count++;
        } else {
            step_size = h * (isfinite(error) ? max(0.9 * pow(error, -1.0 / m->order), 0.2) : 0.2);
            if (step_size < 1e-13) die("step size underflow", "");
            reject_count++;
        }
    }
}

static void integrate(double *y, double t, double end)
{
    if (P.order == 3) integrate_with(&BS3, y, t, end);
    else integrate_with(&DP5, y, t, end);
}

/* ------------------------------------------------------------ steady state */

static void use_constant_influent(void)
{
    static double row[1][MAX_COLUMNS] = {{0, 69.5, 28.17, 202.32, 51.2, 31.56, 30, 6.95, 10.59, 18446}};
    influent = (Table){1, 10, 0, row};
    normalise_influent(&influent);
}

/* A rough living sludge: enough for every start to reach the nitrifying steady state if there is one. */
static void initial_guess(double *y)
{
    static const double TANK[NC] = {30, 2, 1000, 60, 2500, 150, 450, 1, 5, 5, 1, 4, 5};
    static const double SOLIDS[LAYERS] = {10, 20, 30, 70, 350, 350, 350, 350, 350, 6000};
    for (int k = 0; k < TANKS; k++) memcpy(y + k * NC, TANK, sizeof TANK);
    for (int m = 0; m < LAYERS; m++) {
        double *z = y + Y_SETTLER + m * LAYER_SIZE;
        for (int j = 0; j < SOLUBLES; j++) z[j] = TANK[SOLUBLE[j]];
        z[LAYER_TSS] = SOLIDS[m];
    }
    y[Y_INT_DO] = P.KLa[4];
    y[Y_INT_NO] = P.Qa;
}

/* Solves a x = b in place by Gaussian elimination with row pivoting; b is the last column. */
static int solve(double a[N_IDEAL][N_IDEAL + 1], double *x)
{
    enum { n = N_IDEAL };
    double *row[n];
    for (int i = 0; i < n; i++) row[i] = a[i];
    for (int c = 0; c < n; c++) {
        int best = c;
        for (int i = c + 1; i < n; i++)
            if (fabs(row[i][c]) > fabs(row[best][c])) best = i;
        double *pivot = row[best];
        row[best] = row[c];
        row[c] = pivot;
        if (pivot[c] == 0) return 0;
        for (int i = c + 1; i < n; i++) {
            if (row[i][c] == 0) continue;
            double factor = row[i][c] / pivot[c];
            for (int j = c + 1; j <= n; j++) row[i][j] -= factor * pivot[j];
        }
    }
    for (int i = n - 1; i >= 0; i--) {
        double sum = row[i][n];
        for (int j = i + 1; j < n; j++) sum -= row[i][j] * x[j];
        x[i] = sum / row[i][i];
    }
    return 1;
}

/*
 * Pseudo-transient continuation: linearly implicit Euler steps whose length grows while the
 * state changes little, ending as Newton's method. Returns 0 if it does not converge.
 */
static int continuation(double *y)
{
    enum { n = N_IDEAL };
    static double jacobian[n][n], a[n][n + 1];
    double f[N_MAX], g[N_MAX], change[n], dt = 0.01;
    for (int iteration = 0, fresh = 1; iteration < 300; iteration++) {
        if (fresh) {
            rhs(0, y, f);
            double residual = 0;
            for (int i = 0; i < n; i++) residual = max(residual, fabs(f[i]) / (1 + fabs(y[i])));
            if (residual < 1e-9) return 1;
            limiter_frozen = 1;
            rhs(0, y, f);
            for (int j = 0; j < n; j++) {
                double saved = y[j], delta = 1e-7 * (0.01 + fabs(saved));
                y[j] += delta;
                rhs(0, y, g);
                y[j] = saved;
                for (int i = 0; i < n; i++) jacobian[i][j] = (g[i] - f[i]) / delta;
            }
            limiter_frozen = 0;
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) a[i][j] = -jacobian[i][j];
            a[i][i] += 1 / dt;
            a[i][n] = f[i];
        }
        if (!solve(a, change)) return 0;
        double largest = 0;
        for (int i = 0; i < n; i++) largest = max(largest, fabs(change[i]) / (0.2 + fabs(y[i])));
        fresh = largest < 0.5; /* otherwise the step is retried shorter with the same Jacobian */
        for (int i = 0; fresh && i < n; i++) /* concentrations stay positive */
            y[i] += i < Y_INT_DO ? max(change[i], -0.9 * fabs(y[i])) : change[i];
        dt = min(dt * (fresh ? clamp(0.25 / largest, 0.5, 4) : 0.25), 1e6);
    }
    return 0;
}

/* Returns the method that found the state. Plain integration is the fallback. */
static const char *steady_state(double *y)
{
    if (P.steady_days == 0) {
        initial_guess(y);
        integrate(y, 0, 0.5);
        if (continuation(y)) return "continuation";
    }
    initial_guess(y);
    integrate(y, 0, P.steady_days > 0 ? P.steady_days : 300);
    return "integration";
}

/* Starts the sensors and actuators at rest on the present state. */
static void start_instruments(double *y)
{
    double dy[N_MAX], KLa5, Qa;
    control(0, y, dy, &KLa5, &Qa);
    for (int i = 0; i < 2; i++) y[Y_DO_SENSOR + i] = y[4 * NC + SO];
    for (int i = 0; i < 8; i++) y[Y_NO_SENSOR + i] = y[1 * NC + SNO];
    for (int i = 0; i < 2; i++) y[Y_KLA_ACTUATOR + i] = KLa5;
    y[Y_QA_ACTUATOR] = Qa;
    D.n = N_MAX;
}

/* -------------------------------------------------------------- evaluation */

typedef struct { double t, y[N_MAX], KLa[TANKS], Qa; Stream in, effluent, underflow; } Sample;

static double carbon_flow(void)
{
    double sum = 0;
    for (int k = 0; k < TANKS; k++) sum += P.carbon[k];
    return sum;
}

static void observe(double t, const double *y, Sample *s)
{
    double dy[N_MAX];
    s->t = t;
    memcpy(s->y, y, sizeof s->y);
    memcpy(s->KLa, P.KLa, sizeof s->KLa);
    control(t, y, dy, &s->KLa[4], &s->Qa);
    influent_at(t, &s->in);
    settler_outlet(y, 0, s->effluent.c);
    settler_outlet(y, LAYERS - 1, s->underflow.c);
    s->effluent.Q = s->in.Q + carbon_flow() - P.Qw;
    s->underflow.Q = P.Qr + P.Qw;
}

static double layer_tss(const double *y, int m) { return y[Y_SETTLER + m * LAYER_SIZE + LAYER_TSS]; }
static double cod(const double *c) { return c[SI] + c[SS] + c[XI] + c[XS] + c[XBH] + c[XBA] + c[XP]; }
static double biodegradable(const double *c) { return c[SS] + c[XS] + (1 - P.fP) * (c[XBH] + c[XBA]); }
static double bod5(const double *c) { return 0.25 * biodegradable(c); }
static double ammonium(const double *c) { return c[SNH]; }
static double tkn(const double *c)
{
    return c[SNH] + c[SND] + c[XND] + P.iXB * (c[XBH] + c[XBA]) + P.iXP * (c[XP] + c[XI]);
}
static double total_n(const double *c) { return tkn(c) + c[SNO]; }

/* Pollution units, kg/d. */
static double pollution(const Stream *s, double bod_factor, double w_tkn, double w_no)
{
    const double *c = s->c;
    return (2 * tss(c) + cod(c) + w_tkn * tkn(c) + w_no * c[SNO] + 2 * bod_factor * biodegradable(c))
           * s->Q / 1000;
}

/* Solids held in tanks and settler, kg. */
static double inventory(const double *y)
{
    double grams = 0;
    for (int k = 0; k < TANKS; k++) grams += P.V[k] * tss(y + k * NC);
    for (int m = 0; m < LAYERS; m++) grams += P.area * P.height / LAYERS * layer_tss(y, m);
    return grams / 1000;
}

static int ascending(const void *a, const void *b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

static void print_components(const double *c)
{
    for (int j = 0; j < NC; j++) printf("\"%s\": %.10g, ", COMPONENT[j], c[j]);
    printf("\"TSS\": %.10g", tss(c));
}

static void print_stream(const char *name, const Stream *s)
{
    printf("\"%s\": {", name);
    print_components(s->c);
    printf(", \"TKN\": %.10g, \"TN\": %.10g, \"COD\": %.10g, \"BOD5\": %.10g, \"Q\": %.10g}",
           tkn(s->c), total_n(s->c), cod(s->c), bod5(s->c), s->Q);
}

static void print_steady_state(const Sample *s)
{
    printf(" \"steady_state\": {\n");
    for (int k = 0; k < TANKS; k++) {
        printf("  \"tank%d\": {", k + 1);
        print_components(s->y + k * NC);
        printf("},\n");
    }
    printf("  ");
    print_stream("effluent", &s->effluent);
    printf(",\n  ");
    print_stream("underflow", &s->underflow);
    printf(",\n  \"settler_TSS_top_to_bottom\": [");
    for (int m = 0; m < LAYERS; m++) printf("%s%.10g", m ? ", " : "", layer_tss(s->y, m));
    printf("],\n  \"KLa5\": %.10g, \"Qa\": %.10g},\n", s->KLa[4], s->Qa);
}

static void print_indices(const Sample *s, int cost2002)
{
    const int n = EVAL_SAMPLES;
    double w_tkn = cost2002 ? 20 : 30, w_no = cost2002 ? 20 : 10;
    double IQ = 0, EQ = 0, AE = 0, PE = 0, ME = 0, wasted = 0, escaped = 0;
    for (int i = 0; i < n; i++) {
        IQ += pollution(&s[i].in, 0.65, w_tkn, w_no) / n;
        EQ += pollution(&s[i].effluent, 0.25, w_tkn, w_no) / n;
        for (int k = 0; k < TANKS; k++) {
            double a = s[i].KLa[k];
            AE += (cost2002 ? 24 * P.V[k] / 1333 * (0.0007 * a + 0.3267) * a
                            : P.SOsat * P.V[k] * a / 1800) / n;
            if (a < 20) ME += 24 * 0.005 * P.V[k] / n;
        }
        PE += (cost2002 ? 0.04 * (s[i].Qa + P.Qr + P.Qw)
                        : 0.004 * s[i].Qa + 0.008 * P.Qr + 0.05 * P.Qw) / n;
        wasted += tss(s[i].underflow.c) * P.Qw / 1000 / n;
        escaped += tss(s[i].effluent.c) * s[i].effluent.Q / 1000 / n;
    }
    double SP = wasted + (inventory(s[n - 1].y) - inventory(s[0].y)) / EVAL_DAYS;
    double EC = carbon_flow() * P.carbon_cod / 1000;
    printf(" \"%s\": {\"IQ\": %.10g, \"EQ\": %.10g, \"AE\": %.10g, \"PE\": %.10g, \"ME\": %.10g, "
           "\"EC\": %.10g, \"SP\": %.10g, \"SP_total\": %.10g, \"OCI\": %.10g},\n",
           cost2002 ? "indices_2002" : "indices_2008", IQ, EQ, AE, PE, ME, EC, SP, SP + escaped,
           AE + PE + 5 * SP + 3 * EC + ME);
}

static void print_effluent(const Sample *s)
{
    static const struct { const char *name; double (*of)(const double *); double limit; } LIMIT[] = {
        {"SNH", ammonium, 4}, {"TN", total_n, 18}, {"TSS", tss, 30}, {"COD", cod, 100}, {"BOD5", bod5, 10}};
    const int n = EVAL_SAMPLES;
    Stream mean = {{0}, 0};
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < NC; j++) mean.c[j] += s[i].effluent.c[j] * s[i].effluent.Q;
        mean.Q += s[i].effluent.Q;
    }
    for (int j = 0; j < NC; j++) mean.c[j] /= mean.Q;
    mean.Q /= n;
    printf(" ");
    print_stream("effluent_average", &mean);

    printf(",\n \"limits\": {");
    for (int q = 0; q < 5; q++) {
        double v[EVAL_SAMPLES], limit = LIMIT[q].limit;
        int over = 0, episodes = 0;
        for (int i = 0; i < n; i++) {
            v[i] = LIMIT[q].of(s[i].effluent.c);
            over += v[i] > limit;
            episodes += v[i] > limit && (i == 0 || v[i - 1] <= limit);
        }
        qsort(v, n, sizeof *v, ascending);
        double rank = 0.95 * n - 0.5; /* sorted sample i (from 0) stands at (i + 0.5) / n */
        int r = (int)rank;
        printf("%s\n  \"%s\": {\"limit\": %g, \"p95\": %.10g, \"max\": %.10g, \"violation_days\": %.10g, "
               "\"violation_percent\": %.10g, \"violations\": %d}",
               q ? "," : "", LIMIT[q].name, limit, v[r] + (rank - r) * (v[r + 1] - v[r]), v[n - 1],
               (double)over / PER_DAY, 100.0 * over / n, episodes);
    }
    printf("},\n");
}

/* Errors are those of the true concentration, not of the sensor signal. */
static void print_loop(const Sample *s, int oxygen)
{
    const int n = EVAL_SAMPLES;
    double sum = 0, abs_sum = 0, square_sum = 0, worst = 0, u_sum = 0, u_min = HUGE_VAL, u_max = 0;
    for (int i = 0; i < n; i++) {
        double e = oxygen ? P.oxygen.setpoint - s[i].y[4 * NC + SO] : P.nitrate.setpoint - s[i].y[NC + SNO];
        double u = oxygen ? s[i].KLa[4] : s[i].Qa;
        sum += e;
        abs_sum += fabs(e);
        square_sum += e * e;
        worst = max(worst, fabs(e));
        u_sum += u;
        u_min = min(u_min, u);
        u_max = max(u_max, u);
    }
    printf(" \"%s\": {\"IAE\": %.10g, \"ISE\": %.10g, \"mean_error\": %.10g, \"max_error\": %.10g, "
           "\"mv_mean\": %.10g, \"mv_min\": %.10g, \"mv_max\": %.10g},\n",
           oxygen ? "oxygen_loop" : "nitrate_loop", abs_sum / PER_DAY, square_sum / PER_DAY, sum / n,
           worst, u_sum / n, u_min, u_max);
}

static void write_csv(const char *path, const Sample *s, int count)
{
    static const char *const PLACE[] = {"influent", "tank1", "tank2", "tank3", "tank4", "tank5",
                                        "effluent", "underflow"};
    FILE *f = fopen(path, "w");
    if (!f) die("cannot write ", path);
    fprintf(f, "t,Qin,Qe,Qa,Qr,Qw,KLa5");
    for (int p = 0; p < TANKS + 3; p++) {
        for (int j = 0; j < NC; j++) fprintf(f, ",%s.%s", PLACE[p], COMPONENT[j]);
        fprintf(f, ",%s.TSS", PLACE[p]);
    }
    for (int m = 0; m < LAYERS; m++) fprintf(f, ",layer%d.TSS", m + 1);
    for (; count-- > 0; s++) {
        fprintf(f, "\n%.9g,%.9g,%.9g,%.9g,%.9g,%.9g,%.9g", s->t, s->in.Q, s->effluent.Q, s->Qa, P.Qr,
                P.Qw, s->KLa[4]);
        for (int p = 0; p < TANKS + 3; p++) {
            const double *c = p == 0 ? s->in.c : p <= TANKS ? s->y + (p - 1) * NC
                              : p == TANKS + 1 ? s->effluent.c : s->underflow.c;
            for (int j = 0; j < NC; j++) fprintf(f, ",%.9g", c[j]);
            fprintf(f, ",%.9g", tss(c));
        }
        for (int m = 0; m < LAYERS; m++) fprintf(f, ",%.9g", layer_tss(s->y, m));
    }
    if (fputc('\n', f) == EOF || fclose(f)) die("cannot write ", path);
}

/* -------------------------------------------------------------------- main */

/* With --sludge-integrals: the solids wasted and escaped in the scored week, kg/d, by the trapezoid rule on minutes. */
static struct { int on; double wasted, escaped; } sludge;

static void add_sludge(int minute, const double *y)
{
    const int first = (RUN_DAYS - EVAL_DAYS) * 1440, last = RUN_DAYS * 1440;
    if (minute == first) sludge.wasted = sludge.escaped = 0;
    double weight = (minute == first || minute == last ? 0.5 : 1) / 1000 / (last - first);
    Sample s;
    observe(minute / 1440.0, y, &s);
    sludge.wasted += weight * tss(s.underflow.c) * P.Qw;
    sludge.escaped += weight * tss(s.effluent.c) * s.effluent.Q;
}

/* The benchmark's SP rests on the samples, and stops at the last. This goes on to the end of the week. */
static void print_sludge_integrals(const Sample *week)
{
    double SP = sludge.wasted + (inventory(week[EVAL_SAMPLES].y) - inventory(week[0].y)) / EVAL_DAYS;
    printf(" \"sludge_integrals\": {\"SP\": %.10g, \"SP_total\": %.10g},\n", SP, SP + sludge.escaped);
}

/* Runs 14 days on the present influent, stopping at every kink of the inputs. */
static void run_file(double *y, Sample *samples)
{
    const int pieces = noise.rows || sludge.on ? 15 : 1;
    for (int i = 0;; i++) {
        seek(&influent, (double)i / PER_DAY);
        observe((double)i / PER_DAY, y, samples + i);
        if (i == RUN_DAYS * PER_DAY) return;
        for (int p = i * pieces; p < (i + 1) * pieces; p++) {
            integrate(y, (double)p / (PER_DAY * pieces), (p + 1.0) / (PER_DAY * pieces));
            if (sludge.on) add_sludge(p + 1, y);
        }
    }
}

static void usage(void)
{
    puts("usage: bsm1 [option]... [INFLUENT_FILE]...\n"
         "  --open-loop          fixed KLa5 and Qa\n"
         "  --sludge-integrals   also SP and SP_total as integrals; slower\n"
         "  --real-instruments   sensor and actuator lags (default: ideal)\n"
         "  --noise FILE         with --real-instruments: rows of t, oxygen noise, nitrate noise\n"
         "  --hold               hold each 15-minute influent sample (default: interpolate)\n"
         "  --order 3|5          Runge-Kutta pair (default: 5 when tol is below 1e-6, else 3)\n"
         "  --csv FILE           15-minute series of the last 14 days\n"
         "  --steady-days N      reach the steady state by integrating N days (0: solve for it)\n"
         "  --scale-flow, --scale-cod, --scale-n multiply the flow, the COD components and the\n"
         "                       nitrogen components of every influent, the constant one included\n"
         "numeric options and their defaults:");
    for (int o = 0; o < OPTIONS; o++) printf("  --%s %g\n", OPTION[o].name, *OPTION[o].value);
    exit(0);
}

static double number(const char *text)
{
    char *end;
    double v = strtod(text, &end);
    if (end == text || *end || !isfinite(v) || v < 0) die("not a non-negative number: ", text);
    return v;
}

static double seconds(void) { return (double)clock() / CLOCKS_PER_SEC; }

int main(int argc, char **argv)
{
    static Sample samples[RUN_DAYS * PER_DAY + 1], steady;
    static double y[N_MAX];
    const char *csv = NULL, *noise_path = NULL;
    int files = 0; /* file names are gathered at the front of argv */

    for (int i = 1; i < argc; i++) {
        const char *name = argv[i] + 2;
        if (strncmp(argv[i], "--", 2)) argv[files++] = argv[i];
        else if (!strcmp(name, "help")) usage();
        else if (!strcmp(name, "open-loop")) P.open_loop = 1;
        else if (!strcmp(name, "sludge-integrals")) sludge.on = 1;
        else if (!strcmp(name, "real-instruments")) P.real_instruments = 1;
        else if (!strcmp(name, "hold")) P.hold = 1;
        else if (++i == argc) die("no value for --", name);
        else if (!strcmp(name, "csv")) csv = argv[i];
        else if (!strcmp(name, "noise")) noise_path = argv[i];
        else if (!strcmp(name, "order")) P.order = (int)number(argv[i]);
        else {
            int o = 0;
            while (o < OPTIONS && strcmp(name, OPTION[o].name)) o++;
            if (o == OPTIONS) die("unknown option --", name);
            *OPTION[o].value = number(argv[i]);
        }
    }
    if (!P.order) P.order = P.tol < 1e-6 ? 5 : 3;
    if (P.order != 3 && P.order != 5) die("--order is 3 or 5", "");
    if (P.real_instruments && P.open_loop) die("--real-instruments needs the closed loop", "");
    if (noise_path && !P.real_instruments) die("--noise needs --real-instruments", "");
    derive_constants();

    double start = seconds();
    use_constant_influent();
    const char *steady_method = steady_state(y);
    observe(0, y, &steady);
    double steady_seconds = seconds() - start, dynamic_seconds = 0;
    long steady_rhs = rhs_count;
    step_count = reject_count = 0;

    if (P.real_instruments) start_instruments(y);
    if (noise_path && (noise = read_table(noise_path)).columns < 3) die("too few columns in ", noise_path);
    for (int i = 0; i < files; i++) {
        influent = read_table(argv[i]);
        normalise_influent(&influent);
        double begin = seconds();
        run_file(y, samples);
        dynamic_seconds += seconds() - begin;
        free(influent.row);
    }

    printf("{\n");
    print_steady_state(&steady);
    if (files) {
        const Sample *week = samples + (RUN_DAYS - EVAL_DAYS) * PER_DAY;
        print_indices(week, 0);
        print_indices(week, 1);
        if (sludge.on) print_sludge_integrals(week);
        print_effluent(week);
        print_loop(week, 1);
        print_loop(week, 0);
        if (csv) write_csv(csv, samples, RUN_DAYS * PER_DAY + 1);
    }
    printf(" \"solver\": {\"tol\": %g, \"order\": %d, \"steady_method\": \"%s\", "
           "\"steady_rhs\": %ld, \"steady_seconds\": %.4f, "
           "\"dynamic_rhs\": %ld, \"dynamic_steps\": %ld, \"dynamic_rejected\": %ld, "
           "\"dynamic_seconds\": %.4f, \"elapsed_seconds\": %.4f}\n}\n",
           P.tol, P.order, steady_method, steady_rhs, steady_seconds, rhs_count - steady_rhs,
           step_count, reject_count, dynamic_seconds, seconds() - start);
    return 0;
}
