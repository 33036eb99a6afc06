/* A file that cannot be read for certain gets a message with its name, the line and the cause. */
#include "support.h"

#include <stdlib.h>

#include "samples.h"

static void faults_are_placed_and_named(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "f.csv:1: the file is empty"},
        {"# nothing\n\n", "the file is empty"},
        {"hello\n", "f.csv:1: found no header"},
        {"# a\nx,note\n1,a\n", "f.csv:2: the header lacks the column 'w'"},
        {"x,weight\n1,2\n", "lacks the column 'w' and has an unknown column 'weight'"},
        {"x,w,ntoe\n1,2,a\n", "f.csv:1: unknown column 'ntoe'"},
        {"# x,w,error\n1,2,3\n", "f.csv:1: unknown column 'error'"},
        {"x,w,X\n1,2,3\n", "names the column 'X' twice"},
        {"weight,node\n1,2\n", "f.csv:1: 'weight' is neither a column name nor a number"},
        {"0.1,O.2\n0.3,0.4\n", "f.csv:1: 'O.2' is neither"},
        {"0.1E+00-0.2E+00\n0.3E+00 0.4E+00\n", "f.csv:1: a line of figures is no row"},
        {"ans =\n\n 1.0e+03 *\n\n 0.1 0.2 7\n", "f.csv:3: a line of figures is no row"},
        {"x,w\n1,2\n0,5,0,25\n", "f.csv:3: 4 fields where the header has 2"},
        {"x,w\n1,2\n3\n", "f.csv:3: 1 field where the header has 2"},
        {"x w note\n1 2\n", "f.csv:2: 2 fields where the header has 3"},
        {"1,2,3\n1,2\n", "f.csv:2: 2 fields where the first row has 3"},
        {"1,2,3,4\n", "f.csv:1: 4 fields and no header; the columns are x, w, [note]"},
        {"2\n0.25 0.5\n0.75 0.5\n", "f.csv:1: 1 field and no header"},
        {"x,w,note\n1,2,\"open\n3,4\n", "f.csv:2: a quote is never closed"},
        {"x,w,note\n1,2,\"a\"b\n", "f.csv:2: text follows a closing quote"},
        {"x,w,note\n1,2,é\n3,4,\351\n", "f.csv:3: the encoding is neither UTF-8 nor Latin-1"},
        {"x,w,note\n1,2,\342\345\361\340\n", "f.csv:2: the encoding is neither"},
        {"\377\376x", "damaged UTF-16"},
        {"\377\376\001\330\001\001", "half of a surrogate pair"},
        {"PK\003\004", "this is a workbook"},
    };
    for (size_t i = 0; i < RQ_COUNT(cases); i++) {
        rq_records *records;
        assert_refused(parse(&RULE, cases[i][0], &records), RQ_INVALID, cases[i][1]);
        assert_null(records);
    }
}

static void a_required_header_must_come_first(void **state)
{
    (void)state;
    const rq_schema strict = {.columns = RULE_COLUMNS, .column_count = 3};
    rq_records *records;
    assert_refused(parse(&strict, "1,2\n", &records), RQ_INVALID, "found no header");
    assert_refused(parse(&strict, "1,2\nx,w\n3,4\n", &records), RQ_INVALID,
                   "f.csv:1: a row above the header of line 2");
}

static void a_later_version_is_refused_before_its_columns(void **state)
{
    (void)state;
    rq_records *records;
    assert_refused(parse(&RULE, "# reproquad rule 2\nnew,columns\n", &records), RQ_OUT_OF_RANGE,
                   "f.csv:1: version 2 of the rule format");
    assert_refused(parse(&RULE, "\"# reproquad rule 10\";\nx;w\n", &records), RQ_OUT_OF_RANGE,
                   "version 10");
}

static void unreadable_binary_and_oversized_files(void **state)
{
    (void)state;
    rq_records *records;
    assert_refused(rq_records_read("no such.csv", &RULE, &records), RQ_IO, "no such.csv: No such");
    assert_refused(rq_records_read(".", &RULE, &records), RQ_IO, "Is a directory");
    assert_refused(rq_records_parse("f.csv", "x,w\n1,\0", 7, &RULE, &records), RQ_INVALID,
                   "f.csv:2: a NUL");
    assert_refused(rq_records_read("/dev/zero", &RULE, &records), RQ_OUT_OF_RANGE, "256 MiB");

    char wide[1024] = "x,w\n";
    for (size_t i = 4; i + 1 < sizeof wide; i++) {
        wide[i] = "1,"[i % 2];
    }
    assert_refused(parse(&RULE, wide, &records), RQ_OUT_OF_RANGE, "f.csv:2: more than 256 fields");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(faults_are_placed_and_named),
        cmocka_unit_test(a_required_header_must_come_first),
        cmocka_unit_test(a_later_version_is_refused_before_its_columns),
        cmocka_unit_test(unreadable_binary_and_oversized_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
