/* Files and their names. What cannot be done ends the command, unless a result says so. */
#ifndef ADA_TOOLS_BASE_FILES_H
#define ADA_TOOLS_BASE_FILES_H

#include "core/base/text.h"

/* Without a byte order mark, and with each end of a line as a newline. Null, with errno, if it
   cannot be read. */
char *read_text(const char *path);
char *read_needed_text(const char *path);

/* The file is replaced whole or left alone. */
void write_text(const char *path, const char *text);

/* Gives up if PATH holds anything for which IS_OURS is false. */
void refuse_to_replace(const char *path, bool (*is_ours)(const char *text));

bool file_exists(const char *path);
void make_directory(const char *path);
void remove_tree(const char *path);

/* The paths of the entries whose names end in SUFFIX, in order. */
ada_strings list_directory(const char *path, const char *suffix);

/* A new directory that is removed when the command ends. */
const char *temporary_directory(void);

const char *working_directory(void);
const char *base_name(const char *path);
const char *directory_name(const char *path);

/* PATH as seen from DIRECTORY, with no link, `.` or `..` left. */
const char *absolute_path(const char *directory, const char *path);

/* The way from ROOT to PATH, both absolute; or PATH if they share only `/`. */
const char *relative_path(const char *root, const char *path);

bool starts_with(const char *text, const char *start);
bool ends_with(const char *text, const char *end);
int compare_strings(const void *left, const void *right);

/* Sixteen hexadecimal digits. */
const char *digest_of(const char *text);

#endif
