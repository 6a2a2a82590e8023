plugin: ada_unchecked_union
compilers: [gcc-11, gcc-12]
