#include <reproquad/status.h>

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "rq_config.h"

enum {
    MESSAGE_SIZE = 2048
};

static _Thread_local char last_error[MESSAGE_SIZE];

const char *rq_last_error(void)
{
    return last_error;
}

void rq_set_error(const char *format, ...)
{
    /* The earlier message may be among the arguments, so it must not be overwritten yet. */
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    memcpy(last_error, message, strlen(message) + 1);
}

const char *rq_version(void)
{
    return RQ_VERSION;
}
