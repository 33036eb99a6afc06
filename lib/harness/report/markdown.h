/* As much Markdown as a page of errata needs: headings, paragraphs, flat lists, tables, code,
 * `code` and **bold**. Everything else, HTML included, stays text. */
#ifndef RQ_HARNESS_REPORT_MARKDOWN_H
#define RQ_HARNESS_REPORT_MARKDOWN_H

#include "base/text.h"

void rq_markdown_to_html(const char *markdown, rq_text *html);

#endif
