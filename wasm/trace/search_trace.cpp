#include "trace/search_trace.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

#include "sampling/random.hpp"
#include "search/bat.hpp"
#include "search/plsa.hpp"

namespace layercut {
namespace {

constexpr std::size_t kUnreached = std::numeric_limits<std::size_t>::max();

// Each node's layer.
using Depths = std::vector<std::size_t>;

std::vector<Link> links_from_layer_before(const Network& network, const StateVector& x, const Depths& depths,
                                          NodeId node) {
  std::vector<Link> links;
  for (const Link link : network.in(node)) {
    if (x[link.arc] != 0 && depths[node] > 0 && depths[link.node] == depths[node] - 1) links.push_back(link);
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
  // A node that the search would have entered, had it not failed.
  std::vector<std::uint8_t> approached(network.node_count());
  approached[network.source()] = 1;
  for (NodeId node = 0; node < network.node_count(); ++node) {
    if (depths[node] == kUnreached) continue;
    for (const Link link : network.out(node)) {
      if (depths[link.node] != kUnreached) continue;
      if (x[link.arc] == 0) {
        blocking.push_back(link.arc);
      } else {
        approached[link.node] = 1;
      }
    }
  }
  std::sort(blocking.begin(), blocking.end());
  for (const NodeId node : network.failing_nodes()) {
    const std::size_t coordinate = coordinate_of(network, network.parts().node(node));
    if (x[coordinate] == 0 && approached[node] != 0) blocking.push_back(coordinate);
  }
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
