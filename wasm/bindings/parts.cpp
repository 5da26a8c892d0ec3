// Typed in web/engine/calls/parts.ts.

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "bindings/expose.hpp"
#include "cuts/likeliest_cuts.hpp"
#include "importance/importance.hpp"

namespace layercut::bindings {

namespace {

val cuts(const val& args) {
  const auto count = static_cast<std::size_t>(std::min<std::uint64_t>(to_count(args[1]), UINT32_MAX));
  return to_js(likeliest_cuts(to_problem(args[0]), count), [](const MinimalCut& cut) {
    return object({{"arcs", cut.arcs}, {"nodes", cut.nodes}, {"allFail", cut.all_fail}});
  });
}

val importance(const val& args) {
  const auto [values, exact] =
      find_importance(to_problem(args[0]), to_count(args[1]), args[2].as<double>(), progress_listener());
  const auto value = [](Measured measured) { return measured.value; };
  const auto error = [](Measured measured) { return measured.standard_error; };
  val result = object({{"arcs", to_js(values.arcs, value)}, {"nodes", to_js(values.nodes, value)}});
  if (values.withheld) {
    result.set("withheld", *values.withheld);
  } else if (!exact) {
    result.set("arcErrors", to_js(values.arcs, error));
    result.set("nodeErrors", to_js(values.nodes, error));
  }
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(parts) {
  expose<cuts>("likeliestCuts");
  expose<importance>("importance");
}

}  // namespace layercut::bindings
