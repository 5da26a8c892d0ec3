#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/problem.hpp"
#include "network/state_vector.hpp"

namespace layercut {

// PLSA (section 3.2): the layers of nodes that the sources reach in G(X). A node joins one layer at most.
// An arc works in any state but 0, unless one of its risks has struck. The network and X must outlive the
// search.
class Plsa {
 public:
  explicit Plsa(const Network& network) : Plsa(network, {{network.source()}, {network.sink()}}) {}
  explicit Plsa(const Problem& problem) : Plsa(problem.network(), problem.terminals()) {}

  // Makes the first layer: the sources that work.
  void start(const StateVector& x);
  // Makes the next layer. Call it only while the search has not halted.
  void step();

  [[nodiscard]] std::span<const NodeId> layer() const {
    return {order_.data() + layer_begin_, order_.size() - layer_begin_};
  }
  // Every sink, where there are several.
  [[nodiscard]] bool reached_sink() const { return sinks_left_ == 0; }
  [[nodiscard]] bool halted() const { return reached_sink() || layer().empty(); }

  // The whole search.
  bool connected(const StateVector& x);

 private:
  Plsa(const Network& network, const Terminals& terminals);
  void visit(NodeId node);
  void strike(std::span<const std::uint8_t> risks);

  const Network* network_;
  std::vector<NodeId> sources_;
  std::vector<std::uint8_t> is_sink_;
  std::size_t sink_count_;
  const StateVector* x_ = nullptr;
  // X without the arcs that its risks take out.
  StateVector unstruck_;
  std::vector<std::uint8_t> closed_;
  std::vector<NodeId> order_;
  std::size_t layer_begin_ = 0;
  std::size_t sinks_left_ = 1;
};

struct Layers {
  // Up to the farthest sink's layer, or to the last that is not empty. Each is in node order.
  std::vector<std::vector<NodeId>> layers;
  bool connected = false;
};

Layers find_layers(const Network& network, const StateVector& x);

// The layers when everything works.
Layers find_layers(const Problem& problem);

}  // namespace layercut
