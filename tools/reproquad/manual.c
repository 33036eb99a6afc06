#include "manual.h"

#include <string.h>

static const char purpose[] = "regenerate published tables of singular quadrature and scattering, "
                              "and measure new rules";
static const char conventions[] =
    "Results go to standard output and messages to standard error.\n"
    "A real-valued option takes a constant formula, such as pi/6 or 30deg.\n"
    "Exit status: 0 passed, 1 a gate failed, 2 bad usage or input.\n";

void write_overview(const command *const *commands, const char *prefix, rq_text *out)
{
    rq_text_printf(out, "reproquad: %s\n\n", purpose);
    rq_text_put(out, "usage: reproquad COMMAND [OPTION]...\n"
                     "       reproquad COMMAND --help\n"
                     "       reproquad --version\n\ncommands:\n");
    for (; *commands != NULL; commands++) {
        const rq_usage *usage = &(*commands)->usage;
        if (strncmp(usage->name, prefix, strlen(prefix)) == 0) {
            rq_text_printf(out, "  %-15s %s\n", usage->name, usage->summary);
        }
    }
    rq_text_printf(out, "\n%s", conventions);
}

/* Text within a line; a newline in it starts a paragraph. */
static void put_roff(rq_text *out, const char *text)
{
    rq_text_put(out, "\\&");
    for (const char *c = text; *c != '\0'; c++) {
        static const char special[] = "\\-'`^~\"\n";
        static const char *const spelled[] = {"\\e",   "\\-",   "\\(aq", "\\(ga",
                                              "\\(ha", "\\(ti", "\\(dq", "\n.PP\n\\&"};
        const char *found = strchr(special, *c);
        if (found != NULL) {
            rq_text_put(out, spelled[found - special]);
        } else {
            rq_text_append(out, c, 1);
        }
    }
}

static void put_line(rq_text *out, const char *request, const char *text)
{
    rq_text_put(out, request);
    put_roff(out, text);
    rq_text_put(out, "\n");
}

static void write_option(const rq_option *option, rq_text *out)
{
    rq_text_put(out, ".TP\n\\fB\\-\\-");
    put_roff(out, option->name);
    rq_text_put(out, "\\fR \\fI");
    put_roff(out, option->value != NULL ? option->value : "");
    put_line(out, "\\fR\n", option->help);
}

static void write_command(const rq_usage *usage, rq_text *out)
{
    rq_text_printf(out, ".SS reproquad %s ", usage->name);
    put_line(out, "", usage->operands != NULL ? usage->operands : "");
    put_line(out, "", usage->summary);
    if (usage->details != NULL) {
        put_line(out, ".PP\n", usage->details);
    }
    for (size_t i = 0; i < RQ_MAX_OPTION_LISTS && usage->options[i] != NULL; i++) {
        for (const rq_option *option = usage->options[i]; option->name != NULL; option++) {
            write_option(option, out);
        }
    }
    rq_text_put(out, ".PP\nExamples:\n");
    for (const char *const *line = usage->examples; line != NULL && *line != NULL; line++) {
        put_line(out, ".IP \"\" 4\n", *line);
    }
}

void write_manual(const command *const *commands, rq_text *out)
{
    rq_text_printf(out,
                   ".TH REPROQUAD 1 \"\" \"reproquad %s\"\n.nh\n.ad l\n"
                   ".SH NAME\nreproquad \\- %s\n"
                   ".SH SYNOPSIS\n.B reproquad\n.I COMMAND\n.RI [ OPTION ]...\n"
                   ".SH DESCRIPTION\n%s.SH COMMANDS\n",
                   rq_version(), purpose, conventions);
    for (; *commands != NULL; commands++) {
        write_command(&(*commands)->usage, out);
    }
    rq_text_put(out, ".SH ENVIRONMENT\n"
                     ".TP\n.B OMP_NUM_THREADS\nThreads that fill and factorise matrices.\n"
                     ".TP\n.B OPENBLAS_NUM_THREADS\nAbove 1, OpenBLAS factorises instead.\n"
                     ".SH SEE ALSO\n.BR gnuplot (1),\nwhich draws the plots if it is installed.\n");
}
