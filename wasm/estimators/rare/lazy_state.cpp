#include "estimators/rare/lazy_state.hpp"

#include "network/state_vector.hpp"

namespace layercut {

LazyState::LazyState(const FlowGraph& graph, const Network& network) : thresholds_(graph.edge_count()) {
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    thresholds_[edge] =
        threshold(graph.present(edge) ? coordinate_probability(network, graph.coordinate(edge)).fails : 1);
  }
}

}  // namespace layercut
