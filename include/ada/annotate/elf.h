/* Elf32_Dyn and Elf64_Dyn, by the table of dynamic array tags in the System V ABI and by <elf.h>.
 */
#ifndef ADA_ANNOTATE_ELF_H
#define ADA_ANNOTATE_ELF_H

#include "../annotations.h"

#include <elf.h>

/* DT_SYMTAB_SHNDX and DT_RELR are given by number, since older headers lack them. DT_CONFIG,
   DT_DEPAUDIT and DT_AUDIT lie among the addresses, but hold offsets into the string table. Any tag
   that is not listed counts as a value, so a processor's own address tags need ada_unchecked. */
#define ADA__ELF_ADDRESS_TAGS                                                            \
  DT_PLTGOT, DT_HASH, DT_STRTAB, DT_SYMTAB, DT_RELA, DT_INIT, DT_FINI, DT_REL, DT_DEBUG, \
      DT_JMPREL, DT_INIT_ARRAY, DT_FINI_ARRAY, DT_PREINIT_ARRAY, 34, 36,                 \
      ADA_THROUGH(DT_ADDRRNGLO, DT_CONFIG - 1), ADA_THROUGH(DT_AUDIT + 1, DT_ADDRRNGHI), \
      DT_VERSYM, DT_VERDEF, DT_VERNEED

ADA_ANNOTATE(Elf32_Dyn, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(d_tag, Elf32_Sword, DT_NULL)));
ADA_ANNOTATE_MEMBER(Elf32_Dyn, d_un, ADA_CASE(d_tag));
ADA_ANNOTATE_MEMBER(Elf32_Dyn, d_un.d_ptr, ADA_WHEN(ADA__ELF_ADDRESS_TAGS));
ADA_ANNOTATE_MEMBER(Elf32_Dyn, d_un.d_val, ADA_WHEN(ADA_OTHERS));

ADA_ANNOTATE(Elf64_Dyn, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(d_tag, Elf64_Sxword, DT_NULL)));
ADA_ANNOTATE_MEMBER(Elf64_Dyn, d_un, ADA_CASE(d_tag));
ADA_ANNOTATE_MEMBER(Elf64_Dyn, d_un.d_ptr, ADA_WHEN(ADA__ELF_ADDRESS_TAGS));
ADA_ANNOTATE_MEMBER(Elf64_Dyn, d_un.d_val, ADA_WHEN(ADA_OTHERS));

#endif
