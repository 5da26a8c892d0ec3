// The lessons' traces are held to enumeration in tests/unit/lessons/topics. Here they run under the
// sanitizers.

#include "basics/refusal.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"
#include "trace/factoring_trace.hpp"
#include "trace/flow_trace.hpp"
#include "trace/frontier_trace.hpp"
#include "trace/importance_trace.hpp"
#include "trace/rare_trace.hpp"
#include "trace/risk_trace.hpp"
#include "trace/union_trace.hpp"

namespace layercut::testing {
namespace {

constexpr std::uint64_t kSeeds = 150;

Network small_network(std::uint64_t seed) {
  return seed % 5 == 0 ? random_mesh(seed, 2, 3) : random_network(seed, 6, 9);
}

TEST(LessonTraces, FactoringAndTheFrontierGiveTheEnumeratedReliability) {
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    const Network network = small_network(seed);
    const Probability expected = brute_force(network);
    EXPECT_TRUE(agree(trace_factoring(network, {seed % 7, seed % 4}, 1000).front().value, expected)) << seed;
    const std::optional<Probability> reduced = trace_series_parallel(network).whole.networks.back().value();
    EXPECT_TRUE(agree(reduced.value_or(expected), expected)) << seed;
    const std::vector<DiagramLevel> levels = trace_frontier(network, 5000);
    EXPECT_NEAR(levels.empty() ? 0 : levels.back().settled.works, expected.works, 1e-12) << seed;
  }
}

TEST(LessonTraces, PathsAndFlowsOfUnlimitedArcsGiveTheEnumeratedReliability) {
  for (std::uint64_t seed = 0; seed < kSeeds; ++seed) {
    const Network network = random_network(seed, 5, 6);
    const double expected = brute_force(network).works;
    const UnionTrace paths = trace_union(network, 1000);
    EXPECT_NEAR(paths.levels.empty() ? 0 : paths.levels.back().sum, expected, 1e-12) << seed;
    EXPECT_NEAR(paths.products.empty() ? 0 : paths.products.back().sum, expected, 1e-12) << seed;
    const Problem problem(network, {{network.source()}, {network.sink()}}, Demand{1});
    const std::size_t count = trace_flow(problem, 1000).count;
    EXPECT_NEAR(trace_flow_vectors(problem, count - 1, count).at(0).sum, expected, 1e-12) << seed;
  }
}

TEST(LessonTraces, AFlowRefusesMoreStatesThanAVectorHolds) {
  const auto with_states = [](int count) {
    Capacities states;
    for (int capacity = 1; capacity < count; ++capacity)
      states.push_back({1.0 * capacity, 1.0 / (count - 1)});
    return Problem(network_of(2, {{0, 1, {0.5, 0.5}}}), {}, Demand{1.0, {states}});
  };
  EXPECT_NEAR(trace_flow_vectors(with_states(256), 255, 256).at(0).sum, 0.5, 1e-12);
  EXPECT_THROW(trace_flow(with_states(257), 1000), Refusal);
}

TEST(LessonTraces, TheMiddleOfTheBridgeHasImportanceSixHundredths) {
  EXPECT_NEAR(trace_importance(bridge(), 1).given.rows.at(2).birnbaum, 0.784 - 0.724, 1e-12);
}

TEST(LessonTraces, ConditioningOnRisksGivesTheEnumeratedReliability) {
  for (std::uint64_t seed = 0; seed < kSeeds; ++seed) {
    const Problem problem = with_random_risks(random_network(seed, 5, 6), seed, 3);
    EXPECT_TRUE(agree(trace_risks(problem, 10).truth, brute_force(problem))) << seed;
  }
}

TEST(LessonTraces, DrawingCutsIsUnbiasedWhereCutsOverlap) {
  // Two paths of three arcs. One arc never works, so R is the other path's, and weak arcs beside it make
  // overlaps.
  const Probability p = Probability::of(0.999);
  const Network network = network_of(
      6,
      {{0, 1, p}, {1, 2, Probability::of(0)}, {2, 5, Probability::of(0.5)}, {0, 3, p}, {3, 4, p}, {4, 5, p}});
  const RareTrace trace = trace_rare(network, {3, 10, 1000, 0, 100});
  double mean = 0;
  for (const RareRun& run : trace.all_cuts) mean += run.estimate / 10;
  const double works = 1 - 0.001 / trace.divisor;
  EXPECT_GT(trace.total / (1 - works * works * works), 1.005);
  EXPECT_NEAR(mean / (1 - works * works * works), 1, 0.002);
}

}  // namespace
}  // namespace layercut::testing
