/* The overview and the manual page, made from the commands' own descriptions. */
#ifndef RQ_TOOLS_MANUAL_H
#define RQ_TOOLS_MANUAL_H

#include "command.h"

/** Lists the commands whose names begin with `prefix`. The array ends with NULL. */
void write_overview(const command *const *commands, const char *prefix, rq_text *out);

/** reproquad(1), in roff. */
void write_manual(const command *const *commands, rq_text *out);

#endif
