#include "sampling/kernel.hpp"

#include <gtest/gtest.h>

#include "search/plsa.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

// Draws one pass, and judges each of its first `trials` lanes by both the kernel and PLSA.
void expect_same_verdicts(const Network& network, Kernel& kernel, std::uint32_t trials) {
  kernel.draw();
  std::vector<StateVector> vectors(trials, StateVector(coordinate_count(network)));
  for (std::size_t i = 0; i < coordinate_count(network); ++i) {
    for (std::uint32_t lane = 0; lane < trials; ++lane) vectors[lane][i] = kernel.state(i).has(lane) ? 1 : 0;
  }
  const Lanes failed = kernel.disconnected(Lanes::range(0, trials));
  Plsa plsa(network);
  for (std::uint32_t lane = 0; lane < kLanes; ++lane) {
    ASSERT_EQ(failed.has(lane), lane < trials && !plsa.connected(vectors[lane])) << "lane " << lane;
  }
}

void expect_same_verdicts(const Network& network, std::uint64_t seed) {
  SCOPED_TRACE(seed);
  Kernel kernel(network, {});
  kernel.start_stream(seed);
  // The second pass would show anything left over from the first.
  expect_same_verdicts(network, kernel, kLanes);
  expect_same_verdicts(network, kernel, 1 + derive(seed, 0) % kLanes);
}

TEST(Kernel, AgreesWithPlsaOnSmallRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) expect_same_verdicts(random_network(seed, 12, 24), seed);
}

TEST(Kernel, AgreesWithPlsaOnLargeRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) expect_same_verdicts(random_network(seed, 200, 500), seed);
}

TEST(Kernel, AgreesWithPlsaOnGridsWherePathsWind) {
  for (const double p : {0.4, 0.5, 0.55, 0.7, 0.9, 0.999}) expect_same_verdicts(grid(17, 23, p), 1);
}

TEST(Lanes, RangeHoldsJustItsLanes) {
  for (const std::uint32_t begin : {0U, 1U, 63U, 64U, 127U, 128U, 700U}) {
    for (const std::uint32_t end : {700U, 768U, 832U, kLanes - 1, kLanes}) {
      const Lanes lanes = Lanes::range(begin, end);
      EXPECT_EQ(lanes.count(), end - begin);
      for (std::uint32_t lane = 0; lane < kLanes; ++lane)
        ASSERT_EQ(lanes.has(lane), lane >= begin && lane < end);
    }
  }
}

}  // namespace
}  // namespace layercut::testing
