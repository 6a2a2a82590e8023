/* The formats that the plugin, the built-in run time and the library agree on. Objects of different
   builds meet in one process, so a change here needs new names for their symbols. */
#ifndef ADA_RUNTIME_ABI_H
#define ADA_RUNTIME_ABI_H

typedef unsigned char rt_byte;
typedef unsigned rt_u32 __attribute__((__mode__(__SI__)));
typedef unsigned rt_u64 __attribute__((__mode__(__DI__)));
typedef __typeof__(sizeof(int)) rt_size;

/* The values of ada_reason. */
enum {
  RT_UNCHECKED_UNION_RESTRICTION,
  RT_DISCRIMINANT_CHECK,
  RT_RANGE_CHECK,
  RT_DEAD_VARIANT,
  RT_UNKNOWN_VARIANT,
  RT_NO_STORAGE,
  RT_DEAD_WRITE
};

/* A unit has one block of text and numbers for all its checks. A check is a number: from the top,
   the place of its fields in the block, its column, and the low bits of its line. */
enum { RT_LINE_BITS = 10, RT_COLUMN_BITS = 8 };

/* Fields have 32 bits, and most are places in the block. */
enum {
  RT_CHECK_FIRST_LINE,
  RT_CHECK_FILE,
  RT_CHECK_SUBJECT,
  RT_CHECK_MEMBER,
  RT_CHECK_TAG,
  RT_CHECK_FIELDS
};

/* LITERALS and VARIANTS are lists of rows: a byte for the row's length, a first value and a span
   with the high byte first, and a name. A length of zero ends the list, and the name for other
   values follows. The low byte of FLAGS is the width of those numbers. */
enum { RT_TAG_FLAGS, RT_TAG_NAME, RT_TAG_TYPE, RT_TAG_LITERALS, RT_TAG_VARIANTS, RT_TAG_FIELDS };
enum { RT_TAG_IS_SIGNED = 0x100, RT_TAG_IS_READ = 0x200, RT_TAG_RECOVERS = 0x400 };

/* The table has a plane for each, so that granules at one address keep apart. */
enum { RT_PLANE_OF_WORDS, RT_PLANE_OF_HALVES, RT_PLANE_OF_HOLDERS, RT_PLANE_OF_TAGS, RT_PLANES };

/* The last write to a granule. An entry is believed only if its seal fits the granule's address and
   its bytes as they are then, so another granule's entry, a torn one and one whose bytes have
   changed are all ignored. There is no lock. */
typedef struct __attribute__((__may_alias__)) rt_entry {
  rt_u64 seal; /* the owner ^ a digest of the bytes and the site */
  rt_u64 word; /* the site + a place + the hint << RT_HINT_SHIFT */
} rt_entry;

/* The place has three bits. In a word it is the first byte of the write. In a variant part it is
   the last word that the fingerprint may cover, which an index decides. */
enum { RT_HINT_SHIFT = 48, RT_WORD_BYTES = 8, RT_PAGE_BYTES = 4096 };

/* The word of an entry for bytes that may have been written, by nobody knows which member. Zero is
   for those of which no write was seen. */
static const rt_u64 RT_UNKNOWN_WRITE = (rt_u64)1 << (RT_HINT_SHIFT - 1);

/* The owner is the address times RT_SPREAD. Its middle bits find the entry: neighbours in memory
   are neighbours in the table, but the heaps of threads, which are aligned alike, drift apart. Its
   top bits, which a digest leaves alone, tell apart the granules that share an entry. */
static const rt_u32 RT_SPREAD = 0x2000000 + 17389;
enum { RT_SPREAD_SHIFT = 24, RT_OWNER_BITS = 20, RT_LOW_BITS_SHIFT = 61 };

/* Odd, and small enough to be an immediate operand. */
static const rt_u32 RT_MULTIPLIER = 0x5bd1e995;
enum { RT_ROTATION = 23 };

/* A fingerprint covers no more of a variant part, and a local one is no larger. */
enum { RT_MOST_SEALED_BYTES = 64, RT_MOST_LOCAL_BYTES = 32 };

/* Each program or shared object has one of these, and all point to the same entries. */
typedef struct __attribute__((__may_alias__)) rt_table {
  rt_size mask; /* of an offset in a plane */
  rt_byte *planes[RT_PLANES];
  rt_byte *is_used;    /* for each plane but the first, whether it ever had an entry */
  rt_size has_started; /* before that there may be no thread-local storage */
} rt_table;

/* A thread passes this many entries with the arguments or the result of a call. */
enum { RT_MOST_IN_TRANSIT = 16 };

enum { RT_MOST_SELECTIONS = 3, RT_INDEX_BITS = 12, RT_LAST_MEMBER_BIT = 63, RT_SITE_MARK = 0xa7 };

/* The flags of a site. */
enum {
  RT_IS_PART = 0x1,
  RT_IS_FIELD = 0x2, /* it is only a part of its member */
  RT_IS_POINTER = 0x4,
  RT_IS_VOID_POINTER = 0x8,
  RT_IS_FUNCTION_POINTER = 0x10,
  RT_IS_IN_BARE_LOCAL = 0x20,
  RT_HAS_HIGH_BIT_FIRST = 0x40,
  RT_RECOVERS = 0x80
};

/* The fields of a site's names, between tabs. A union and its member follow for each selection. */
enum { RT_NAME_OF_PATH, RT_NAME_OF_FUNCTION, RT_NAME_OF_RECORD, RT_NAME_OF_UNION };

/* A read or a write in the source. */
typedef struct rt_site {
  rt_u64 identity; /* of its file, line and path */
  rt_u64 agreeing; /* a read: the other members of its innermost union whose writes it accepts */
  __extension__ union {
    rt_u64 sealed;  /* a write: the bytes of the granule that its fingerprint covers */
    rt_u64 related; /* a read: the members that start as its own does */
  };
  rt_u32 selections[RT_MOST_SELECTIONS]; /* innermost first: a union << RT_INDEX_BITS | a member */
  rt_u32 field, type;                    /* hashes of their names */
  rt_u32 line, column;
  rt_u32 bits;
  rt_byte first_bit;           /* of a write, in its byte */
  rt_byte plane, key, size;    /* of the granule; a larger one counts as RT_MOST_SEALED_BYTES */
  rt_byte words_before, words; /* in its union, if they are few and it has no index */
  rt_byte flags, mark;
  const char *file, *names;
} rt_site;

enum {
  RT_KIND_TAG,
  RT_KIND_VARIANT,
  RT_KIND_ALIAS,
  RT_KIND_FUNCTION_POINTER,
  RT_KIND_PUN,
  RT_KIND_MEMBER,
  RT_KINDS
};

/* A failure of `check` or of the sanitizer. A text that is not known is empty. */
typedef struct rt_report {
  rt_u64 identity;
  rt_u32 reason, kind, recovers, line, column;
  const char *file, *function, *message;
  const char *record;                /* the annotated type around the union */
  const char *type, *written, *read; /* the cause: a union and two of its members */
} rt_report;

/* What the optional library adds. The function __ada_runtime_1 returns it. */
typedef struct rt_library {
  void (*enlarge)(rt_table *);
  void (*clear)(void);
  int (*ignores)(const rt_report *, const void *caller);
  void (*print)(const rt_report *, const void *caller);
} rt_library;

#endif
