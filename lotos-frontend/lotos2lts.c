#include "lotos-frontend/translation.h"

static const char examples[] = "  lotos2lts spec.lotos | ebbcheck 'INVARIANT not deadlock'\n"
                               "  lotos2lts --range=Nat=0..3 spec.lotos -o spec.aut\n"
                               "  lotos2lts --reduce=divbranching spec.lotos -o minimal.lts\n"
                               "  lotos2lts --count --process='Buffer [put, get] (nil)' spec.lotos\n"
                               "  lotos2lts --eval='size (cons (1, nil))' spec.lotos\n";

int main(int argc, char **argv)
{
    const Command command = {
        "lotos2lts", "[SPEC]", "Translate a LOTOS specification into a labelled transition system.", examples, NULL, 1};
    Translation translation = translation_parse(command, argc, argv);
    Status status = translate(&translation);
    load_options_free(&translation.loading);
    return (int)status;
}
