/* Threads change no bit: neither OpenMP's inside a fill, nor the caller's around one obstacle. */
#include "shapes.h"

#include <pthread.h>
#include <stdlib.h>
#ifdef _OPENMP
#include <omp.h>
#endif

#include "scattering/obstacle/fill.h"

static rq_complex *filled_on(int threads, const rq_mesh *mesh, rq_obstacle_options options)
{
#ifdef _OPENMP
    omp_set_num_threads(threads);
#else
    (void)threads;
#endif
    rq_complex *matrix = malloc(mesh->n * mesh->n * sizeof *matrix);
    assert_non_null(matrix);
    for (size_t i = 0; i < mesh->n * mesh->n; i++) {
        matrix[i] = NAN;
    }
    assert_ok((options.method == RQ_OBSTACLE_KRESS ? rq_fill_kress
                                                   : rq_fill_indirect)(mesh, &options, matrix));
    for (size_t i = 0; i < mesh->n * mesh->n; i++) {
        assert_true(rq_cisfinite(matrix[i]));
    }
    return matrix;
}

static void fills_have_the_same_bits_on_any_number_of_threads(void **state)
{
    (void)state;
    const rq_obstacle_options cases[] = {
        {.k = 9}, {.k = 9, .boundary = RQ_SOUND_SOFT}, {.k = 9, .method = RQ_OBSTACLE_INDIRECT}};
    rq_curve *curve = curve_of(kite_shape());
    rq_mesh mesh;
    assert_ok(rq_mesh_create(curve, (rq_coupling){.eta = 9}, 301, &mesh));
    for (size_t i = 0; i < RQ_COUNT(cases); i++) {
        rq_complex *alone = filled_on(1, &mesh, cases[i]);
        for (int threads = 2; threads <= 3; threads++) {
            rq_complex *shared = filled_on(threads, &mesh, cases[i]);
            assert_memory_equal(alone, shared, mesh.n * mesh.n * sizeof *alone);
            free(shared);
        }
        free(alone);
    }
    rq_mesh_destroy(&mesh);
    rq_curve_destroy(curve);
}

typedef struct {
    const rq_obstacle *obstacle;
    double incidence;
    rq_complex fields[2];
    bool failed;
} job;

static void *observe(void *argument)
{
    job *work = argument;
    const double angle = 1;
    const rq_complex point = 1.1;
    for (int repeat = 0; repeat < 20 && !work->failed; repeat++) {
        work->failed =
            rq_obstacle_far_field(work->obstacle, 1, &work->incidence, 1, &angle, work->fields) ||
            rq_obstacle_near_field(work->obstacle, work->incidence, 1, &point, work->fields + 1);
    }
    return NULL;
}

static void threads_share_an_obstacle(void **state)
{
    (void)state;
    rq_obstacle *obstacle = obstacle_of(kite_shape(), (rq_obstacle_options){.k = 5});
    job jobs[4];
    pthread_t threads[RQ_COUNT(jobs)];
    for (size_t i = 0; i < RQ_COUNT(jobs); i++) {
        jobs[i] = (job){.obstacle = obstacle, .incidence = (double)i};
        assert_int_equal(pthread_create(&threads[i], NULL, observe, &jobs[i]), 0);
    }
    for (size_t i = 0; i < RQ_COUNT(jobs); i++) {
        pthread_join(threads[i], NULL);
    }
    for (size_t i = 0; i < RQ_COUNT(jobs); i++) {
        job alone = {.obstacle = obstacle, .incidence = (double)i};
        observe(&alone);
        assert_false(alone.failed || jobs[i].failed);
        assert_memory_equal(jobs[i].fields, alone.fields, sizeof alone.fields);
    }
    rq_obstacle_destroy(obstacle);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fills_have_the_same_bits_on_any_number_of_threads),
        cmocka_unit_test(threads_share_an_obstacle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
