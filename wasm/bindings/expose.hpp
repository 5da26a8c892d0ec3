#pragma once

#include <emscripten/bind.h>

#include <utility>

#include "basics/progress.hpp"
#include "bindings/problem.hpp"

namespace layercut::bindings {

// Runs a call and returns {value}, {overBudget}, {refusal} or {fault}, so that no C++ exception reaches
// JavaScript.
val reply(val (*call)(const val& args), const val& args);

// Reports to the listener that web/engine/core.ts installs.
Progress progress_listener();

template <class T>
T argument(const val& args, unsigned index) {
  if constexpr (std::is_same_v<T, Progress>) {
    return progress_listener();
  } else {
    return from_js<T>(args[index]);
  }
}

template <class Result, class... Parameter>
val call_with(Result (*function)(Parameter...), const val& args) {
  unsigned index = 0;
  std::tuple<std::decay_t<Parameter>...> values{argument<std::decay_t<Parameter>>(args, index++)...};
  return to_js(std::apply(function, std::move(values)));
}

// JavaScript passes the arguments as one array, and each is converted to its parameter's type. A last
// parameter that is a Progress needs none.
template <auto kFunction>
void expose(const char* name) {
  emscripten::function(name, emscripten::optional_override([](const val& args) {
                         return reply([](const val& given) { return call_with(kFunction, given); }, args);
                       }));
}

}  // namespace layercut::bindings
