/* GSL's mixed-radix passes sweep the whole array once per factor, which is fast only while it stays
 * in cache. A longer array is treated as a matrix, whose columns and rows do (the four-step FFT).
 */
#include "base/transform/smooth_fft.h"

#include <gsl/gsl_fft_complex.h>

#include "base/memory.h"
#include "base/transform/roots.h"

enum {
    LONGEST_IN_CACHE = 4096,
    /* Columns are gathered this many at a time, so that whole cache lines are used. */
    BLOCK = 16,
};

struct rq_smooth_fft {
    /* n = rows * columns. A short transform is a single column. */
    size_t rows;
    size_t columns;
    gsl_fft_complex_wavetable down;
    gsl_fft_complex_wavetable across;
    rq_roots roots;
};

size_t rq_smooth_length(size_t n)
{
    size_t best = SIZE_MAX;
    for (size_t sevens = 1; sevens < 2 * n; sevens *= 7) {
        for (size_t fives = sevens; fives < 2 * n; fives *= 5) {
            for (size_t odd = fives; odd < 2 * n; odd *= 3) {
                size_t length = odd;
                while (length < n) {
                    length *= 2;
                }
                best = length < best ? length : best;
            }
        }
    }
    return best;
}

/* Fills GSL's documented table here: its own allocator aborts when memory is short, and takes
 * sines of unreduced angles, which costs the twiddle factors two bits. */
static rq_status make_wavetable(size_t n, gsl_fft_complex_wavetable *table)
{
    static const size_t radices[] = {4, 2, 3, 5, 7};
    rq_complex *twiddle = rq_allocate(n, sizeof *twiddle);
    if (twiddle == NULL) {
        return RQ_NO_MEMORY;
    }
    *table = (gsl_fft_complex_wavetable){.n = n, .trig = (gsl_complex *)twiddle};
    size_t rest = n;
    for (size_t r = 0; r < RQ_COUNT(radices); r++) {
        for (; rest % radices[r] == 0; rest /= radices[r]) {
            table->factor[table->nf] = radices[r];
            table->twiddle[table->nf++] = (gsl_complex *)twiddle;
            for (size_t j = 1; j < radices[r]; j++) {
                for (size_t k = 1; k <= rest / radices[r]; k++) {
                    *twiddle++ = rq_unit_root(j * k, rest);
                }
            }
        }
    }
    return RQ_OK;
}

static size_t column_count(size_t n)
{
    size_t columns = n <= LONGEST_IN_CACHE ? 1 : (size_t)sqrt((double)n);
    while (n % columns != 0) {
        columns--;
    }
    return columns;
}

static rq_status make_tables(size_t n, rq_smooth_fft *plan)
{
    plan->columns = column_count(n);
    plan->rows = n / plan->columns;
    RQ_TRY(make_wavetable(plan->rows, &plan->down));
    if (plan->columns == 1) {
        return RQ_OK;
    }
    RQ_TRY(make_wavetable(plan->columns, &plan->across));
    return rq_roots_create(n, &plan->roots);
}

rq_status rq_smooth_fft_create(size_t n, rq_smooth_fft **plan)
{
    *plan = rq_allocate(1, sizeof **plan);
    const rq_status status = *plan == NULL ? RQ_NO_MEMORY : make_tables(n, *plan);
    if (status != RQ_OK) {
        rq_smooth_fft_destroy(*plan);
        *plan = NULL;
    }
    return status;
}

void rq_smooth_fft_destroy(rq_smooth_fft *plan)
{
    if (plan != NULL) {
        free(plan->down.trig);
        free(plan->across.trig);
        rq_roots_destroy(&plan->roots);
        free(plan);
    }
}

size_t rq_smooth_fft_scratch(const rq_smooth_fft *plan)
{
    if (plan->columns == 1) {
        return plan->rows;
    }
    return plan->rows + plan->rows * plan->columns + BLOCK * plan->columns;
}

static void transform_in_cache(const gsl_fft_complex_wavetable *table, rq_complex *data,
                               rq_complex *scratch)
{
    gsl_fft_complex_workspace work = {.n = table->n, .scratch = (double *)scratch};
    gsl_fft_complex_forward((double *)data, 1, table->n, table, &work);
}

/* to[j][i] = from[i][j] for i < height and j < width. */
static void transpose(size_t height, size_t width, const rq_complex *from, size_t from_stride,
                      rq_complex *to, size_t to_stride)
{
    for (size_t top = 0; top < height; top += BLOCK) {
        const size_t bottom = top + BLOCK < height ? top + BLOCK : height;
        for (size_t j = 0; j < width; j++) {
            for (size_t i = top; i < bottom; i++) {
                to[j * to_stride + i] = from[i * from_stride + j];
            }
        }
    }
}

static size_t block_width(size_t first, size_t count)
{
    return count - first < BLOCK ? count - first : BLOCK;
}

/* Transforms column j of `data` into row j of `turned`, and turns entry k by the root j k. */
static void transform_columns(const rq_smooth_fft *plan, const rq_complex *data, rq_complex *turned,
                              rq_complex *scratch)
{
    for (size_t first = 0; first < plan->columns; first += BLOCK) {
        const size_t width = block_width(first, plan->columns);
        transpose(plan->rows, width, data + first, plan->columns, turned + first * plan->rows,
                  plan->rows);
        for (size_t j = first; j < first + width; j++) {
            rq_complex *line = turned + j * plan->rows;
            transform_in_cache(&plan->down, line, scratch);
            for (size_t k = 0; k < plan->rows; k++) {
                line[k] = rq_cmul(line[k], rq_roots_at(&plan->roots, j * k));
            }
        }
    }
}

/* Transforms each column of `turned` into the same column of `data`. */
static void transform_rows(const rq_smooth_fft *plan, const rq_complex *turned, rq_complex *data,
                           rq_complex *block, rq_complex *scratch)
{
    for (size_t first = 0; first < plan->rows; first += BLOCK) {
        const size_t width = block_width(first, plan->rows);
        transpose(plan->columns, width, turned + first, plan->rows, block, plan->columns);
        for (size_t k = 0; k < width; k++) {
            transform_in_cache(&plan->across, block + k * plan->columns, scratch);
        }
        transpose(width, plan->columns, block, plan->columns, data + first, plan->rows);
    }
}

void rq_smooth_fft_forward(const rq_smooth_fft *plan, rq_complex *data, rq_complex *scratch)
{
    if (plan->columns == 1) {
        transform_in_cache(&plan->down, data, scratch);
        return;
    }
    rq_complex *turned = scratch + plan->rows;
    rq_complex *block = turned + plan->rows * plan->columns;
    transform_columns(plan, data, turned, scratch);
    transform_rows(plan, turned, data, block, scratch);
}
