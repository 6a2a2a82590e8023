/* Reads each file many times, gets and sets each setting, and writes it out. GCC only */
#include <libconfig.h>

static double visit(config_setting_t *setting) {
  double sum = config_setting_get_int(setting) + config_setting_get_bool(setting) +
               (double)config_setting_get_int64(setting) + config_setting_get_float(setting);
  sum += config_setting_get_string(setting) != NULL;
  sum += config_setting_set_int(setting, 7) + config_setting_set_float(setting, 1.5);
  for (int i = 0; i < config_setting_length(setting); i++)
    sum += visit(config_setting_get_elem(setting, (unsigned)i));
  return sum;
}

int main(int count, char **paths) {
  for (int round = 0; round < 50 * (count - 1); round++) {
    config_t config;
    config_init(&config);
    config_set_auto_convert(&config, round % 2);
    if (!config_read_file(&config, paths[1 + round / 50]))
      return 1;
    printf("%g\n", visit(config_root_setting(&config)));
    config_write(&config, stdout);
    config_destroy(&config);
  }
  return 0;
}
