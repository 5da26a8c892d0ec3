#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "estimators/rare/importance.hpp"
#include "network/refusal.hpp"
#include "support/networks.hpp"

namespace layercut {
namespace {

// The unreliability with a part failed, less that with it working.
template <class Set>
double birnbaum(const Network& network, Set set) {
  const auto fails_with = [&](Probability state) {
    std::vector<Probability> nodes = network.nodes();
    std::vector<Arc> arcs = network.arcs();
    set(nodes, arcs, state);
    return testing::brute_force({nodes, arcs, network.source(), network.sink()}).fails;
  };
  return fails_with({0, 1}) - fails_with({1, 0});
}

TEST(EstimatedImportance, AgreesWithEnumerationOnRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    const Network network = testing::random_network(seed, 6, 9);
    const auto [arcs, nodes] = estimate_importance(network, seed, 0.003);
    for (ArcId id = 0; id < network.arc_count(); ++id) {
      const double truth =
          birnbaum(network, [&](auto&, auto& all, Probability p) { all[id].probability = p; });
      EXPECT_NEAR(arcs[id].value, truth, 4.5 * arcs[id].standard_error + 1e-12) << seed << " arc " << id;
    }
    for (const NodeId id : network.failing_nodes()) {
      const double truth = birnbaum(network, [&](auto& all, auto&, Probability p) { all[id] = p; });
      EXPECT_NEAR(nodes[id].value, truth, 4.5 * nodes[id].standard_error + 1e-12) << seed << " node " << id;
    }
  }
}

TEST(EstimatedImportance, RanksBeyondTheLikeliestCutsAtSixNines) {
  const auto arcs = estimate_importance(testing::grid(12, 12, 0.999999), 1, 0.1).arcs;
  // The first arc shares a cut with one other. The third shares a cut with two others.
  EXPECT_NEAR(arcs[0].value, 1e-6, 2e-8);
  EXPECT_NEAR(arcs[2].value, 1e-12, 3e-13);
  EXPECT_LT(arcs[0].standard_error, 1e-8);
}

TEST(EstimatedImportance, ReportsProgressToTheEndAndRefusesNoEffort) {
  std::vector<double> reports;
  estimate_importance(testing::bridge(), 1, 0.001, [&](double done) { reports.push_back(done); });
  EXPECT_TRUE(std::is_sorted(reports.begin(), reports.end()));
  EXPECT_EQ(reports.back(), 1);
  EXPECT_THROW(estimate_importance(testing::bridge(), 1, 0), Refusal);
}

}  // namespace
}  // namespace layercut
