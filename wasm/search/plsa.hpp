#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/network.hpp"
#include "network/state_vector.hpp"

namespace layercut {

// PLSA (section 3.2): the layers of nodes that the source reaches in G(X). A node joins one layer at most.
// The network and X must outlive the search.
class Plsa {
 public:
  explicit Plsa(const Network& network);

  // Makes the first layer: the source, unless it has failed.
  void start(const StateVector& x);
  // Makes the next layer. Call it only while the search has not halted.
  void step();

  [[nodiscard]] std::span<const NodeId> layer() const {
    return {order_.data() + layer_begin_, order_.size() - layer_begin_};
  }
  [[nodiscard]] bool reached_sink() const { return reached_sink_; }
  [[nodiscard]] bool halted() const { return reached_sink_ || layer().empty(); }

  // The whole search.
  bool connected(const StateVector& x);

 private:
  void visit(NodeId node);

  const Network* network_;
  const StateVector* x_ = nullptr;
  std::vector<std::uint8_t> closed_;
  std::vector<NodeId> order_;
  std::size_t layer_begin_ = 0;
  bool reached_sink_ = false;
};

struct Layers {
  // Up to the sink's layer, or to the last that is not empty. Each is in node order.
  std::vector<std::vector<NodeId>> layers;
  bool connected = false;
};

Layers find_layers(const Network& network, const StateVector& x);

// The layers when everything works.
Layers find_layers(const Network& network);

}  // namespace layercut
