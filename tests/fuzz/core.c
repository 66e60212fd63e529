#include "lotos-frontend/load.h"
#include "lts/formats/reader.h"
#include "tests/fuzz/reader.h"

static void read_lotos(void)
{
    load_program(INPUT, &(LoadOptions){.max_rewrites = 1000, .check_only = true, .quiet = true});
}

static void read_system(void)
{
    lts_read_noted(INPUT, true, NULL, NULL);
}

const FuzzedReader fuzzed_readers[] = {{"lotos", read_lotos}, {"system", read_system}, {0}};
