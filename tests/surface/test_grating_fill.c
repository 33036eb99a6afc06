/* The grating's matrix: its entries, other rules for its logarithm, and threads. */
#include <pthread.h>
#ifdef _OPENMP
#include <omp.h>
#endif

#include "harmonics.h"
#include "scattering/surface/panel.h"
#include "scattering/surface/system.h"

static const rq_grating_options table3b = {
    .k = 1.25 / 0.546, .theta = RQ_PI / 6, .coupling = M_SQRT2, .keep_height = true};

static rq_dense matrix_of(harmonics f, const rq_grating_options *options, size_t nodes)
{
    rq_grating *grating = grating_of(f);
    rq_grating_system system;
    rq_grating_mesh mesh;
    rq_dense matrix;
    assert_ok(rq_grating_system_create(grating, options, &system));
    assert_ok(rq_grating_mesh_create(grating, nodes, 0, &mesh));
    assert_ok(rq_dense_create(nodes, &matrix));
    assert_ok(rq_grating_fill(&system, &mesh, &matrix));
    rq_grating_mesh_destroy(&mesh);
    rq_grating_system_destroy(&system);
    rq_grating_destroy(grating);
    return matrix;
}

/* From a separate program, which takes the tails for the mirror image too. */
static void entries_match_a_separate_computation(void **state)
{
    (void)state;
    rq_dense matrix = matrix_of(paper_sinusoid(0.7), &table3b, 16);
    assert_close(1 - matrix.entries[0], rq_cmplx(-0.3156159496890, 0.2740789189255), 1e-13);
    assert_close(-matrix.entries[3], rq_cmplx(0.1161256707579, -0.3491145926967), 1e-13);
    assert_close(-matrix.entries[3 * 16], rq_cmplx(0.0309627003380, 0.0182049655752), 1e-13);
    rq_dense_destroy(&matrix);
}

static void both_tails_give_the_same_matrix(void **state)
{
    (void)state;
    random_stream random = {.seed = 1};
    for (int i = 0; i < 20; i++) {
        /* Every other one lies near an anomaly, where the pole matters most. */
        const double k = i % 2 ? random_log_uniform(&random, 0.06, 20)
                               : 2 + random_log_uniform(&random, 1e-15, 1e-1);
        rq_grating_options options = {.k = k, .theta = i % 4 ? RQ_PI / 3 : RQ_PI / 2};
        rq_dense trapezoid = matrix_of(paper_sinusoid(0.3), &options, 32);
        options.tail = RQ_TAIL_LAGUERRE;
        rq_dense laguerre = matrix_of(paper_sinusoid(0.3), &options, 32);
        for (size_t p = 0; p < 32 * 32; p++) {
            assert_close(laguerre.entries[p], trapezoid.entries[p], 1e-14);
        }
        assert_memory_not_equal(laguerre.entries, trapezoid.entries, sizeof(rq_complex[32][32]));
        rq_dense_destroy(&laguerre);
        rq_dense_destroy(&trapezoid);
    }
}

/* Returns the error on 2n nodes, and destroys the correction. */
static double check_order(rq_correction *correction, size_t n, double least, double most)
{
    const harmonics f = {2 * RQ_PI, 0, {0.5, 0.1 * I}};
    rq_grating_options options = {.k = 1.7, .theta = 1};
    rq_diffraction *truth = diffract(f, options);
    options.correction = correction;
    double errors[2];
    for (size_t i = 0; i < 2; i++) {
        options.nodes = n << i;
        rq_diffraction *result = diffract(f, options);
        errors[i] = distance_between(result, truth);
        rq_diffraction_destroy(result);
    }
    assert_close(log2(errors[0] / errors[1]), (least + most) / 2, (most - least) / 2);
    rq_diffraction_destroy(truth);
    rq_correction_destroy(correction);
    return errors[1];
}

static void corrections_converge_with_their_order(void **state)
{
    (void)state;
    rq_correction *correction;
    assert_ok(rq_correction_zeta(7, &correction));
    check_order(correction, 64, 6.7, 7.3);
    assert_ok(rq_correction_kapur_rokhlin(6, &correction));
    check_order(correction, 128, 6, 9.5);
    assert_ok(rq_correction_hybrid(RQ_END_LOG, 6, &correction));
    check_order(correction, 64, 5.5, 8);
    assert_ok(rq_correction_hybrid(RQ_END_LOG, 16, &correction));
    assert_close(check_order(correction, 25, 12, 30), 0, 1e-11);
}

static void every_vector_width_multiplies_alike(void **state)
{
    (void)state;
    enum {
        ROWS = 2 * RQ_PANEL_ROWS,
        DEPTH = 7
    };
    random_stream random = {.seed = 2};
    double coefficients[ROWS * DEPTH];
    rq_panel_row panel[DEPTH];
    for (size_t i = 0; i < RQ_COUNT(coefficients); i++) {
        coefficients[i] = (double)random_size(&random, 0, 99);
    }
    for (size_t i = 0; i < DEPTH * RQ_PANEL_WIDTH; i++) {
        panel[i % DEPTH].at[i / DEPTH] = (double)random_size(&random, 0, 99);
    }
    for (rq_panel_path path = RQ_PANEL_PORTABLE; path <= rq_panel_widest(); path++) {
        rq_panel_row out[ROWS];
        rq_panel_product_by(path, ROWS, DEPTH, coefficients, panel, out);
        for (size_t i = 0; i < ROWS * RQ_PANEL_WIDTH; i++) {
            double sum = 0;
            for (size_t p = 0; p < DEPTH; p++) {
                sum += coefficients[i % ROWS * DEPTH + p] * panel[p].at[i / ROWS];
            }
            assert_close(out[i % ROWS].at[i / ROWS], sum, 0);
        }
    }
}

static void every_vector_width_gives_chebyshev_polynomials(void **state)
{
    (void)state;
    rq_panel_row z;
    for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
        z.at[i] = cos((double)i);
    }
    for (rq_panel_path path = RQ_PANEL_PORTABLE; path <= rq_panel_widest(); path++) {
        rq_panel_row T[9];
        rq_panel_chebyshev_by(path, &z, RQ_COUNT(T), T);
        for (size_t p = 0; p < RQ_COUNT(T); p++) {
            for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
                assert_close(T[p].at[i], cos((double)(p * i)), 1e-14);
            }
        }
    }
}

#ifdef _OPENMP
static void any_number_of_threads_gives_the_same_bits(void **state)
{
    (void)state;
    const rq_grating_options options = {.k = 21, .theta = 1};
    rq_dense one = matrix_of(paper_sinusoid(0.7), &options, 203);
    for (int threads = 3; threads >= 1; threads--) {
        omp_set_num_threads(threads);
        rq_dense many = matrix_of(paper_sinusoid(0.7), &options, 203);
        assert_memory_equal(many.entries, one.entries, sizeof(rq_complex[203][203]));
        rq_dense_destroy(&many);
    }
    rq_dense_destroy(&one);
}
#endif

static void *solve_shared(void *grating)
{
    rq_diffraction *result;
    return rq_grating_solve(grating, &table3b, &result) == RQ_OK ? result : NULL;
}

static void one_grating_serves_several_threads(void **state)
{
    (void)state;
    rq_grating *grating = grating_of(paper_sinusoid(0.7));
    pthread_t threads[3];
    for (size_t i = 0; i < RQ_COUNT(threads); i++) {
        assert_int_equal(pthread_create(&threads[i], NULL, solve_shared, grating), 0);
    }
    for (size_t i = 0; i < RQ_COUNT(threads); i++) {
        void *result;
        assert_int_equal(pthread_join(threads[i], &result), 0);
        assert_non_null(result);
        assert_close(order_of(result, 0)->coefficient, rq_cmplx(0.4476104101510, -0.1796924707126),
                     1e-13);
        rq_diffraction_destroy(result);
    }
    rq_grating_destroy(grating);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(entries_match_a_separate_computation),
        cmocka_unit_test(both_tails_give_the_same_matrix),
        cmocka_unit_test(corrections_converge_with_their_order),
        cmocka_unit_test(every_vector_width_multiplies_alike),
        cmocka_unit_test(every_vector_width_gives_chebyshev_polynomials),
#ifdef _OPENMP
        cmocka_unit_test(any_number_of_threads_gives_the_same_bits),
#endif
        cmocka_unit_test(one_grating_serves_several_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
