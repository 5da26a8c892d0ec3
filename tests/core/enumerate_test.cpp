#include "exact/enumerate.hpp"

#include <algorithm>
#include <vector>

#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

TEST(Enumerate, GivesThePapersValueForTheBridge) {
  EXPECT_TRUE(agree(enumerate(bridge()), {0.766, 0.234}, 1e-15));
}

TEST(Enumerate, MatchesBruteForceOnRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Network network = random_network(seed, 6, 9);
    ASSERT_TRUE(agree(enumerate(network), brute_force(network))) << "seed " << seed;
  }
}

TEST(Enumerate, MatchesBruteForceWithRisks) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
      const Problem problem = with_random_risks(random_problem(seed, asking, 5, 7), seed, 3);
      ASSERT_TRUE(agree(enumerate(problem), brute_force(problem))) << "seed " << seed;
    }
  }
}

TEST(Enumerate, KeepsEveryDigitOfALongSumAndReportsProgress) {
  const Network parallel = network_of(2, std::vector<Arc>(20, {0, 1, Probability::of(0.9)}));
  std::vector<double> reports;
  EXPECT_TRUE(agree(enumerate(parallel, [&](double done) { reports.push_back(done); }), {1, 1e-20}, 4e-15));
  ASSERT_GE(reports.size(), 2);
  EXPECT_TRUE(std::is_sorted(reports.begin(), reports.end()));
  EXPECT_LE(reports.back(), 1);
}

TEST(Enumerate, RefusesTooManyVectorsAndNamesTheExactMethod) {
  const std::string message = refusal_of([] { enumerate(grid(5, 5, 0.9)); });
  EXPECT_NE(message.find("40 arcs"), std::string::npos) << message;
  EXPECT_NE(message.find("\"exact\""), std::string::npos) << message;
}

TEST(Enumerate, CountsFailingNodesTowardItsLimit) {
  const Network network(std::vector<Probability>(16, Probability::of(0.9)), grid(4, 4, 0.9).arcs(), 0, 15);
  EXPECT_NE(refusal_of([&] { enumerate(network); }).find("40 arcs and failing nodes"), std::string::npos);
}

}  // namespace
}  // namespace layercut::testing
