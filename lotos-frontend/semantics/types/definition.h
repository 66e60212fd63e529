/* The three forms of a type definition. Each starts from the presentation of what it imports, and changes that. */
#ifndef LOTOS_DEFINITION_H
#define LOTOS_DEFINITION_H

#include "lotos-frontend/semantics/types/types.h"

/* Adds the definition's own sorts, operations and equations. */
void extend_type(Types *types, const TypeDefinition *definition, Presentation *presentation);

/* Renames; or, given the presentation of the actual types, actualises. */
void map_type(Types *types, const TypeDefinition *definition, Presentation *presentation, const Presentation *actual);

void presentation_include(Types *types, Presentation *presentation, const Presentation *other);
bool presentation_has_formals(const Types *types, const Presentation *presentation);

#endif
