/* A quick, seeded run of the fuzz target on damaged copies of good files. */
#include "support.h"

#include <string.h>

#include "base/text.h"
#include "fuzz_reader.h"

static const char *const SEEDS[] = {
    "# reproquad rule 1\nx,w,note\n0.25,1/24,\"a, \"\"b\"\"\"\r\n1.0D-03,(1.0,2.0),é\n",
    "Title\n\nW;X\n0,5;1,234\n−1,5e3;1 + 2im\n",
    "# x w\n1.0*^-3   0.1234-100\n1 - 2im (1e0+0j)\n",
};

static const char *const PIECES[] = {"\"", ",", ";", "\t", " ", "\n",   "\r",       "#",  "(",
                                     ")",  "-", "+", ".",  "/", "e",    "i",        "0",  "x",
                                     "w",  "'", "`", "−",  "",  "\377", "\377\376", "nan"};

/* Replaces a few bytes by a piece of syntax or a random byte. */
static void mutate(rq_text *file, random_stream *random)
{
    const size_t from = random_size(random, 0, file->length);
    const size_t rest = file->length - from;
    const size_t to = from + random_size(random, 0, rest < 3 ? rest : 3);
    const char byte = (char)random_size(random, 0, 255);
    rq_text mutant = {0};
    rq_text_append(&mutant, file->data, from);
    rq_text_put(&mutant, PIECES[random_size(random, 0, RQ_COUNT(PIECES) - 1)]);
    rq_text_append(&mutant, &byte, random_size(random, 0, 9) == 0);
    rq_text_append(&mutant, file->data + to, file->length - to);
    rq_text_clear(file);
    *file = mutant;
}

static void damaged_files_break_no_promise(void **state)
{
    (void)state;
    random_stream random = {.seed = 11};
    for (size_t i = 0; i < 2000; i++) {
        rq_text file = {0};
        rq_text_put(&file, SEEDS[i % RQ_COUNT(SEEDS)]);
        for (size_t step = 0; step < 8; step++) {
            mutate(&file, &random);
            assert_int_equal(LLVMFuzzerTestOneInput((const uint8_t *)file.data, file.length), 0);
        }
        rq_text_clear(&file);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(damaged_files_break_no_promise)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
