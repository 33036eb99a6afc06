/* The plots of `reproquad solve obstacle --out`. */
#include "obstacle.h"

#include "base/memory.h"
#include "scattering/obstacle/curve.h"

enum {
    /* More patterns than this cannot be told apart in one plot. */
    PLOTTED_INCIDENCES = 6,
    OUTLINE_POINTS = 720,
};

static double degrees(double angle)
{
    return angle * 180 / RQ_PI;
}

static size_t clamped(double wanted, double least, double most)
{
    return (size_t)fmin(fmax(wanted, least), most);
}

static rq_status add_patterns(const obstacle_job *job, size_t count, double *angles, rq_complex *U,
                              rq_plot *plot)
{
    for (size_t q = 0; q < count; q++) {
        angles[q] = RQ_PI * (2 * (double)q / (double)(count - 1) - 1);
    }
    for (size_t i = 0; i < job->incidence_count && i < PLOTTED_INCIDENCES; i++) {
        RQ_TRY(rq_obstacle_far_field(job->obstacle, 1, &job->incidences[i], count, angles, U));
        for (size_t q = 0; q < count; q++) {
            rq_plot_add(plot, degrees(angles[q]), cabs(U[q]), "incidence %.6g°",
                        degrees(job->incidences[i]));
        }
    }
    return RQ_OK;
}

static rq_status draw_far_field(const obstacle_job *job, rq_plot *plot)
{
    /* The pattern has up to 2kR lobes. */
    const size_t count = 1 + 360 * clamped(job->options.k * job->curve->radius / 15, 2, 16);
    double *angles = rq_allocate(count, sizeof *angles);
    rq_complex *U = rq_allocate(count, sizeof *U);
    const rq_status status = angles && U ? add_patterns(job, count, angles, U, plot) : RQ_NO_MEMORY;
    free(angles);
    free(U);
    return status;
}

/* Room for one value of each pixel. */
typedef struct {
    rq_complex *points;
    rq_complex *scattered;
    double *total;
} canvas;

static rq_status paint(const obstacle_job *job, const rq_image *image, canvas room)
{
    for (size_t row = 0; row < image->ny; row++) {
        for (size_t column = 0; column < image->nx; column++) {
            const double across = (double)column / (double)(image->nx - 1);
            const double up = (double)row / (double)(image->ny - 1);
            room.points[column + row * image->nx] =
                rq_cmplx(image->x_min + across * (image->x_max - image->x_min),
                         image->y_min + up * (image->y_max - image->y_min));
        }
    }
    const size_t count = image->nx * image->ny;
    const double incidence = job->incidences[0];
    RQ_TRY(rq_obstacle_near_field(job->obstacle, incidence, count, room.points, room.scattered));
    for (size_t p = 0; p < count; p++) {
        const double phase = job->options.k * rq_plane_dot(rq_cis(incidence), room.points[p]);
        room.total[p] = cos(phase) + creal(room.scattered[p]);
    }
    return RQ_OK;
}

static rq_status draw_near_field(const obstacle_job *job, rq_plot *plot)
{
    const rq_curve *curve = job->curve;
    for (size_t j = 0; j <= OUTLINE_POINTS; j++) {
        const rq_complex x =
            curve->centre + rq_curve_at(curve, 2 * RQ_PI * (double)j / OUTLINE_POINTS);
        rq_plot_add(plot, creal(x), cimag(x), "obstacle");
    }
    const double reach = 2 * curve->radius;
    const double wavelengths = job->options.k * reach / RQ_PI;
    const size_t side = clamped(8 * wavelengths, 200, 480);
    if ((double)side < 3 * wavelengths) {
        notice("the near-field plot has under 3 pixels a wavelength, and will show false fringes");
    }
    const canvas room = {.points = rq_allocate(side * side, sizeof *room.points),
                         .scattered = rq_allocate(side * side, sizeof *room.scattered),
                         .total = rq_allocate(side * side, sizeof *room.total)};
    const rq_image image = {.nx = side,
                            .ny = side,
                            .x_min = creal(curve->centre) - reach,
                            .x_max = creal(curve->centre) + reach,
                            .y_min = cimag(curve->centre) - reach,
                            .y_max = cimag(curve->centre) + reach,
                            .values = room.total,
                            .label = "real part of the total field"};
    const rq_status status =
        room.points && room.scattered && room.total ? paint(job, &image, room) : RQ_NO_MEMORY;
    if (status == RQ_OK) {
        rq_plot_set_image(plot, &image);
    }
    free(room.points);
    free(room.scattered);
    free(room.total);
    return status;
}

static const struct {
    const char *stem;
    rq_axes axes;
    rq_status (*draw)(const obstacle_job *job, rq_plot *plot);
} figures[] = {
    {"far-field",
     {.title = "Far field", .x_label = "angle in degrees", .y_label = "|U|", .curves = true},
     draw_far_field},
    {"near-field",
     {.title = "Near field of the first incidence", .x_label = "x", .y_label = "y", .curves = true},
     draw_near_field},
};

rq_status draw_obstacle_job(const obstacle_job *job, solution *found)
{
    for (size_t i = 0; i < RQ_COUNT(figures); i++) {
        rq_plot *plot = rq_plot_create(&figures[i].axes);
        found->figures[i] = (solution_figure){figures[i].stem, figures[i].axes.title, plot};
        RQ_TRY(plot == NULL ? RQ_NO_MEMORY : figures[i].draw(job, plot));
    }
    return RQ_OK;
}
