#include "support/cli/options.h"

#include "support/base/message.h"
#include "support/cli/suggestion.h"
#include "support/io/output.h"

#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_OPTIONS = 40, FIRST_LONG_CODE = 256, HELP_COLUMN = 28 };

typedef struct {
    Option all[MAX_OPTIONS];
    size_t count;
    struct option longs[MAX_OPTIONS + 1];
    char shorts[3 * MAX_OPTIONS + 2];
} Table;

void usage_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    message_list(NULL, SEVERITY_ERROR, format, arguments);
    va_end(arguments);
    fprintf(stderr, "Try '%s --help'.\n", program_invocation_short_name);
    abandon(STATUS_ERROR);
}

static void add_options(Table *table, const Option *options)
{
    for (; options->name && table->count < MAX_OPTIONS; options++) {
        int argument = !options->placeholder          ? no_argument
                       : *options->placeholder == '[' ? optional_argument
                                                      : required_argument;
        int code = options->letter ? options->letter : FIRST_LONG_CODE + (int)table->count;
        table->longs[table->count] = (struct option){options->name, argument, NULL, code};
        table->all[table->count++] = *options;
        if (options->letter)
            snprintf(strchr(table->shorts, '\0'), 3, "%c%s", options->letter, options->placeholder ? ":" : "");
    }
}

static void describe_option(Output *output, const Option *option)
{
    Text usage = {0};
    if (option->letter)
        text_format(&usage, "  -%c, --%s", option->letter, option->name);
    else
        text_format(&usage, "      --%s", option->name);
    if (option->placeholder) {
        bool optional = *option->placeholder == '[';
        text_format(&usage, "%s=%s", optional ? "[" : "", option->placeholder + optional);
    }
    output_format(output, "%-*s  %s\n", HELP_COLUMN, text_string(&usage), option->help);
    release(usage.items);
}

static _Noreturn void print_help_or_version(const Command *command, const Table *table, bool help)
{
    Output *output = output_open(NULL);
    if (help) {
        output_format(output, "Usage: %s [OPTION]... %s\n%s\n\nOptions:\n", command->name, command->operands,
                      command->summary);
        for (size_t k = 0; k < table->count; k++)
            describe_option(output, &table->all[k]);
        output_format(output, "\nExamples:\n%s\n", command->examples);
        output_format(output,
                      "Exit status: 0 done, or all holds; 1 a property fails; 2 error; 3 unknown, or a limit reached.\n"
                      "The manual is 'man %s'.\n",
                      command->name);
    } else {
        output_format(output, "%s (%s) %s\n", command->name, PACKAGE_NAME, PACKAGE_VERSION);
    }
    output_close(output);
    exit(STATUS_OK);
}

static uint64_t parse_number(const Option *option, const char *text)
{
    char *end;
    errno = 0;
    uint64_t number = strtoull(text, &end, 10);
    if (!is_digit(*text) || *end || errno)
        usage_error("--%s takes a whole number, not '%s'", option->name, text);
    return number;
}

static size_t parse_size(const char *text)
{
    static const char units[] = "kmgt";
    char *end;
    double bytes = strtod(text, &end);
    const char *unit = *end ? strchr(units, to_lower(*end)) : NULL;
    if (unit) {
        bytes *= (double)((uint64_t)1 << 10 * (unit - units + 1));
        end += end[1] == 'i' ? 2 : 1;
    }
    end += to_lower(*end) == 'b';
    if (!is_digit(*text) || *end || bytes < 1 || bytes > 1e18)
        usage_error("--max-memory takes a size such as 500M or 4G, not '%s'", text);
    return (size_t)bytes;
}

static void take(const Option *option, const char *argument)
{
    if (option->flag)
        *option->flag = true;
    if (!argument)
        return;
    if (option->text)
        *option->text = argument;
    if (option->number)
        *option->number = parse_number(option, argument);
    if (option->list)
        PUSH(*option->list, (Argument){option->letter, argument, option->name});
}

static const Option *find_option(const Table *table, int code)
{
    for (size_t k = 0; k < table->count; k++)
        if (table->longs[k].val == code)
            return &table->all[k];
    return NULL;
}

static _Noreturn void refuse_option(const Table *table, const char *word)
{
    const Option *known = find_option(table, optopt);
    if (known)
        usage_error("--%s %s argument", known->name, known->placeholder ? "needs an" : "takes no");
    if (optopt)
        usage_error("there is no option -%c", optopt);
    size_t length = strcspn(word, "=");
    Suggestion nearest = suggestion_for(word + 2, length - 2);
    for (size_t k = 0; k < table->count; k++)
        suggestion_consider(&nearest, table->all[k].name, strlen(table->all[k].name));
    if (suggestion_is_close(&nearest))
        usage_error("there is no option %.*s; did you mean --%s?", (int)length, word, nearest.best);
    usage_error("there is no option %.*s", (int)length, word);
}

CommandLine options_parse(const Command *command, int argc, char **argv)
{
    /* Whole lines, so that the messages of a pipeline's commands do not mix. */
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
    CommandLine line = {0};
    const char *memory = NULL;
    bool help = false;
    bool version = false;
    const Option common[] = {
        {"output", 'o', "FILE", "write to FILE, whole or not at all", .text = &line.output},
        {"max-memory", 0, "SIZE", "give up with status 3 beyond SIZE, such as 500M or 4G", .text = &memory},
        {"quiet", 'q', NULL, "show no progress and no warnings", .flag = &line.quiet},
        {"help", 'h', NULL, "show this help", .flag = &help},
        {"version", 0, NULL, "show the version", .flag = &version},
        {0},
    };
    Table table = {.shorts = ":"};
    add_options(&table, command->options);
    add_options(&table, common);
    for (int code; (code = getopt_long(argc, argv, table.shorts, table.longs, NULL)) != -1;) {
        const Option *option = find_option(&table, code);
        if (!option)
            refuse_option(&table, argv[optind - 1]);
        take(option, optarg);
    }
    if (help || version)
        print_help_or_version(command, &table, help);
    line.operands = argv + optind;
    line.operand_count = (size_t)(argc - optind);
    if (line.operand_count > command->most_operands)
        usage_error("too many operands, from '%s' on", line.operands[command->most_operands]);
    memory_set_limit(memory ? parse_size(memory) : 0);
    return line;
}

const char *options_input(const CommandLine *line, size_t operand, const char *what)
{
    if (operand < line->operand_count)
        return line->operands[operand];
    if (isatty(STDIN_FILENO))
        usage_error("no %s: name a file, or pipe one in", what);
    return "-";
}

size_t options_choice(const char *option, const char *text, const char *const *choices)
{
    for (size_t k = 0; choices[k]; k++)
        if (strcmp(choices[k], text) == 0)
            return k;
    Text list = {0};
    for (size_t k = 0; choices[k]; k++)
        text_format(&list, "%s%s", k == 0 ? "" : choices[k + 1] ? ", " : " or ", choices[k]);
    usage_error("%s takes %s, not '%s'", option, text_string(&list), text);
}
