#pragma once

#include <emscripten/bind.h>

#include "bindings/convert.hpp"
#include "bindings/problem.hpp"

namespace layercut::bindings {

// A function for JavaScript: it takes its arguments as one array.
using Call = val (*)(const val& args);

// Runs a call and returns {value}, {overBudget}, {refusal} or {fault}, so that no C++ exception reaches
// JavaScript.
val reply(Call call, const val& args);

template <Call call>
void expose(const char* name) {
  emscripten::function(name,
                       emscripten::optional_override([](const val& args) { return reply(call, args); }));
}

}  // namespace layercut::bindings
