#include "reduction/reduce.hpp"

#include <cmath>
#include <set>
#include <utility>

#include "exact/exact.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

const Probability kNine{0.9, 0.1};

Probability reliability_of(const ReducedProblem& reduced) {
  Probability total = reduced.factor;
  for (const Problem& block : reduced.blocks) total = in_series(total, brute_force(block));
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

TEST(Reduce, KeepsTheReliabilityOfRandomProblems) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    for (const Asking asking : kEveryAsking) {
      const Problem problem = seed % 4 == 0 ? random_question(random_mesh(seed, 2, 3), asking, seed)
                                            : random_problem(seed, asking, 6, 9);
      const Probability expected = brute_force(problem);
      for (const Using use : {Using::kProbabilities, Using::kShapeOnly})
        ASSERT_TRUE(agree(reliability_of(reduce(problem, use)), expected)) << "seed " << seed;
    }
  }
}

TEST(Reduce, FoldsARingOfSinksWithTreesOnIt) {
  constexpr NodeId kRing = 1000;
  std::vector<Arc> arcs;
  for (NodeId node = 0; node < kRing; ++node) {
    arcs.push_back({node, (node + 1) % kRing, kNine});
    arcs.push_back({node, kRing + node, kNine});
  }
  const ReducedProblem reduced = reduce(every_node(network_of(2 * kRing, std::move(arcs))));
  EXPECT_TRUE(reduced.blocks.empty());
  // Every spur works, and all of the ring but one arc at most.
  EXPECT_NEAR(reduced.factor.works / std::pow(0.9, 2 * kRing - 1) / (0.9 + 0.1 * kRing), 1, 1e-10);
}

TEST(Reduce, LeavesNoNodeInSeries) {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    for (const Problem& block : reduce(random_network(seed, 30, 50)).blocks) {
      for (NodeId node = 2; node < block.network().node_count(); ++node)
        ASSERT_GE(neighbour_count(block.network(), node), 3) << "seed " << seed;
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
  const ReducedProblem reduced = reduce(Network(nodes, arcs, 0, 6));
  EXPECT_EQ(reduced.blocks.size(), 2);
  EXPECT_TRUE(agree(reduced.factor, kNine));
  EXPECT_NEAR(reliability_of(reduced).works, 0.766 * 0.9 * 0.766, 1e-15);
}

TEST(Reduce, MergesTheEndsOfAnArcThatNeverFails) {
  std::vector<Arc> arcs = bridge().arcs();
  arcs[2].probability = {1, 0};
  const ReducedProblem reduced = reduce(network_of(4, arcs));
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
  EXPECT_EQ(reduce(network_of(5, arcs)).blocks.at(0).network().arc_count(), 10);
}

TEST(Reduce, SaysSoWhereArcsPointTheWrongWay) {
  const ReducedProblem reduced = reduce(network_of(3, {{0, 1, kNine}, {2, 1, kNine, true}}));
  EXPECT_TRUE(agree(reduced.factor, {0, 1}));
  EXPECT_TRUE(reduced.blocks.empty());
}

TEST(Reduce, FoldsAVeryLongChainWithoutRecursion) {
  const ReducedProblem reduced = reduce(shuffled(grid(1, 150'001, 0.999999999), 1));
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
  const ReducedProblem reduced = reduce(network_of(kPaths + 2, std::move(arcs)));
  EXPECT_TRUE(reduced.blocks.empty());
  EXPECT_NEAR(reduced.factor.fails / std::exp(kPaths * std::log1p(-25e-6)), 1, 1e-10);
}

TEST(Reduce, ListsTheNeighboursOfALargeBlockTogether) {
  constexpr NodeId kColumns = 17'000;
  std::vector<Arc> arcs;
  // The chances that a ladder's last column is reached at both nodes, at the top only and the bottom only.
  double both = 0;
  double top = 1;
  double bottom = 0;
  const auto add = [&](NodeId from, NodeId to) {
    arcs.push_back({from, to, Probability::of(1 - 1e-3 * static_cast<double>(1 + arcs.size() % 7))});
    return arcs.back().probability;
  };
  for (NodeId node = 0; node < 2 * kColumns; node += 2) {
    if (node > 0) {
      const Probability upper = add(node - 2, node);
      const Probability lower = add(node - 1, node + 1);
      top = (top + both * lower.fails) * upper.works;
      bottom = (bottom + both * upper.fails) * lower.works;
      both *= upper.works * lower.works;
    }
    const Probability rung = add(node, node + 1);
    both += (top + bottom) * rung.works;
    top *= rung.fails;
    bottom *= rung.fails;
  }
  const Network ladder = shuffled(network_of(2 * kColumns, std::move(arcs)), 1);
  const ReducedProblem reduced = reduce(ladder);
  ASSERT_EQ(reduced.blocks.size(), 1U);
  double near = 0;
  NodeId last = 0;
  for (const Arc& arc : reduced.blocks[0].network().arcs())
    near += std::abs(static_cast<double>(arc.to) - std::exchange(last, arc.to)) < 100 ? 1 : 0;
  EXPECT_GT(near / reduced.blocks[0].network().arc_count(), 0.9);
  EXPECT_NEAR(solve_exact(Problem(ladder)).works, both + bottom, 1e-9);
}

}  // namespace
}  // namespace layercut::testing
