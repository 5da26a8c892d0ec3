#include "support/exact.hpp"

#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "sampling/random.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

template <class T>
void shuffle(std::vector<T>& items, Random& random) {
  for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[random.bits() % i]);
}

}  // namespace

::testing::AssertionResult agree(Probability found, Probability expected, double tolerance) {
  if (std::abs(found.works - expected.works) <= tolerance * expected.works &&
      std::abs(found.fails - expected.fails) <= tolerance * expected.fails) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << "found " << found.works << " / " << found.fails << ", expected "
                                       << expected.works << " / " << expected.fails;
}

Network shuffled(const Network& network, std::uint64_t seed) {
  Random random(seed);
  std::vector<NodeId> name(network.node_count());
  std::iota(name.begin(), name.end(), 0);
  shuffle(name, random);
  std::vector<Probability> nodes(name.size());
  for (NodeId node = 0; node < name.size(); ++node) nodes[name[node]] = network.nodes()[node];
  std::vector<Arc> arcs = network.arcs();
  for (Arc& arc : arcs) arc = {name[arc.from], name[arc.to], arc.probability, arc.directed};
  shuffle(arcs, random);
  return {std::move(nodes), std::move(arcs), name[network.source()], name[network.sink()]};
}

Network complete(std::uint32_t node_count, double p, bool directed) {
  std::vector<Arc> arcs;
  for (NodeId to = 1; to < node_count; ++to) {
    for (NodeId from = 0; from < to; ++from) arcs.push_back({from, to, Probability::of(p), directed});
  }
  return network_of(node_count, std::move(arcs));
}

Network random_mesh(std::uint64_t seed, std::uint32_t rows, std::uint32_t columns) {
  Random random(seed);
  const auto below = [&](std::uint32_t count) { return static_cast<std::uint32_t>(random.bits() % count); };
  const auto probability = [&] { return Probability::of(below(12) == 0 ? below(2) : random.uniform()); };
  const std::uint32_t node_count = rows * columns;
  std::vector<Arc> arcs = grid(rows, columns, 1).arcs();
  for (int extra = 0; extra < 2; ++extra) arcs.push_back({below(node_count), below(node_count), {}});
  const std::uint32_t one_way_in_four = below(3);
  for (Arc& arc : arcs) {
    arc.probability = probability();
    arc.directed = below(4) < one_way_in_four;
    if (below(2) == 0) std::swap(arc.from, arc.to);
  }
  std::vector<Probability> nodes(node_count);
  for (std::uint32_t failing = below(2) * node_count / 3; failing > 0; --failing) {
    const NodeId node = below(node_count);
    nodes[node] = probability();
  }
  const NodeId source = below(node_count);
  return {std::move(nodes), std::move(arcs), source, (source + 1 + below(node_count - 1)) % node_count};
}

}  // namespace layercut::testing
