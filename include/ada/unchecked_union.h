/* Ada's variant records for C unions: everything that the ada_unchecked_union plugin offers. */
#ifndef ADA_UNCHECKED_UNION_H
#define ADA_UNCHECKED_UNION_H

#include "annotations.h"
#include "exceptions.h"
#include "operations.h"
#include "pointers.h"
#include "streams.h"

#endif
