/* What only the C++ front end knows. None of this is called for C. */
#ifndef ADA_GCC_BASE_CXX_H
#define ADA_GCC_BASE_CXX_H

#include "gcc/base/trees.h"

bool cxx_is_standard_layout(tree type);
bool cxx_has_destructor(tree type);
bool cxx_is_member_function_pointer(tree type);
void cxx_complete(tree type);
tree cxx_begin_record(tree_code code, tree name);
tree cxx_finish_record(tree type, tree fields, bool is_anonymous_member);

#endif
