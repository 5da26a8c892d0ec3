#include <gtest/gtest.h>

#include "basics/refusal.hpp"
#include "search/bat.hpp"
#include "search/plsa.hpp"
#include "search/super_cut.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

using Ids = std::vector<std::uint32_t>;

TEST(Probability, KeepsEveryDigitOfARareFailure) {
  EXPECT_EQ(Probability::of(0.999999999).fails, 1e-9);
  EXPECT_EQ(Probability::of(0.9).fails, 0.1);
  EXPECT_EQ(Probability::availability(999, 1).fails, 0.001);
  EXPECT_THROW(Probability::of(1.1), Refusal);
}

TEST(Network, RefusesEndsAndTerminalsThatDoNotExist) {
  EXPECT_THROW(network_of(2, {{0, 2, {}}}), Refusal);
  EXPECT_THROW(network_of(1, {}), Refusal);
}

TEST(Bat, ChangesTheFirstCoordinateFastestAndHaltsAtAllOnes) {
  StateVector x(2);
  for (const StateVector& expected : {StateVector{1, 0}, StateVector{0, 1}, StateVector{1, 1}}) {
    ASSERT_TRUE(bat_step(x));
    EXPECT_EQ(x, expected);
  }
  EXPECT_FALSE(bat_step(x));
  EXPECT_EQ(bat_vector(5, 11), (StateVector{1, 1, 0, 1, 0}));
}

TEST(Plsa, FindsTheLayersOfTable3) {
  EXPECT_EQ(find_layers(bridge()).layers, (std::vector<Ids>{{0}, {1, 2}, {3}}));
}

TEST(Plsa, HaltsOnACycleThatMissesTheSink) {
  const Layers found = find_layers(bridge(), {1, 1, 1, 0, 0});
  EXPECT_FALSE(found.connected);
  EXPECT_EQ(found.layers.size(), 2U);
}

TEST(SuperCut, IsTheLikelierOfTheBridgesTwoCuts) {
  const Cut cut = super_cut(bridge());
  EXPECT_EQ(cut.arcs, (Ids{3, 4}));
  EXPECT_DOUBLE_EQ(cut.probability.fails, 0.2);
}

TEST(SuperCut, BreaksATieTowardTheSource) { EXPECT_EQ(super_cut(grid(3, 3, 0.9)).arcs, (Ids{0, 1})); }

TEST(LayerCuts, LeaveOutAOneWayArcThatPointsBack) {
  EXPECT_EQ(super_cut(network_of(2, {{1, 0, {}, true}, {0, 1, {}, true}})).arcs, Ids{1});
}

TEST(LayerCuts, EachSeparatesTheSourceFromTheSink) {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    const Network network = random_network(seed, 12, 24);
    for (const Cut& cut : find_layer_cuts(network)) {
      StateVector x(coordinate_count(network), 1);
      for (const ArcId arc : cut.arcs) x[arc] = 0;
      EXPECT_FALSE(Plsa(network).connected(x)) << "seed " << seed;
    }
  }
}

}  // namespace
}  // namespace layercut::testing
