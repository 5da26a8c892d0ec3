#pragma once

// Copies between JavaScript values and the core's. Nothing here hands out a view of the core's memory.

#include <emscripten/val.h>

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "basics/progress.hpp"
#include "network/part.hpp"
#include "network/probability.hpp"

namespace layercut::bindings {

using emscripten::val;

// A whole number from 0 to 2^53, such as a seed or a sample count.
std::uint64_t to_count(const val& number);

// From an array or a typed array of numbers.
template <class T>
std::vector<T> to_vector(const val& array) {
  std::vector<T> values(array["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(values.size(), values.data())).call<void>("set", array);
  return values;
}

std::optional<double> to_optional(const val& number);

// Reports to the listener that web/engine/core.ts installs.
Progress progress_listener();

val to_js(Probability probability);

// A plain array, copied in one crossing.
val to_js(const std::vector<double>& numbers);

inline val to_js(const val& value) { return value; }
inline val to_js(const std::string& text) { return val(text); }
inline val to_js(const char* text) { return val(std::string(text)); }

inline val to_js(Part part) { return val(static_cast<double>(part)); }
inline val to_js(const ByPart<double>& values) { return to_js(values.all()); }

template <class T, std::enable_if_t<std::is_arithmetic_v<T>, int> = 0>
val to_js(T number) {
  if constexpr (std::is_same_v<T, bool>) {
    return val(number);
  } else {
    return val(static_cast<double>(number));
  }
}

// A plain array of `convert(item)`.
template <class Items, class Convert>
val to_js(const Items& items, Convert convert) {
  val array = val::array();
  unsigned index = 0;
  for (const auto& item : items) array.set(index++, convert(item));
  return array;
}

template <class T>
val to_js(const std::vector<T>& items) {
  return to_js(items, [](const T& item) { return to_js(item); });
}

template <class T>
val to_js(const std::optional<T>& value) {
  return value ? to_js(*value) : val::undefined();
}

struct Field {
  template <class T>
  Field(const char* field_name, const T& field_value) : name(field_name), value(to_js(field_value)) {}
  const char* name;
  val value;
};

// object({{"name", value}, ...})
val object(std::initializer_list<Field> fields);

}  // namespace layercut::bindings
