#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "capacity/maximum_flow.hpp"
#include "decisions/doubled.hpp"
#include "exact/enumerate.hpp"
#include "exact/exact.hpp"
#include "sampling/random.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

// Arcs side by side that work half the time. A capacity of 0 stands for none.
Problem side_by_side(const std::vector<double>& capacities, double demand) {
  std::vector<Capacities> states;
  states.reserve(capacities.size());
  for (const double each : capacities) states.push_back(each > 0 ? Capacities{{each, 1}} : Capacities{});
  return {network_of(2, std::vector<Arc>(capacities.size(), {0, 1, {0.5, 0.5}})), {}, Demand{demand, states}};
}

TEST(WholeCapacities, AddAsDecimalsAtAnyScale) {
  EXPECT_EQ(enumerate(side_by_side({0.1, 0.2}, 0.3)).works, 0.25);
  EXPECT_EQ(enumerate(side_by_side({0.1, 0.7}, 0.8)).works, 0.25);
  EXPECT_EQ(enumerate(side_by_side({0.1, 0.7}, 0.80000000000001)).works, 0);
  EXPECT_EQ(enumerate(side_by_side({1e-300, 7e-300}, 8e-300)).works, 0.25);
  EXPECT_EQ(enumerate(side_by_side({1e300, 7e300}, 8e300)).works, 0.25);
  EXPECT_EQ(enumerate(side_by_side({1e300, 0, 1e-9}, 2)).works, 0.75);
  EXPECT_EQ(enumerate(side_by_side({1, 2}, 0)).works, 1);
}

TEST(WholeCapacities, JudgeALoneArcInTheReductionsToo) {
  const Problem lone(network_of(2, {{0, 1, {1, 0}}}), {}, Demand{0.8, {{{0.1, 0.5}, {0.7, 0.5}}}});
  const Problem doubled = with_doubled(lone, std::vector{Parts::arc(0)});
  EXPECT_EQ(enumerate(doubled).works, 0.75);
  EXPECT_EQ(solve_exact(doubled).works, 0.75);
}

TEST(WholeCapacities, UseTheLargestUnitAndGiveAmountsBack) {
  const Problem problem = side_by_side({2.5, 10, 40, 0}, 12);
  const WholeCapacities capped(problem);
  EXPECT_EQ(capped.demand(), 5);
  EXPECT_EQ(capped.of(1)[1], 4);
  EXPECT_EQ(capped.of(2)[1], 5);
  const WholeCapacities full(problem, WholeCapacities::Range::kFull);
  EXPECT_EQ(full.amount(full.of(0)[1] + full.of(1)[1] + full.of(2)[1]), 52.5);
  EXPECT_TRUE(std::isinf(full.amount(full.of(3)[1])));
}

// A flow and a cut of one value prove each other the best.
TEST(MaximumFlow, IsAFlowAsLargeAsItsCut) {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    const Network network = random_network(seed, 9, 24);
    Random random(seed);
    std::vector<Units> capacities(network.arc_count());
    for (Units& each : capacities) each = static_cast<Units>(random.bits() % 6);
    MaximumFlow flow(network);
    const FlowState state(capacities, std::vector<Units>(network.node_count(), 1), {});
    const Units value = flow.solve(state, 1000);
    std::vector<Units> gain(network.node_count());
    for (ArcId id = 0; id < network.arc_count(); ++id) {
      const Arc& arc = network.arcs()[id];
      ASSERT_LE(flow.flow(id), capacities[id]);
      ASSERT_GE(flow.flow(id), arc.directed ? 0 : -capacities[id]);
      gain[arc.from] -= flow.flow(id);
      gain[arc.to] += flow.flow(id);
    }
    gain[network.source()] += value;
    gain[network.sink()] -= value;
    EXPECT_EQ(gain, std::vector<Units>(network.node_count()));
    Units cut = 0;
    for (const ArcId arc : flow.minimum_cut()) cut += capacities[arc];
    EXPECT_EQ(cut, value) << "seed " << seed;
    EXPECT_TRUE(flow.on_source_side(network.source()) && !flow.on_source_side(network.sink()));
    EXPECT_EQ(flow.solve(state, 2), std::min<Units>(value, 2));
  }
}

}  // namespace
}  // namespace layercut::testing
