// Typed in web/engine/calls/rare.ts.

#include <algorithm>

#include "bindings/expose.hpp"
#include "bindings/sampling.hpp"
#include "estimators/choice.hpp"
#include "estimators/rare/importance.hpp"
#include "exact/bounds.hpp"
#include "exact/cuts.hpp"

namespace layercut::bindings {
namespace {

val bounds(const val& args) {
  const Bounds found = find_bounds(to_network(args[0]));
  return object({{"works", interval_to_js(found.works)},
                 {"fails", interval_to_js(found.fails)},
                 {"paths", found.paths},
                 {"cuts", found.cuts}});
}

val cuts(const val& args) {
  const auto count = static_cast<std::size_t>(std::min<std::uint64_t>(to_count(args[1]), UINT32_MAX));
  return to_js(likeliest_cuts(to_network(args[0]), count), [](const MinimalCut& cut) {
    return object({{"arcs", cut.arcs}, {"nodes", cut.nodes}, {"allFail", cut.all_fail}});
  });
}

val importance(const val& args) {
  const auto [arcs, nodes] =
      estimate_importance(to_network(args[0]), to_count(args[1]), args[2].as<double>(), progress_listener());
  const auto value = [](Measured measured) { return measured.value; };
  const auto error = [](Measured measured) { return measured.standard_error; };
  return object({{"arcs", to_js(arcs, value)},
                 {"arcErrors", to_js(arcs, error)},
                 {"nodes", to_js(nodes, value)},
                 {"nodeErrors", to_js(nodes, error)}});
}

val choose(const val& args) {
  const Choice choice = choose_estimator(to_network(args[0]));
  return object({{"method", choice.method}, {"reason", choice.reason}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(rare) {
  expose<bounds>("bounds");
  expose<cuts>("likeliestCuts");
  expose<importance>("estimateImportance");
  expose<choose>("chooseEstimator");
}

}  // namespace layercut::bindings
