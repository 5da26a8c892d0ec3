#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "basics/refusal.hpp"
#include "estimators/bat_mcs.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "search/bat.hpp"
#include "search/super_cut.hpp"
#include "support/networks.hpp"
#include "trace/bat_trace.hpp"
#include "trace/run_trace.hpp"
#include "trace/search_trace.hpp"

namespace layercut {
namespace {

using testing::bridge;
using testing::brute_force;
using testing::random_network;

std::vector<std::uint64_t> allocation_of(const RunTrace& run) {
  std::vector<std::uint64_t> counts(run.strata.size());
  std::transform(run.strata.begin(), run.strata.end(), counts.begin(),
                 [](const TracedStratum& stratum) { return stratum.trials; });
  return counts;
}

TEST(SearchTrace, NamesTheArcsIntoEachLayerAndAPath) {
  const SearchTrace trace = trace_search(bridge(), {0, 1, 1, 1, 0});
  ASSERT_EQ(trace.layers.size(), 4U);
  EXPECT_EQ(trace.layers[2].nodes, std::vector<NodeId>{1});
  EXPECT_EQ(trace.layers[2].arcs, std::vector<ArcId>{2});
  EXPECT_EQ(trace.path, (std::vector<ArcId>{1, 2, 3}));
}

TEST(SearchTrace, ItsEvidenceAloneSettlesTheVerdict) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Network network = random_network(seed, 6, 9);
    const StateVector x = bat_vector(coordinate_count(network), seed * 2654435761U);
    const SearchTrace trace = trace_search(network, x);
    // Everything but the evidence is turned against the verdict.
    StateVector hostile(x.size(), 1);
    if (trace.connected) {
      hostile = x;
      std::fill_n(hostile.begin(), network.arc_count(), 0);
    }
    for (const ArcId arc : trace.path) hostile[arc] = x[arc];
    for (const std::size_t coordinate : trace.blocking) hostile[coordinate] = x[coordinate];
    EXPECT_EQ(trace_search(network, hostile).connected, trace.connected) << seed;
    EXPECT_EQ(trace.layers.back().nodes.empty(), !trace.connected) << seed;
  }
}

TEST(SearchTrace, PracticeVectorsDifferAndAreAllThereAreOnATinyNetwork) {
  EXPECT_EQ(practice_vectors(2, 16), (std::vector<StateVector>{{0, 0}, {1, 0}, {0, 1}, {1, 1}}));
  const std::vector<StateVector> vectors = practice_vectors(5, 16);
  EXPECT_EQ(vectors.size(), 16);
  for (const StateVector& x : vectors) EXPECT_EQ(std::count(vectors.begin(), vectors.end(), x), 1);
}

TEST(BatTrace, AJumpGivesTheSumOfTheWalkWhichEndsAtTheReliability) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Network network = random_network(seed, 5, 7);
    const std::uint64_t count = std::uint64_t{1} << coordinate_count(network);
    const std::vector<BatRow> walk = trace_bat(network, 0, count);
    EXPECT_NEAR(walk.back().sum, brute_force(network).works, 1e-12) << seed;
    for (const std::uint64_t row : {count / 3, count * 5 / 7, count - 1}) {
      EXPECT_NEAR(trace_bat(network, row, row + 1).front().sum, walk[row].sum, 1e-12) << seed;
    }
  }
}

TEST(BatTrace, RefusesVectorsPastTheLast) { EXPECT_THROW(trace_bat(bridge(), 30, 33), Refusal); }

TEST(BatTrace, ListsSupervectorsWithTheirProbabilities) {
  const std::vector<Supervector> family = trace_supervectors(bridge(), {3, 4}, 2, 4);
  ASSERT_EQ(family.size(), 2U);
  EXPECT_EQ(family[0].x, (StateVector{0, 1}));
  EXPECT_NEAR(family[0].probability, 0.4 * 0.5, 1e-15);
}

TEST(RunTrace, AllocatesAsTables6And8) {
  const Network network = bridge();
  EXPECT_EQ(allocation_of(trace_run(network, bat_mcs_plan(network, 2, 16), {16, 1})),
            (std::vector<std::uint64_t>{1, 3, 2, 10}));
  EXPECT_EQ(allocation_of(trace_run(network, cbat_mcs_plan(network, super_cut(network)), {16, 1})),
            (std::vector<std::uint64_t>{6, 4, 6}));
}

TEST(RunTrace, AnArcWorksWhenRhoEqualsItsProbability) {
  const TraceSettings settings{1, 0, {0.9, 0.80001, 0.7, 0.60001, 0.5}};
  EXPECT_EQ(trace_trials(bridge(), crude_plan(), settings, 0, 1).front().x, (StateVector{1, 0, 1, 0, 1}));
}

TEST(RunTrace, APageOfTrialsIsThatPartOfTheWholeRun) {
  const Network network = bridge();
  const SamplingPlan plan = cbat_mcs_plan(network, super_cut(network));
  const Trial whole = trace_trials(network, plan, {200, 5}, 0, 200)[150];
  const Trial paged = trace_trials(network, plan, {200, 5}, 150, 151).front();
  EXPECT_EQ(paged.rho, whole.rho);
  EXPECT_EQ(paged.passes, whole.passes);
  EXPECT_EQ(paged.repeats, whole.repeats);
}

TEST(RunTrace, EachMethodComesNearTheReliability) {
  constexpr std::uint64_t kSamples = 4000;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const Network network = random_network(seed, 5, 8);
    const double truth = brute_force(network).works;
    const double allowed = 5 * std::sqrt(std::abs(truth * (1 - truth)) / kSamples) + 1e-9;
    for (const SamplingPlan& plan :
         {crude_plan(), bat_mcs_plan(network, default_beta(network, kSamples), kSamples),
          cbat_mcs_plan(network, super_cut(network))}) {
      EXPECT_NEAR(trace_run(network, plan, {kSamples, seed}).estimate, truth, allowed) << seed;
    }
  }
}

}  // namespace
}  // namespace layercut
