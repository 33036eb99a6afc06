/* Figures of named series, drawn by gnuplot. A table program gets one from rq_table_plot(). */
#ifndef REPROQUAD_PLOT_H
#define REPROQUAD_PLOT_H

#include "api.h"

RQ_BEGIN_DECLS

typedef struct rq_plot rq_plot;

/** Labels are plain UTF-8 text, never markup. They are copied. */
typedef struct {
    const char *title;
    const char *x_label;
    const char *y_label;
    bool log_x;
    bool log_y;
    bool curves; /**< The series are finely sampled: draw lines without a mark at each point. */
    RQ_RESERVED;
} rq_axes;

/** Appends (x, y) to the series of that name, which is started if it is new. A point that the
 *  axes cannot show, such as NaN or zero on a logarithmic axis, leaves a gap. A lack of memory is
 *  reported when the plot is written, and `plot` may be NULL for the same reason. */
RQ_API RQ_PRINTF(4) void rq_plot_add(rq_plot *plot, double x, double y, const char *series, ...);

RQ_END_DECLS

#endif
