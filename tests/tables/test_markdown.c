#include "support.h"

#include <string.h>

#include "harness/report/markdown.h"

static void expect_html(const char *markdown, const char *expected)
{
    rq_text html = {0};
    rq_markdown_to_html(markdown, &html);
    assert_non_null(strstr(rq_text_string(&html), expected));
    rq_text_clear(&html);
}

static void blocks_and_spans_are_rendered(void **state)
{
    (void)state;
    expect_html("## A `b`\n", "<h4>A <code>b</code></h4>");
    expect_html("a **b** and 2 * 3 * 4", "<p>a <b>b</b> and 2 * 3 * 4</p>");
    expect_html("3. a\n4. b", "<ol start=\"3\">");
    expect_html("| a | b |\n|---|---|\n|\\|u\\||2|\n", "<tr><td>|u|</td><td>2</td></tr>");
    expect_html("| a | b\n|---|---\n|1|2", "<tr><td>1</td><td>2</td></tr>");
    expect_html("```text\n**a** < b\n```\n", "<pre>**a** &lt; b\n</pre>");
}

static void no_input_becomes_a_tag_of_its_own(void **state)
{
    (void)state;
    static const char *const pieces[] = {"<x>", "`",  "*",   "**",  "\\",   "|", "\n",
                                         "- ",  "# ", "1. ", "```", "    ", "a"};
    random_stream random = {.seed = 1};
    for (size_t trial = 0; trial < 5000; trial++) {
        rq_text markdown = {0};
        rq_text html = {0};
        for (size_t i = random_size(&random, 0, 16); i > 0; i--) {
            rq_text_put(&markdown, pieces[random_size(&random, 0, RQ_COUNT(pieces) - 1)]);
        }
        rq_markdown_to_html(rq_text_string(&markdown), &html);
        assert_null(strstr(rq_text_string(&html), "<x"));
        rq_text_clear(&markdown);
        rq_text_clear(&html);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_and_spans_are_rendered),
        cmocka_unit_test(no_input_becomes_a_tag_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
