compilers: &tested
  - gcc-11
  - gcc-12
supported: *tested
