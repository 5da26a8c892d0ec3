// Typed in web/engine/calls/search.ts.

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

val arc_probabilities(const val& args) {
  return to_js(to_problem(args[0]).network().arcs(), [](const Arc& arc) { return arc.probability.works; });
}

val node_probabilities(const val& args) {
  return to_js(to_problem(args[0]).network().nodes(), [](Probability node) { return node.works; });
}

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  expose<inspect>("inspect");
  expose<arc_probabilities>("arcProbabilities");
  expose<node_probabilities>("nodeProbabilities");
}

}  // namespace layercut::bindings
