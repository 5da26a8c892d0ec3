#include "search/plsa.hpp"

#include <algorithm>

#include "basics/refusal.hpp"

namespace layercut {

Plsa::Plsa(const Network& network, const Terminals& terminals)
    : network_(&network),
      sources_(terminals.sources),
      is_sink_(network.node_count()),
      sink_count_(terminals.sinks.size()),
      closed_(network.node_count()) {
  for (const NodeId sink : terminals.sinks) is_sink_[sink] = 1;
  order_.reserve(network.node_count());
}

void Plsa::visit(NodeId node) {
  if (closed_[node] != 0) return;
  closed_[node] = 1;
  order_.push_back(node);
  sinks_left_ -= is_sink_[node];
}

void Plsa::strike(std::span<const std::uint8_t> risks) {
  unstruck_ = *x_;
  x_ = &unstruck_;
  for (RiskId risk = 0; risk < risks.size(); ++risk) {
    if (risks[risk] != 0) continue;
    for (const ArcId arc : network_->risks()[risk].arcs) unstruck_[arc] = 0;
    for (const NodeId node : network_->risks()[risk].nodes) closed_[node] = 1;
  }
}

void Plsa::start(const StateVector& x) {
  if (x.size() != coordinate_count(*network_)) throw Refusal("The state vector does not fit the network.");
  x_ = &x;
  std::fill(closed_.begin(), closed_.end(), 0);
  std::size_t coordinate = network_->arc_count();
  for (const NodeId node : network_->failing_nodes()) closed_[node] = x[coordinate++] == 0 ? 1 : 0;
  if (!network_->risks().empty()) strike(std::span(x).subspan(coordinate));
  order_.clear();
  layer_begin_ = 0;
  sinks_left_ = sink_count_;
  for (const NodeId source : sources_) visit(source);
}

void Plsa::step() {
  const std::size_t layer_end = order_.size();
  for (; layer_begin_ < layer_end; ++layer_begin_) {
    for (const Link link : network_->out(order_[layer_begin_])) {
      if ((*x_)[link.arc] != 0) visit(link.node);
    }
  }
}

bool Plsa::connected(const StateVector& x) {
  for (start(x); !halted();) step();
  return reached_sink();
}

namespace {

Layers layers_of(Plsa search, const StateVector& x) {
  Layers result;
  for (search.start(x); !search.layer().empty(); search.step()) {
    auto& layer = result.layers.emplace_back(search.layer().begin(), search.layer().end());
    std::sort(layer.begin(), layer.end());
    if (search.halted()) break;
  }
  result.connected = search.reached_sink();
  return result;
}

}  // namespace

Layers find_layers(const Network& network, const StateVector& x) { return layers_of(Plsa(network), x); }

Layers find_layers(const Problem& problem) {
  return layers_of(Plsa(problem), StateVector(coordinate_count(problem.network()), 1));
}

}  // namespace layercut
