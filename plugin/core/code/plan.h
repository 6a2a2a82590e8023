/* Plans: the code of an operation, in a language of loads, stores, integers and calls. The host
   translates it word for word, so a plan holds every decision. */
#ifndef ADA_CORE_CODE_PLAN_H
#define ADA_CORE_CODE_PLAN_H

#include "core/base/table.h"
#include "core/model/name.h"

typedef enum ada_mode_kind {
  ADA_MODE_VOID,
  ADA_MODE_BOOL,
  ADA_MODE_UNSIGNED,
  ADA_MODE_SIGNED,
  ADA_MODE_POINTER,
  ADA_MODE_FLOAT
} ada_mode_kind;

typedef struct ada_mode {
  ada_mode_kind kind;
  uint64_t bytes;
  ada_handle float_type;
} ada_mode;

typedef enum ada_operator {
  ADA_OP_CONSTANT,
  ADA_OP_STRING,
  ADA_OP_VARIABLE,
  ADA_OP_BUFFER,   /* the address of local storage */
  ADA_OP_HOST,     /* the value of HANDLE */
  ADA_OP_ADDRESS,  /* of the object or function HANDLE */
  ADA_OP_STORED,   /* DISCRIMINANT of the object HANDLE */
  ADA_OP_COMPUTED, /* DISCRIMINANT of the object at LEFT, which has the type HANDLE */
  ADA_OP_ROUTINE,  /* its address; likewise for the next six, named by STRING */
  ADA_OP_BUILTIN,  /* a function of the C library that the compiler knows */
  ADA_OP_SUPPORT,  /* a function of <ada/streams.h> */
  ADA_OP_FUNCTION,
  ADA_OP_WEAK_FUNCTION,
  ADA_OP_GLOBAL, /* a variable that holds a pointer */
  ADA_OP_WEAK_GLOBAL,
  ADA_OP_DATA, /* the address of DATA; see data.h */
  ADA_OP_LOAD, /* at LEFT + OFFSET, of any alignment */
  ADA_OP_CALL,
  ADA_OP_CAST,
  ADA_OP_SWAP,
  ADA_OP_NOT,
  ADA_OP_UNLIKELY,
  ADA_OP_ADVANCE, /* a pointer by a number of bytes */
  ADA_OP_ADD,
  ADA_OP_SUBTRACT,
  ADA_OP_MULTIPLY,
  ADA_OP_AND,
  ADA_OP_OR,
  ADA_OP_XOR,
  ADA_OP_SHIFT_LEFT,
  ADA_OP_SHIFT_RIGHT,
  ADA_OP_EQUAL,
  ADA_OP_UNEQUAL,
  ADA_OP_LESS,
  ADA_OP_AT_MOST,
  ADA_OP_AND_THEN,
  ADA_OP_OR_ELSE
} ada_operator;

typedef struct ada_expr ada_expr;
typedef struct ada_routine ada_routine;
typedef ADA_VECTOR(ada_expr *) ada_exprs;

struct ada_expr {
  ada_operator op;
  ada_mode mode;
  bool is_volatile; /* of a load */
  ada_expr *left, *right;
  uint64_t offset; /* or the size of a buffer */
  union {
    ada_value value;
    const char *string;
    ada_routine *routine;
    struct ada_data *data;
    const ada_discriminant *discriminant;
    uint64_t alignment;
  };
  ada_handle handle; /* for a variable or buffer, the host's to set */
  ada_exprs arguments;
  bool is_private; /* of a load: it is aligned, and no pointer of the program's reaches it */
};

typedef enum ada_statement_kind {
  ADA_DO_ASSIGN, /* to a variable or a load */
  ADA_DO_CALL,
  ADA_DO_IF,
  ADA_DO_SWITCH,
  ADA_DO_WHILE,
  ADA_DO_RETURN,
  ADA_DO_BLOCK
} ada_statement_kind;

typedef struct ada_statement ada_statement;
typedef ADA_VECTOR(ada_statement *) ada_block;

typedef struct ada_case {
  ada_choices choices;
  ada_block *body;
} ada_case;

struct ada_statement {
  ada_statement_kind kind;
  ada_expr *target, *value;
  ada_block body; /* of a switch, the default */
  ADA_VECTOR(ada_case) cases;
};

typedef enum ada_routine_flag {
  ADA_ROUTINE_PURE = 1 << 0,
  ADA_ROUTINE_COLD = 1 << 1,
  ADA_ROUTINE_NO_RETURN = 1 << 2,
  ADA_ROUTINE_INLINE = 1 << 3,
  ADA_ROUTINE_COMMON = 1 << 16,      /* units share it by its name, and the linker keeps one */
  ADA_ROUTINE_UNSANITIZED = 1 << 17, /* GCC's own sanitizers leave it alone */
  ADA_ROUTINE_NO_THROW = 1 << 18,
  ADA_ROUTINE_AT_LOAD = 1 << 20,   /* it runs before its module's constructors */
  ADA_ROUTINE_AT_UNLOAD = 1 << 19, /* it runs after its module's destructors */
  ADA_ROUTINE_MAY_RAISE = 1 << 4,  /* its caller raises, if it returns the status for that */
  ADA_ROUTINE_CALLS_USER = 1 << 5,
  ADA_ROUTINE_ALL_OR_NOTHING = 1 << 6, /* it stores nothing if it fails */
  ADA_ROUTINE_OUT_OF_LINE = 1 << 7,
  ADA_ROUTINE_PLAIN = 1 << 9, /* it has no loop and no call, and costly passes would find nothing */
  ADA_ROUTINE_SHARES = 1 << 15, /* it has a volatile or atomic access, and so is never pure */
  ADA_ROUTINE_FILLS = 1 << 8    /* it sets all of its first operand, which may overlap its second */
} ada_routine_flag;

/* A function of the unit. The code at the place of an operation is one too, with no name. */
struct ada_routine {
  const char *name;
  ada_location location;
  unsigned flags;
  ada_mode result;
  ada_exprs parameters, locals;
  ada_block body;
  ada_handle handle; /* the host's to set */
};

ada_mode ada_unsigned_mode(uint64_t bytes);
ada_mode ada_integer_mode(uint64_t bytes, bool is_signed);
ada_mode ada_mode_of(const ada_type *discrete);

/* That in which a stored or computed discriminant is found, which may hold invalid values. */
ada_mode ada_raw_mode_of(const ada_discriminant *discriminant);
ada_mode ada_void_mode(void);
ada_mode ada_bool_mode(void);
ada_mode ada_int_mode(void);
ada_mode ada_size_mode(void);
ada_mode ada_pointer_mode(void);

/* The routine made for KEY earlier, or null. ada_new_routine with a key remembers it. */
ada_routine *ada_find_routine(ada_key key);
ada_routine *ada_new_routine(ada_key key, const char *name, ada_mode result, unsigned flags);
ada_expr *ada_new_parameter(ada_routine *routine, ada_mode mode);
ada_expr *ada_new_variable(ada_routine *routine, ada_mode mode);
ada_expr *ada_new_buffer(ada_routine *routine, uint64_t size, uint64_t alignment);

/* A new variable that holds VALUE, or VALUE itself if it is a constant. */
ada_expr *ada_let(ada_routine *routine, ada_block *block, ada_expr *value);

ada_expr *ada_constant(ada_mode mode, ada_value value);
ada_expr *ada_number(ada_mode mode, int64_t value);
ada_expr *ada_size(uint64_t value);
ada_expr *ada_truth(bool value);
ada_expr *ada_symbol(ada_operator op, const char *string);
ada_expr *ada_from_host(ada_operator op, ada_mode mode, ada_handle handle);
ada_expr *ada_computed_at(ada_expr *address, const ada_type *type,
                          const ada_discriminant *discriminant);

/* The same as a call, for where an expression may not branch. */
ada_expr *ada_call_computation(ada_expr *address, const ada_type *type,
                               const ada_discriminant *discriminant);
ada_expr *ada_routine_address(ada_routine *routine);
ada_expr *ada_load_at(ada_mode mode, ada_expr *base, uint64_t offset);
ada_expr *ada_advance(ada_expr *base, uint64_t offset);
ada_expr *ada_cast(ada_mode mode, ada_expr *value);
ada_expr *ada_unary(ada_operator op, ada_expr *operand);

/* RIGHT takes LEFT's mode, but a comparison takes the wider of the two. */
ada_expr *ada_binary(ada_operator op, ada_expr *left, ada_expr *right);
ada_expr *ada_is_nonzero(ada_expr *value);
ada_expr *ada_is_member(ada_expr *value, ada_choices choices);
bool ada_is_constant(const ada_expr *expr);
bool ada_is_truth(const ada_expr *expr, bool value);

ada_expr *ada_call_with(ada_mode result, ada_expr *function, ada_exprs arguments);
ada_exprs ada_list_of(ada_expr *const *items);
#define ADA_LIST(...) ada_list_of((ada_expr *const[]){__VA_ARGS__, NULL})
#define ADA_CALL(result, function, ...) ada_call_with(result, function, ADA_LIST(__VA_ARGS__))

void ada_assign(ada_block *block, ada_expr *target, ada_expr *value);
void ada_perform(ada_block *block, ada_expr *call);
void ada_return(ada_block *block, ada_expr *value); /* null in a routine with no result */

/* Two values of ada_status that the traversal itself returns. */
enum { ADA_REFUSED = 2, ADA_TOO_DEEP = 5 };

/* Returns false from ROUTINE, or ADA_REFUSED if its result is a status. */
void ada_refuse(const ada_routine *routine, ada_block *block);

/* These return the new statement's body, for the caller to fill. */
ada_block *ada_if(ada_block *block, ada_expr *condition);
ada_block *ada_if_rarely(ada_block *block, ada_expr *condition);
ada_block *ada_while(ada_block *block, ada_expr *condition);
ada_block *ada_nested_block(ada_block *block);
ada_block *ada_add_case(ada_statement *statement, ada_choices choices);

/* Repeats the body COUNT times. The body may advance pointers of its own. */
ada_block *ada_repeat(ada_routine *routine, ada_block *block, uint64_t count);
ada_block *ada_repeat_for(ada_routine *routine, ada_block *block, ada_expr *count);
ada_statement *ada_switch(ada_block *block, ada_expr *value);

/* Moves the statements of FROM to the end of TO. */
void ada_splice(ada_block *to, ada_block *from);

#endif
