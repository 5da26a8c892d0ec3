#include "exact/exact.hpp"

#include <gtest/gtest.h>

#include "exact/enumerate.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

TEST(Exact, MatchesBruteForceOnRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    const Network network = random_network(seed, 7, 12);
    ASSERT_TRUE(agree(solve_exact(network), brute_force(network))) << "seed " << seed;
  }
}

TEST(Exact, MatchesBatOnDenserRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Network network = random_network(seed, 8, 18);
    ASSERT_TRUE(agree(solve_exact(network), enumerate(network))) << "seed " << seed;
  }
}

}  // namespace
}  // namespace layercut::testing
