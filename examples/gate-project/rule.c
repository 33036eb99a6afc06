/* This project's own rule for a logarithm at the left end: Gauss-Legendre after the substitution
 * x = a + (b - a) t^p. Its error falls like n^(-2p). */
#include <math.h>

#include <reproquad/classical.h>
#include <reproquad/plugin.h>

static const double p = 3;

static const char *nodes(const rq_parameters *problem, size_t n, rq_node_list *list)
{
    if (problem->c != problem->a) {
        return "the logarithm must be at the left end";
    }
    rq_quadrature *gauss;
    if (rq_gauss_legendre(n, 0, 1, &gauss) != RQ_OK) {
        return rq_last_error();
    }
    const double length = problem->b - problem->a;
    for (size_t j = 0; j < n; j++) {
        const rq_node node = rq_quadrature_nodes(gauss)[j];
        const double t = rq_point_value(node.x);
        const rq_point x = {.anchor = problem->a, .offset = length * pow(t, p)};
        list->add(list, (rq_node){.x = x, .w = length * p * pow(t, p - 1) * node.w});
    }
    rq_quadrature_destroy(gauss);
    return NULL;
}

const rq_plugin reproquad_plugin = {
    .version = RQ_PLUGIN_VERSION,
    .classes = RQ_ACCEPT(RQ_CLASS_LOG),
    .nodes = nodes,
};
