/* The midpoint rule, which goes wrong at n = 8 in the way that the environment's FAULT names. */
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <reproquad/plugin.h>

#ifndef VERSION
#define VERSION RQ_PLUGIN_VERSION
#endif

static bool fault_is(const char *name)
{
    const char *fault = getenv("FAULT");
    return fault != NULL && strcmp(fault, name) == 0;
}

__attribute__((constructor)) static void on_load(void)
{
    if (fault_is("load")) {
        abort();
    }
}

static const char *integrate(const rq_parameters *problem, size_t n, const rq_samples *samples,
                             rq_complex *value)
{
    const double h = (problem->b - problem->a) / (double)n;
    *value = 0;
    for (size_t j = 0; j < n; j++) {
        const rq_point x = {problem->a, ((double)j + 0.5) * h};
        *value += h * samples->whole.eval(x, samples->whole.context);
    }
    if (n != 8) {
        return NULL;
    }
    if (fault_is("crash")) {
        raise(SIGSEGV);
    } else if (fault_is("exit")) {
        exit(0);
    } else if (fault_is("hang")) {
        pause();
    } else if (fault_is("nan")) {
        *value = NAN;
    } else if (fault_is("print")) {
        puts("chatter");
    }
    return fault_is("fail") ? "eight is too many" : NULL;
}

const rq_plugin reproquad_plugin = {.version = VERSION, .integrate = integrate};
