/* Tells a timed run in a result, a step at a time, and makes a witness of it. */
#ifndef COMMON_STORY_H
#define COMMON_STORY_H

#include "checker/result.h"
#include "support/io/json.h"
#include "timed/zones/schedule.h"

typedef struct {
    Findings *findings;
    Result *result;
} Teller;

/* The name itself; or in capitals, if as a label it would mean an internal step or an exit. */
const char *visible_label(const char *name);

/* The texts are copied. */
void tell_start(Teller teller, const char *state);
void tell_step(Teller teller, const char *label, const char *time, const char *state);
void tell_hidden_step(Teller teller, const char *origin, const char *time, const char *state);

/* A sentence, after the steps so far. */
void tell(Teller teller, const char *format, ...) PRINTF_LIKE(2, 3);

/* After the last step, the run goes on with this one. */
void tell_loop(Teller teller, uint32_t step);

/* Runs the job that finds the teller's result, and gives whether it came to its end. An error ends the command. */
bool attempt_result(Teller teller, void (*job)(void *context), void *context);

/* A warning may take only this part of the work that a verdict may. */
enum { VACUITY_SHARE = 20 };

void warn_of(Teller teller, Span span, const char *text);
void warn_of_vacuity(Teller teller, Span premiss);

/* The state after the last delay, for the JSON. */
void add_ending(Teller teller, const char *time, const char *state);

/* Takes back all that was told. */
void untell(Result *result);

void add_detail(Arena *arena, Details *details, const char *key, const char *value, bool literal);

/* The value is freed. */
void add_json_detail(Arena *arena, Details *details, const char *key, json_t *value);

/* The report's last line, and the counts of the JSON. */
void report_effort(Findings *findings, uint64_t states, const char *noun, uint64_t transitions);

/* Of the first result that fails, else the first, unless that is unknown: its run, which may be empty. */
void make_timed_witness(Findings *findings);

#endif
