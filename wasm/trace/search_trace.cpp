#include "trace/search_trace.hpp"

#include <algorithm>
#include <limits>
#include <optional>

#include "sampling/random.hpp"
#include "search/bat.hpp"
#include "search/plsa.hpp"

namespace layercut {
namespace {

constexpr std::size_t kUnreached = std::numeric_limits<std::size_t>::max();

// Each node's layer.
using Depths = std::vector<std::size_t>;

// The failed coordinate that takes an arc or a node out, if any does. A risk that has struck comes first,
// since it may explain several.
std::optional<std::size_t> why_out(const Network& network, const StateVector& x, Part part) {
  for (const RiskId risk : network.risks_of(part)) {
    const std::size_t coordinate = coordinate_of(network, network.parts().risk(risk));
    if (x[coordinate] == 0) return coordinate;
  }
  if (!network.parts().as_arc(part) && network.probability(part).fails == 0) return std::nullopt;
  const std::size_t own = coordinate_of(network, part);
  return x[own] == 0 ? std::optional(own) : std::nullopt;
}

std::vector<Link> links_from_layer_before(const Network& network, const StateVector& x, const Depths& depths,
                                          NodeId node) {
  std::vector<Link> links;
  for (const Link link : network.in(node)) {
    const bool leads_on = depths[node] > 0 && depths[link.node] == depths[node] - 1;
    if (leads_on && !why_out(network, x, Parts::arc(link.arc))) links.push_back(link);
  }
  return links;
}

std::vector<ArcId> shortest_path(const Network& network, const StateVector& x, const Depths& depths) {
  std::vector<ArcId> path;
  for (NodeId node = network.sink(); node != network.source();) {
    const Link link = links_from_layer_before(network, x, depths, node).front();
    path.push_back(link.arc);
    node = link.node;
  }
  std::reverse(path.begin(), path.end());
  return path;
}

std::vector<std::size_t> blocking_coordinates(const Network& network, const StateVector& x,
                                              const Depths& depths) {
  std::vector<std::size_t> blocking;
  const auto blocks = [&](Part part) {
    const std::optional<std::size_t> cause = why_out(network, x, part);
    if (cause) blocking.push_back(*cause);
    return cause.has_value();
  };
  blocks(network.parts().node(network.source()));
  for (NodeId node = 0; node < network.node_count(); ++node) {
    if (depths[node] == kUnreached) continue;
    for (const Link link : network.out(node)) {
      if (depths[link.node] == kUnreached && !blocks(Parts::arc(link.arc)))
        blocks(network.parts().node(link.node));
    }
  }
  std::sort(blocking.begin(), blocking.end());
  blocking.erase(std::unique(blocking.begin(), blocking.end()), blocking.end());
  return blocking;
}

}  // namespace

SearchTrace trace_search(const Network& network, const StateVector& x) {
  const Layers found = find_layers(network, x);
  Depths depths(network.node_count(), kUnreached);
  SearchTrace trace;
  for (const auto& nodes : found.layers) {
    for (const NodeId node : nodes) depths[node] = trace.layers.size();
    std::vector<ArcId> arcs;
    for (const NodeId node : nodes) {
      for (const Link link : links_from_layer_before(network, x, depths, node)) arcs.push_back(link.arc);
    }
    std::sort(arcs.begin(), arcs.end());
    trace.layers.push_back({nodes, arcs});
  }
  trace.connected = found.connected;
  if (trace.connected) {
    trace.path = shortest_path(network, x, depths);
  } else {
    trace.layers.emplace_back();
    trace.blocking = blocking_coordinates(network, x, depths);
  }
  return trace;
}

std::vector<StateVector> practice_vectors(std::size_t length, std::size_t count) {
  std::vector<StateVector> vectors;
  if (length < 32 && (std::size_t{1} << length) <= count) {
    for (std::size_t i = 0; i < std::size_t{1} << length; ++i) vectors.push_back(bat_vector(length, i));
    return vectors;
  }
  // Arcs that work a little more often than not give both verdicts on most networks.
  constexpr double kWorking = 0.6;
  Random random(length);
  while (vectors.size() < count) {
    StateVector x(length);
    for (auto& state : x) state = random.uniform() <= kWorking ? 1 : 0;
    if (std::find(vectors.begin(), vectors.end(), x) == vectors.end()) vectors.push_back(x);
  }
  return vectors;
}

}  // namespace layercut
