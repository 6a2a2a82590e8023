/* What a program shows of its unions that have no annotation. The plugin gathers it for each unit,
   and ada-unions merges the units and draws the conclusions. Values are the bits of a candidate, as
   an unsigned number. */
#ifndef ADA_CORE_INFERENCE_EVIDENCE_H
#define ADA_CORE_INFERENCE_EVIDENCE_H

#include "core/base/choices.h"
#include "core/base/host.h"

/* A macro or an enumerator that stands near a use of a candidate. */
typedef struct ada_value_name {
  const char *name;
  int64_t value;
  const char *family; /* the same for those of one enum, or for the macros of one file */
  const char *file;   /* that defines it; null if it comes with the type */
  unsigned mentions;  /* on so many lines */
} ada_value_name;
typedef ADA_VECTOR(ada_value_name) ada_value_names;

/* A discrete member that might be the tag, or hold it in some of its bits. */
typedef struct ada_candidate {
  const char *path;            /* from the holder: "header.kind", or "class->kind" */
  const char *guard;           /* the ADA_COMPLETE_ macro of what the pointer designates, or null */
  int64_t bit_offset;          /* from the union, or in what the pointer designates */
  int64_t pointer_offset;      /* likewise from the union */
  unsigned bits, storage_bits; /* they differ for a _Bool */
  bool is_signed, is_enum, is_remote;
  bool is_findable; /* ADA_DISCRIMINANT finds it by its last name */
  ada_value_names constants;
  unsigned number; /* of the member, in the plugin */
} ada_candidate;

enum { ADA_MOST_CANDIDATES = 64 };

typedef enum ada_origin {
  ADA_TESTED,
  ADA_ASSIGNED,
  ADA_GUESSED, /* only an address was taken, perhaps for the old variant or for the next */
  ADA_SEEN_RUNNING
} ada_origin;

/* The bits of a candidate under MASK, in their places, have one of VALUES. */
typedef struct ada_fact {
  size_t candidate;
  uint64_t mask;
  ada_choices values;
  ada_origin origin;
  bool is_by_bits; /* the values come from a test of fewer bits, so the program may use only some */
} ada_fact;
typedef ADA_VECTOR(ada_fact) ada_fact_list;

/* One use of a member. There may be several for one place, from several calls or units. */
typedef struct ada_observation {
  ada_position position;
  const char *function; /* or the object that is initialized */
  size_t member;
  uint64_t bit_offset, bit_size; /* of the field that is used, in the union */
  const char *kinships;          /* as in core/model/bare.h */

  bool is_store;
  bool may_be_positional; /* it initializes the first member, which old C had to do for any */
  unsigned count;         /* how often a run made it, up to ADA_MOST_COUNTED */
  ada_fact_list facts;
} ada_observation;
typedef ADA_VECTOR(ada_observation *) ada_observations;

enum { ADA_MOST_COUNTED = 16 };

typedef struct ada_subject_member {
  const char *path; /* from the holder; of its first named member, if it has no name itself */
  bool is_anonymous_union;
  bool is_header; /* a struct with which most other members start */
} ada_subject_member;

/* A union, as one type holds it. That holder may be the union itself. */
typedef struct ada_subject {
  const char *key;   /* the same in every unit */
  const char *title; /* of the holder, for people */
  ada_position position;
  ada_complete_type
      holder;       /* the macro may be that of a type around it. All null if C cannot name it */
  unsigned depth;   /* of the holder's nested types */
  const char *path; /* of the union; for an anonymous one, that of a member */
  bool is_anonymous, is_holder;
  unsigned distance;     /* 0 for the union, 1 for the record around it, and so on */
  const char *inner;     /* the key of the same union in the next smaller holder, or null */
  const char *enclosing; /* the key of a union of this holder that it lies in, or null */
  size_t enclosing_member;
  bool has_common_fields; /* one member is only there to name the fields that the others share */
  ADA_VECTOR(ada_subject_member) members;
  ADA_VECTOR(ada_candidate) candidates;
  ada_strings macros; /* the names in its paths that are also macros */
  ada_observations observations;
} ada_subject;
typedef ADA_VECTOR(ada_subject *) ada_subjects;

/* What a running program reports a read of a member by. */
uint64_t ada_probe_of(const ada_subject *subject, const ada_observation *observation);
uint64_t ada_all_bits_of(const ada_candidate *candidate);

#endif
