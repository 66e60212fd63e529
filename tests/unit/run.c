/* Runs the CUnit tests, and reports them as TAP. */
#include "tests/unit/unit.h"

#include <stdio.h>

static void report(CU_Test *const test, CU_Suite *const suite, CU_FailureRecord *const failures)
{
    printf("%s - %s: %s\n", failures ? "not ok" : "ok", suite->pName, test->pName);
    for (const CU_FailureRecord *failure = failures; failure; failure = failure->pNext)
        printf("# %s:%u: %s\n", failure->strFileName, failure->uiLineNumber, failure->strCondition);
}

int main(void)
{
    CU_SuiteInfo suites[] = {{.pName = "support", .pTests = support_tests}, {.pName = "lts", .pTests = lts_tests}, {0}};
    if (CU_initialize_registry() != CUE_SUCCESS || CU_register_suites(suites) != CUE_SUCCESS)
        return 2;
    CU_set_test_complete_handler(report);
    CU_run_all_tests();
    printf("1..%u\n", CU_get_number_of_tests_run());
    int failed = CU_get_number_of_tests_failed() > 0;
    CU_cleanup_registry();
    return failed;
}
