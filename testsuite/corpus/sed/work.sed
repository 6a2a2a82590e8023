# Each command that has an argument.
1i\
first
/^#/{
  s/include/import/
  y/abc/xyz/
  b done
}
:squeeze
s/  / /
t squeeze
2a\
second
3R COPYING
4r AUTHORS
5c\
fifth
6l 20
s/e/E/w /dev/null
T done
w /dev/null
:done
p
$q0
