#include "support/networks.hpp"

#include <array>
#include <utility>

#include "network/state_vector.hpp"
#include "sampling/random.hpp"

namespace layercut::testing {
namespace {

bool connects(const Network& network, std::uint64_t state) {
  std::vector<bool> works(network.node_count(), true);
  std::size_t coordinate = network.arc_count();
  for (const NodeId node : network.failing_nodes()) works[node] = (state >> coordinate++ & 1) != 0;
  std::vector<bool> reached(network.node_count());
  reached[network.source()] = works[network.source()];
  for (bool grew = true; grew;) {
    grew = false;
    const auto follow = [&](NodeId from, NodeId to) {
      if (reached[from] && works[to] && !reached[to]) reached[to] = grew = true;
    };
    for (ArcId id = 0; id < network.arc_count(); ++id) {
      const Arc& arc = network.arcs()[id];
      if ((state >> id & 1) == 0) continue;
      follow(arc.from, arc.to);
      if (!arc.directed) follow(arc.to, arc.from);
    }
  }
  return reached[network.sink()];
}

}  // namespace

Network network_of(std::uint32_t node_count, std::vector<Arc> arcs) {
  return {std::vector<Probability>(node_count), std::move(arcs), 0, node_count - 1};
}

Network bridge() {
  const auto p = Probability::of;
  return network_of(4, {{0, 1, p(0.9)}, {0, 2, p(0.8)}, {1, 2, p(0.7)}, {1, 3, p(0.6)}, {2, 3, p(0.5)}});
}

Network grid(std::uint32_t rows, std::uint32_t columns, double p) {
  std::vector<Arc> arcs;
  for (NodeId row = 0, node = 0; row < rows; ++row) {
    for (NodeId column = 0; column < columns; ++column, ++node) {
      if (column + 1 < columns) arcs.push_back({node, node + 1, Probability::of(p)});
      if (row + 1 < rows) arcs.push_back({node, node + columns, Probability::of(p)});
    }
  }
  return network_of(rows * columns, std::move(arcs));
}

Network random_network(std::uint64_t seed, std::uint32_t most_nodes, std::uint32_t most_arcs) {
  Random random(seed);
  const auto below = [&](std::uint32_t count) { return static_cast<std::uint32_t>(random.bits() % count); };
  const auto probability = [&] {
    constexpr std::array kSpecial{0.0, 1.0, 0.5, 0.9, 0.999};
    return Probability::of(below(3) == 0 ? kSpecial.at(below(kSpecial.size())) : random.uniform());
  };
  const std::uint32_t node_count = 2 + below(most_nodes - 1);
  const std::uint32_t one_way_in_three = below(4);
  std::vector<Arc> arcs(most_arcs - below(most_arcs / 2 + 1));
  for (Arc& arc : arcs)
    arc = {below(node_count), below(node_count), probability(), below(3) < one_way_in_three};
  std::vector<Probability> nodes(node_count);
  for (std::uint32_t failing = below(2) * 3; failing > 0; --failing) {
    const NodeId node = below(node_count);
    nodes[node] = probability();
  }
  const NodeId source = below(node_count);
  return {std::move(nodes), std::move(arcs), source, (source + 1 + below(node_count - 1)) % node_count};
}

Probability brute_force(const Network& network) {
  const std::size_t length = coordinate_count(network);
  Probability total{0, 0};
  for (std::uint64_t state = 0; state >> length == 0; ++state) {
    double weight = 1;
    for (std::size_t i = 0; i < length; ++i)
      weight *= coordinate_probability(network, i).of_state((state >> i & 1) != 0);
    if (weight > 0) (connects(network, state) ? total.works : total.fails) += weight;
  }
  return total;
}

}  // namespace layercut::testing
