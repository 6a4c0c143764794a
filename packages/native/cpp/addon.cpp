// The Node-API boundary. It is compiled for the plainest processor, and keeps no state that threads could share.
#include <node_api.h>
#include <string.h>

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

/** It lives as long as either of its two functions. Its references are weak, so the caller keeps both arrays alive. */
struct Binding {
  const Kernel* kernels;
  uint32_t count;
  napi_ref arguments;
  napi_ref buffer;
  int owners;
};

void release(napi_env env, void* data, void*) {
  Binding* binding = static_cast<Binding*>(data);
  if (--binding->owners > 0) return;
  napi_delete_reference(env, binding->arguments);
  if (binding->buffer) napi_delete_reference(env, binding->buffer);
  delete binding;
}

/** Asked at every call, since growth detaches a buffer, which then has no bytes. */
Memory bytesOf(napi_env env, napi_ref reference) {
  napi_value buffer = nullptr;
  void* base = nullptr;
  size_t size = 0;
  if (reference) napi_get_reference_value(env, reference, &buffer);
  if (!buffer || napi_get_arraybuffer_info(env, buffer, &base, &size) != napi_ok) return {nullptr, 0};
  return {static_cast<char*>(base), static_cast<int64_t>(size)};
}

napi_value refuse(napi_env env, const char* message) {
  napi_throw_type_error(env, nullptr, message);
  return nullptr;
}

Binding* bindingOf(napi_env env, napi_callback_info info, napi_value* argument) {
  size_t count = 1;
  void* data;
  napi_get_cb_info(env, info, &count, argument, nullptr, &data);
  return static_cast<Binding*>(data);
}

napi_value refresh(napi_env env, napi_callback_info info) {
  napi_value buffer;
  Binding* binding = bindingOf(env, info, &buffer);
  bool isBuffer = false;
  napi_is_arraybuffer(env, buffer, &isBuffer);
  if (!isBuffer) return refuse(env, "refresh: expected an ArrayBuffer.");
  if (binding->buffer) napi_delete_reference(env, binding->buffer);
  napi_create_reference(env, buffer, 0, &binding->buffer);
  return nullptr;
}

napi_value call(napi_env env, napi_callback_info info) {
  napi_value given;
  const Binding* binding = bindingOf(env, info, &given);
  uint32_t index;
  const Memory shared = bytesOf(env, binding->arguments);
  double arguments[MOST_ARGUMENTS];
  if (napi_get_value_uint32(env, given, &index) != napi_ok || index >= binding->count ||
      shared.size < static_cast<int64_t>(sizeof arguments))
    return refuse(env, "call: expected the number of a kernel, and room for its arguments.");
  memcpy(arguments, shared.base, sizeof arguments);
  const Kernel& kernel = binding->kernels[index];
  try {
    napi_value result;
    napi_create_double(env, kernel.run(bytesOf(env, binding->buffer), arguments), &result);
    return result;
  } catch (const OutOfRange&) {
    char message[128] = "";
    strcat(strcat(message, kernel.name), ": an argument is out of range, or reaches beyond the memory.");
    napi_throw_range_error(env, nullptr, message);
    return nullptr;
  }
}

napi_value textOf(napi_env env, const char* text) {
  napi_value value;
  napi_create_string_utf8(env, text, NAPI_AUTO_LENGTH, &value);
  return value;
}

void addFunction(napi_env env, napi_value object, const char* name, napi_callback callback, Binding* binding) {
  napi_value function;
  napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, binding, &function);
  if (binding) napi_add_finalizer(env, function, binding, release, nullptr, nullptr);
  napi_set_named_property(env, object, name, function);
}

napi_value bind(napi_env env, napi_callback_info info) {
  size_t count = 2;
  napi_value given[2], buffer, result, names;
  char name[16] = "";
  napi_get_cb_info(env, info, &count, given, nullptr, nullptr);
  napi_get_value_string_utf8(env, given[0], name, sizeof name, nullptr);
  InstructionSet sets[2];
  const Kernel* kernels = nullptr;
  for (int i = available(sets) - 1; i >= 0; i--)
    if (strcmp(name, sets[i].name) == 0) kernels = sets[i].kernels;
  if (!kernels || napi_get_typedarray_info(env, given[1], nullptr, nullptr, nullptr, &buffer, nullptr) != napi_ok)
    return refuse(env, "bind: expected one of this processor's instruction sets, and a Float64Array.");
  Binding* binding = new Binding{kernels, 0, nullptr, nullptr, 2};
  napi_create_reference(env, buffer, 0, &binding->arguments);
  napi_create_object(env, &result);
  napi_create_array(env, &names);
  for (; kernels[binding->count].name; binding->count++)
    napi_set_element(env, names, binding->count, textOf(env, kernels[binding->count].name));
  napi_set_named_property(env, result, "names", names);
  addFunction(env, result, "refresh", refresh, binding);
  addFunction(env, result, "call", call, binding);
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
