// Plays calls from standard input, for instruction sets that Node cannot run here. Everything is a double, but the memory.
#include <stdio.h>
#include <string.h>

#include <vector>

#include "table.h"

int main() {
  double head[2];
  while (fread(head, sizeof head, 1, stdin) == 1) {
    std::vector<char> bytes(static_cast<size_t>(head[0]));
    if (fread(bytes.data(), bytes.size(), 1, stdin) != 1) return 1;
    for (int call = 0; call < head[1]; call++) {
      char name[32];
      double arguments[MOST_ARGUMENTS];
      if (fread(name, sizeof name, 1, stdin) != 1 || fread(arguments, sizeof arguments, 1, stdin) != 1) return 1;
      const Kernel* kernel = PLAYED::kernels;
      while (strcmp(kernel->name, name) != 0) kernel++;
      const double result = kernel->run({bytes.data(), static_cast<int64_t>(bytes.size())}, arguments);
      fwrite(&result, sizeof result, 1, stdout);
    }
    fwrite(bytes.data(), bytes.size(), 1, stdout);
  }
}
