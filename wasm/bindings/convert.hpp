#pragma once

// Copies between JavaScript values and the core's. Nothing here hands out a view of the core's memory.

#include <emscripten/val.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "basics/refusal.hpp"
#include "network/part.hpp"

namespace layercut::bindings {

using emscripten::val;

// A whole number from 0 to 2^53, such as a seed or a sample count.
std::uint64_t to_count(const val& number);

// How a type crosses: `to` JavaScript, `from` it, or both. This one is for numbers, text, and `val` itself.
template <class T>
struct Js {
  using IsCount = std::bool_constant<std::is_unsigned_v<T> && !std::is_same_v<T, bool>>;

  static val to(const T& value) {
    if constexpr (IsCount::value || std::is_same_v<T, Part>) {
      return val(static_cast<double>(value));
    } else if constexpr (std::is_convertible_v<T, std::string_view>) {
      return val(std::string(value));
    } else {
      return val(value);
    }
  }

  static std::decay_t<T> from(const val& value) {
    if constexpr (IsCount::value) {
      return static_cast<T>(std::min<std::uint64_t>(to_count(value), std::numeric_limits<T>::max()));
    } else if constexpr (std::is_same_v<T, Part>) {
      return Part{Js<std::uint32_t>::from(value)};
    } else {
      return value.as<T>();
    }
  }
};

template <class T>
val to_js(const T& value) {
  return Js<T>::to(value);
}

template <class T>
T from_js(const val& value) {
  return Js<T>::from(value);
}

// A plain array of `convert(item)`.
template <class Items, class Convert>
val to_js(const Items& items, Convert convert) {
  val array = val::array();
  unsigned index = 0;
  for (const auto& item : items) array.set(index++, to_js(convert(item)));
  return array;
}

struct Field {
  template <class T>
  Field(const char* field_name, const T& field_value) : name(field_name), value(to_js(field_value)) {}

  const char* name;
  val value;
};

// object({{"name", value}, ...}), added to `base` if that is given.
val object(std::initializer_list<Field> fields, val base = val::object());

template <class T>
struct Js<std::optional<T>> {
  static val to(const std::optional<T>& value) { return value ? to_js(*value) : val::undefined(); }
  static std::optional<T> from(const val& value) {
    return value.isUndefined() ? std::nullopt : std::optional(from_js<T>(value));
  }
};

template <class T>
struct Js<std::span<const T>> {
  static val to(std::span<const T> items) {
    if constexpr (std::is_same_v<T, double>) {
      return val::global("Array").call<val>("from",
                                            emscripten::typed_memory_view(items.size(), items.data()));
    } else {
      return to_js(items, [](const T& item) -> const T& { return item; });
    }
  }
};

// Numbers that fit a typed array cross in one step, from that or from a plain array.
template <class T>
struct Js<std::vector<T>> {
  static val to(const std::vector<T>& items) { return to_js(std::span<const T>(items.data(), items.size())); }

  static std::vector<T> from(const val& array) {
    std::vector<T> items(array.isUndefined() ? 0 : array["length"].as<std::size_t>());
    if constexpr (std::is_arithmetic_v<T> && !std::is_same_v<T, std::uint64_t>) {
      if (!items.empty())
        val(emscripten::typed_memory_view(items.size(), items.data())).call<void>("set", array);
    } else {
      for (unsigned i = 0; i < items.size(); ++i) items[i] = from_js<T>(array[i]);
    }
    return items;
  }
};

// With a list for each kind of part. `all()` gives one list by part instead.
template <class T>
struct Js<ByPart<T>> {
  static val to(const ByPart<T>& values) {
    return object({{"arcs", values.arcs()}, {"nodes", values.nodes()}, {"risks", values.risks()}});
  }
};

// "first_failed, x" as firstFailed and x. The text must last.
const std::vector<val>& keys_of(std::string_view members);

// `Open` is the struct with a list of some of its members, and their names.
template <class T, class Open>
struct Record {
  static val to(const T& value) {
    val result = val::object();
    Open open{value};
    each(open, [&](const val& key, const auto& member) { result.set(key, to_js(member)); });
    return result;
  }

  // What is absent keeps its default.
  static T from(const val& value) {
    Open open{};
    each(open, [&](const val& key, auto& member) {
      const val given = value.isUndefined() ? value : value[key];
      if (!given.isUndefined()) member = from_js<std::decay_t<decltype(member)>>(given);
    });
    return std::move(static_cast<T&>(open));
  }

  template <class Visit>
  static void each(Open& open, Visit visit) {
    const std::vector<val>& keys = keys_of(Open::kNames);
    std::size_t index = 0;
    std::apply([&](auto&... member) { (visit(keys[index++], member), ...); }, open.members());
  }
};

template <class T>
struct Opened;

template <class T>
struct Named {
  static val to(T value) { return to_js(Js<T>::kNames.at(static_cast<std::size_t>(value))); }

  static T from(const val& value) {
    const auto& names = Js<T>::kNames;
    const auto name = value.as<std::string>();
    const auto* found = std::find(names.begin(), names.end(), name);
    if (found == names.end()) throw Refusal("The core knows nothing called " + name + ".");
    return static_cast<T>(found - names.begin());
  }
};

// A struct crosses as an object with these members, in camel case.
#define LAYERCUT_RECORD(Type, ...)                           \
  template <>                                                \
  struct Opened<Type> : Type {                               \
    static constexpr std::string_view kNames = #__VA_ARGS__; \
    auto members() { return std::tie(__VA_ARGS__); }         \
  };                                                         \
  template <>                                                \
  struct Js<Type> : Record<Type, Opened<Type>> {}

// An enum crosses as one of these names, in the order of its values.
#define LAYERCUT_NAMES(Type, ...)                    \
  template <>                                        \
  struct Js<Type> : Named<Type> {                    \
    static constexpr std::array kNames{__VA_ARGS__}; \
  }

}  // namespace layercut::bindings
