#ifdef YAML_H
#include <ada/annotate/yaml.h>
#endif
