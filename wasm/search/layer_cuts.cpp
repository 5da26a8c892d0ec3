#include "search/layer_cuts.hpp"

#include <algorithm>

#include "search/plsa.hpp"

namespace layercut {

std::vector<Cut> find_layer_cuts(const Problem& problem) {
  const Network& network = problem.network();
  const auto [layers, connected] = find_layers(problem);
  if (!connected) return {};
  std::vector<std::size_t> layer_of(network.node_count());
  for (std::size_t i = 0; i < layers.size(); ++i) {
    for (const NodeId node : layers[i]) layer_of[node] = i;
  }
  std::vector<Cut> cuts(layers.size() - 1, Cut{{}, {0, 1}});
  for (std::size_t i = 0; i < cuts.size(); ++i) {
    Cut& cut = cuts[i];
    for (const NodeId node : layers[i]) {
      for (const Link link : network.out(node)) {
        if (layer_of[link.node] == i + 1) cut.arcs.push_back(link.arc);
      }
    }
    std::sort(cut.arcs.begin(), cut.arcs.end());
    for (const ArcId arc : cut.arcs)
      cut.probability = in_parallel(cut.probability, network.arcs()[arc].probability);
  }
  return cuts;
}

}  // namespace layercut
