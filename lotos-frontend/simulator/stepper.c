#include "lotos-frontend/simulator/stepper.h"

#include "lotos-frontend/simulator/narrate.h"
#include "lotos-frontend/simulator/record.h"
#include "lts/event.h"

#include <editline/readline.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char help[] = "  NUMBER or LABEL   take that step\n"
                           "  undo [N]          go back one step, or N\n"
                           "  random [N]        take one step by chance, or N\n"
                           "  state             show each process, its values and what it waits for\n"
                           "  trace             show the steps so far\n"
                           "  save FILE         write them, for lts2dot --msc or --replay\n"
                           "  help, quit\n";

typedef struct {
    Simulation *simulation;
    Output *output;
    uint64_t seed;
    Choices choices;
    char *line; /* the command at hand */
    size_t number;
    bool ended;
} Stepper;

/* SplitMix64. */
static uint64_t next_random(uint64_t *seed)
{
    uint64_t z = *seed += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return z ^ z >> 31;
}

/* The step is told first, so that an error in what follows it has its trace above it. */
static void take_and_tell(Simulation *simulation, Choice choice, Output *output)
{
    narrate_step(output, simulation, simulation->run.count + 1, choice);
    output_flush(output);
    take_choice(simulation, choice);
}

bool step_at_random(Simulation *simulation, uint64_t steps, uint64_t *seed, Output *output)
{
    Choices choices = {0};
    list_choices(simulation, current_of(simulation), &choices);
    for (; steps > 0 && choices.count > 0 && !output->unread; steps--) {
        take_and_tell(simulation, choices.items[next_random(seed) % choices.count], output);
        list_choices(simulation, current_of(simulation), &choices);
    }
    release(choices.items);
    return choices.count > 0;
}

static _Noreturn void refuse(const Stepper *stepper, const char *why)
{
    char place[40];
    snprintf(place, sizeof place, "<stdin>:%zu", stepper->number);
    message(isatty(STDIN_FILENO) ? NULL : place, SEVERITY_ERROR, "%.100s: %s", stepper->line, why);
    abandon(STATUS_ERROR);
}

static void show_choices(Stepper *stepper)
{
    stepper->choices.count = 0;
    list_choices(stepper->simulation, current_of(stepper->simulation), &stepper->choices);
    if (stepper->choices.count == 0)
        narrate_ending(stepper->output, stepper->simulation);
    narrate_choices(stepper->output, stepper->simulation, &stepper->choices);
}

static uint64_t count_in(const Stepper *stepper, const char *text)
{
    char *end;
    errno = 0;
    uint64_t count = *text ? strtoull(text, &end, 10) : 1;
    if (*text && (!is_digit(*text) || *end || errno))
        refuse(stepper, "expected a number");
    return count;
}

/* The index of the one choice with this label, as it is shown or without its origin; or NONE. */
static size_t find_label(const Stepper *stepper)
{
    size_t found = NONE;
    Slice typed = {stepper->line, strlen(stepper->line)};
    for (size_t k = 0; k < stepper->choices.count; k++) {
        const char *plain = label_text(stepper->simulation->labels, stepper->choices.items[k].label);
        Text shown = {0};
        print_label(&shown, stepper->simulation->labels, stepper->choices.items[k].label);
        bool matches = slices_fold_equal(typed, (Slice){shown.items, shown.count}) ||
                       slices_fold_equal(typed, (Slice){plain, strlen(plain)});
        release(shown.items);
        if (matches && found != NONE)
            refuse(stepper, "several steps have this label; choose one by its number");
        found = matches ? k : found;
    }
    return found;
}

static void choose(Stepper *stepper)
{
    size_t index = is_digit(*stepper->line) ? count_in(stepper, stepper->line) - 1 : find_label(stepper);
    if (index >= stepper->choices.count)
        refuse(stepper, "this is no command and no possible step; `help` lists the commands");
    take_and_tell(stepper->simulation, stepper->choices.items[index], stepper->output);
}

/* A command may be given by its first letter, unless a possible step has that label. */
static bool is_command(const Stepper *stepper, const char *name)
{
    size_t length = strcspn(stepper->line, " ");
    return strncmp(stepper->line, name, length) == 0 &&
           (name[length] == '\0' || (length == 1 && find_label(stepper) == NONE));
}

/* Whether the state has changed. */
static bool obey(Stepper *stepper)
{
    Simulation *simulation = stepper->simulation;
    const char *argument = stepper->line + strcspn(stepper->line, " ");
    argument += strspn(argument, " ");
    if (is_command(stepper, "undo")) {
        uint64_t count = count_in(stepper, argument);
        simulation->run.count -= count < simulation->run.count ? count : simulation->run.count;
        output_format(stepper->output, simulation->run.count ? "Back after step %zu.\n" : "Back at the start.\n",
                      simulation->run.count);
        return true;
    }
    if (is_command(stepper, "random")) {
        step_at_random(simulation, count_in(stepper, argument), &stepper->seed, stepper->output);
        return true;
    }
    if (is_command(stepper, "state") || is_command(stepper, "show")) {
        narrate_state(stepper->output, simulation);
    } else if (is_command(stepper, "trace")) {
        for (size_t k = 0; k < simulation->run.count; k++)
            narrate_step(stepper->output, simulation, k + 1, simulation->run.items[k].choice);
    } else if (is_command(stepper, "save")) {
        if (!*argument)
            refuse(stepper, "expected the name of a file");
        save_run(simulation, NULL, argument);
    } else if (is_command(stepper, "help") || is_command(stepper, "?")) {
        output_add(stepper->output, help);
    } else if (is_command(stepper, "quit")) {
        stepper->ended = true;
    } else {
        choose(stepper);
        return true;
    }
    return false;
}

static void obey_and_show(void *context)
{
    Stepper *stepper = context;
    if (!stepper->line || obey(stepper))
        show_choices(stepper);
}

/* From malloc; null at the end of the input. */
static char *next_line(bool interactive)
{
    char *line = NULL;
    size_t room = 0;
    if (interactive) {
        line = readline("> ");
        if (line && *line)
            add_history(line);
    } else if (getline(&line, &room, stdin) < 0) {
        free(line);
        line = NULL;
    }
    return line;
}

static char *trim(char *line)
{
    for (size_t length = strlen(line); length > 0 && space_length(line + length - 1) == 1;)
        line[--length] = '\0';
    return line + (skip_spaces(line) - line);
}

static void list_again(void *context)
{
    Stepper *stepper = context;
    list_choices(stepper->simulation, current_of(stepper->simulation), &stepper->choices);
}

/* A command that failed may have taken some steps first. */
static void recover(Stepper *stepper)
{
    interpreter_reset(&stepper->simulation->interpreter);
    stepper->choices.count = 0;
    if (attempt_quietly(list_again, stepper) == STATUS_OK)
        return;
    interpreter_reset(&stepper->simulation->interpreter);
    stepper->choices.count = 0;
}

void step_by_hand(Simulation *simulation, uint64_t seed, Output *output)
{
    bool interactive = isatty(STDIN_FILENO);
    Stepper stepper = {.simulation = simulation, .output = output, .seed = seed};
    output_add(output, interactive ? "Choose a step by its number; `help` lists the commands.\n" : "");
    char *typed = NULL;
    do {
        stepper.line = typed ? trim(typed) : NULL;
        bool empty = stepper.line && (!*stepper.line || *stepper.line == '#');
        if (!empty && !interactive)
            obey_and_show(&stepper);
        else if (!empty && attempt(obey_and_show, &stepper) != STATUS_OK)
            recover(&stepper);
        output_flush(output);
        free(typed);
        stepper.number++;
    } while (!stepper.ended && !output->unread && (typed = next_line(interactive)));
    release(stepper.choices.items);
}
