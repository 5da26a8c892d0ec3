#include "network/reduce.hpp"

#include <cmath>
#include <set>
#include <utility>

#include "support/exact.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

const Probability kNine{0.9, 0.1};

Probability reliability_of(const Reduced& reduced) {
  Probability total = reduced.factor;
  for (const Network& block : reduced.blocks) total = in_series(total, brute_force(block));
  return total;
}

std::size_t neighbour_count(const Network& block, NodeId node) {
  std::set<NodeId> neighbours;
  for (const Link link : block.out(node)) neighbours.insert(link.node);
  for (const Link link : block.in(node)) neighbours.insert(link.node);
  return neighbours.size();
}

TEST(Reduce, KeepsTheReliabilityOfRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    const Network network = random_network(seed, 8, 10);
    const Probability expected = brute_force(network);
    ASSERT_TRUE(agree(reliability_of(reduce(network)), expected)) << "seed " << seed;
    ASSERT_TRUE(agree(reliability_of(reduce(network, Using::kShapeOnly)), expected)) << "seed " << seed;
  }
}

TEST(Reduce, LeavesNoNodeInSeries) {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    for (const Network& block : reduce(random_network(seed, 30, 50)).blocks) {
      for (NodeId node = 2; node < block.node_count(); ++node)
        ASSERT_GE(neighbour_count(block, node), 3) << "seed " << seed;
    }
  }
}

TEST(Reduce, SplitsAtCutNodesAndDropsWhatHangsOff) {
  std::vector<Arc> arcs;
  const Network piece = bridge();
  // Two bridges in a row from node 0 to node 6, and a third that leads nowhere.
  for (const NodeId first : {0, 3, 6}) {
    for (const Arc& arc : piece.arcs()) arcs.push_back({first + arc.from, first + arc.to, arc.probability});
  }
  std::vector<Probability> nodes(10);
  nodes[3] = kNine;
  const Reduced reduced = reduce({nodes, arcs, 0, 6});
  EXPECT_EQ(reduced.blocks.size(), 2);
  EXPECT_TRUE(agree(reduced.factor, kNine));
  EXPECT_NEAR(reliability_of(reduced).works, 0.766 * 0.9 * 0.766, 1e-15);
}

TEST(Reduce, MergesTheEndsOfAnArcThatNeverFails) {
  std::vector<Arc> arcs = bridge().arcs();
  arcs[2].probability = {1, 0};
  const Reduced reduced = reduce(network_of(4, arcs));
  EXPECT_TRUE(reduced.blocks.empty());
  EXPECT_NEAR(reduced.factor.works, 0.98 * 0.8, 1e-15);
}

TEST(Reduce, MakesEqualOppositeArcsOneTwoWayArc) {
  std::vector<Arc> arcs;
  const Network two_way = complete(5, 0.9);
  for (const Arc& arc : two_way.arcs()) {
    arcs.push_back({arc.from, arc.to, kNine, true});
    arcs.push_back({arc.to, arc.from, kNine, true});
  }
  EXPECT_EQ(reduce(network_of(5, arcs)).blocks.at(0).arc_count(), 10);
}

TEST(Reduce, SaysSoWhereArcsPointTheWrongWay) {
  const Reduced reduced = reduce(network_of(3, {{0, 1, kNine}, {2, 1, kNine, true}}));
  EXPECT_TRUE(agree(reduced.factor, {0, 1}));
  EXPECT_TRUE(reduced.blocks.empty());
}

TEST(Reduce, FoldsAVeryLongChainWithoutRecursion) {
  const Reduced reduced = reduce(shuffled(grid(1, 150'001, 0.999999999), 1));
  EXPECT_TRUE(reduced.blocks.empty());
  EXPECT_NEAR(reduced.factor.fails / -std::expm1(150'000 * std::log1p(-1e-9)), 1, 1e-10);
}

TEST(Reduce, FoldsManyPathsBetweenTwoHubs) {
  constexpr NodeId kPaths = 50'000;
  std::vector<Arc> arcs;
  for (NodeId node = 1; node <= kPaths; ++node) {
    arcs.push_back({0, node, Probability::of(0.005)});
    arcs.push_back({node, kPaths + 1, Probability::of(0.005)});
  }
  const Reduced reduced = reduce(network_of(kPaths + 2, std::move(arcs)));
  EXPECT_TRUE(reduced.blocks.empty());
  EXPECT_NEAR(reduced.factor.fails / std::exp(kPaths * std::log1p(-25e-6)), 1, 1e-10);
}

}  // namespace
}  // namespace layercut::testing
