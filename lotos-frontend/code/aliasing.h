/* Where ISO 8807 and CADP part ways. ISO renames the gates of an instance after its body has acted, and CADP
   substitutes them beforehand; it matters when two gates get one name, and a parallel operator inside treats them
   differently. */
#ifndef LOTOS_ALIASING_H
#define LOTOS_ALIASING_H

#include "lotos-frontend/code/program.h"
#include "support/io/diagnostics.h"

void warn_of_aliased_gates(const Program *program, Diagnostics *diagnostics);

#endif
