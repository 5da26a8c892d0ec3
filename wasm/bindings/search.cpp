// Typed in web/engine/calls/search.ts.

#include <limits>

#include "bindings/expose.hpp"
#include "capacity/cut_capacity.hpp"
#include "search/plsa.hpp"

namespace layercut::bindings {
namespace {

val inspect(const val& args) {
  const Problem problem = to_problem(args[0]);
  const Layers layers = find_layers(problem);
  const std::vector<Cut> cuts = find_layer_cuts(problem);
  const auto best = select_super_cut(problem, cuts);
  const auto cut_to_js = [](const Cut& cut) {
    return object({{"arcs", cut.arcs}, {"allFail", cut.probability.fails}});
  };
  return object({{"layers", layers.layers},
                 {"connected", layers.connected},
                 {"layerCuts", to_js(cuts, cut_to_js)},
                 {"superCut", best ? static_cast<int>(*best) : -1}});
}

val chances_to_js(const std::vector<GivenPart>& parts, std::optional<double> hours) {
  return to_js(parts, [&](const GivenPart& part) {
    const std::optional<Probability> probability = part.probability(hours);
    return probability ? probability->works : std::numeric_limits<double>::quiet_NaN();
  });
}

val arc_probabilities(const val& args) { return chances_to_js(to_arcs(args[0]), to_hours(args[0])); }

val node_probabilities(const val& args) { return chances_to_js(to_nodes(args[0]), to_hours(args[0])); }

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  expose<inspect>("inspect");
  expose<arc_probabilities>("arcProbabilities");
  expose<node_probabilities>("nodeProbabilities");
}

}  // namespace layercut::bindings
