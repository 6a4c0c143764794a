// The Node-API boundary. It is compiled for the plainest processor, and keeps no state that threads could share.
#include <node_api.h>
#include <string.h>
#include <sys/mman.h>

#include "table.h"

namespace {

struct InstructionSet {
  const char* name;
  const Kernel* kernels;
};

/** Those that this processor has, the widest first. */
int available(InstructionSet* sets) {
  int count = 0;
#if defined(__x86_64__)
  const bool hasAvx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  if (hasAvx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512dq"))
    sets[count++] = {"avx512", avx512::kernels};
  if (hasAvx2) sets[count++] = {"avx2", avx2::kernels};
#else
  sets[count++] = {"neon", neon::kernels};
#endif
  return count;
}

struct Binding;

struct Bound {
  const Kernel* kernel;
  Binding* binding;
};

constexpr int MOST_KERNELS = 64;

/** It lives as long as any of its functions. internal.ts keeps both arrays alive, and refreshes the memory when it grows. */
struct Binding {
  const double* arguments;
  Memory memory;
  int owners;
  Bound bound[MOST_KERNELS];
};

void release(napi_env, void* data, void*) {
  Binding* binding = static_cast<Bound*>(data)->binding;
  if (--binding->owners == 0) delete binding;
}

napi_value refuse(napi_env env, const char* message) {
  napi_throw_type_error(env, nullptr, message);
  return nullptr;
}

napi_value refresh(napi_env env, napi_callback_info info) {
  size_t count = 1, size = 0;
  napi_value buffer;
  void *data, *base = nullptr;
  napi_get_cb_info(env, info, &count, &buffer, nullptr, &data);
  const bool isBuffer = napi_get_arraybuffer_info(env, buffer, &base, &size) == napi_ok;
  static_cast<Bound*>(data)->binding->memory = {static_cast<char*>(base), static_cast<int64_t>(size)};
#ifdef MADV_HUGEPAGE
  // Maps of many megabytes are read in strides, which on small pages mostly waits for addresses to be translated.
  if (isBuffer && size >= 8u << 20) madvise(base, size, MADV_HUGEPAGE);
#endif
  return isBuffer ? nullptr : refuse(env, "refresh: expected an ArrayBuffer.");
}

napi_value call(napi_env env, napi_callback_info info) {
  void* data;
  napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
  const auto [kernel, binding] = *static_cast<Bound*>(data);
  try {
    napi_value result;
    napi_create_int32(env, static_cast<int32_t>(kernel->run(binding->memory, binding->arguments)), &result);
    return result;
  } catch (const OutOfRange&) {
    char message[128] = "";
    strcat(strcat(message, kernel->name), ": an argument is out of range, or reaches beyond the memory.");
    napi_throw_range_error(env, nullptr, message);
    return nullptr;
  }
}

napi_value textOf(napi_env env, const char* text) {
  napi_value value;
  napi_create_string_utf8(env, text, NAPI_AUTO_LENGTH, &value);
  return value;
}

void addFunction(napi_env env, napi_value object, const char* name, napi_callback callback, Bound* bound) {
  napi_value function;
  napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, bound, &function);
  if (bound) napi_add_finalizer(env, function, bound, release, nullptr, nullptr);
  napi_set_named_property(env, object, name, function);
}

napi_value bind(napi_env env, napi_callback_info info) {
  size_t count = 2, size = 0;
  napi_value given[2], result;
  void* arguments = nullptr;
  char name[16] = "";
  napi_get_cb_info(env, info, &count, given, nullptr, nullptr);
  napi_get_value_string_utf8(env, given[0], name, sizeof name, nullptr);
  napi_get_arraybuffer_info(env, given[1], &arguments, &size);
  InstructionSet sets[2];
  const Kernel* kernel = nullptr;
  for (int i = available(sets) - 1; i >= 0; i--)
    if (strcmp(name, sets[i].name) == 0) kernel = sets[i].kernels;
  if (!kernel || size < sizeof(double) * MOST_ARGUMENTS)
    return refuse(env, "bind: expected one of this processor's instruction sets, and a buffer for the arguments.");
  Binding* binding = new Binding{static_cast<const double*>(arguments), {nullptr, 0}, 0, {}};
  napi_create_object(env, &result);
  for (; binding->owners < MOST_KERNELS; kernel++) {
    Bound* bound = &binding->bound[binding->owners++];
    *bound = {kernel, binding};
    addFunction(env, result, kernel->name ? kernel->name : "refresh", kernel->name ? call : refresh, bound);
    if (!kernel->name) break;
  }
  return result;
}

}  // namespace

NAPI_MODULE_INIT() {
  InstructionSet sets[2];
  napi_value names;
  napi_create_array(env, &names);
  for (int i = 0, count = available(sets); i < count; i++) napi_set_element(env, names, i, textOf(env, sets[i].name));
  napi_set_named_property(env, exports, "instructionSets", names);
  addFunction(env, exports, "bind", bind, nullptr);
  return exports;
}
