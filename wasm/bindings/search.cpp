// Typed in web/engine/calls/search.ts.

#include "bindings/expose.hpp"
#include "search/plsa.hpp"
#include "search/super_cut.hpp"

namespace layercut::bindings {
namespace {

val inspect(const val& args) {
  const Network network = to_network(args[0]);
  const Layers layers = find_layers(network);
  const std::vector<Cut> cuts = find_layer_cuts(network);
  const auto best = select_super_cut(cuts);
  const auto cut_to_js = [](const Cut& cut) {
    return object({{"arcs", cut.arcs}, {"allFail", cut.probability.fails}});
  };
  return object({{"layers", layers.layers},
                 {"connected", layers.connected},
                 {"layerCuts", to_js(cuts, cut_to_js)},
                 {"superCut", best ? static_cast<int>(*best) : -1}});
}

val arc_probabilities(const val& args) {
  return to_js(to_network(args[0]).arcs(), [](const Arc& arc) { return arc.probability.works; });
}

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  expose<inspect>("inspect");
  expose<arc_probabilities>("arcProbabilities");
}

}  // namespace layercut::bindings
