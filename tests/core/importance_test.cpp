#include <cmath>
#include <utility>

#include "importance/exact_importance.hpp"
#include "network/state_vector.hpp"
#include "search/bat.hpp"
#include "search/plsa.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

// For each coordinate, the chance that it alone decides the verdict. Nothing is subtracted.
std::vector<double> chances_of_being_critical(const Network& network) {
  std::vector<double> chances(coordinate_count(network));
  Plsa search(network);
  StateVector x(chances.size());
  do {
    if (search.connected(x)) continue;
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (std::exchange(x[i], 1) != 0) continue;
      double others = search.connected(x) ? 1 : 0;
      for (std::size_t j = 0; j < x.size() && others > 0; ++j)
        others *= j == i ? 1 : coordinate_probability(network, j).of_state(x[j] != 0);
      chances[i] += others;
      x[i] = 0;
    }
  } while (bat_step(x));
  return chances;
}

void expect_critical_chances(const Network& network) {
  const Importance importance = exact_importance(network);
  std::vector<double> found = importance.arcs;
  for (const NodeId node : network.failing_nodes()) found.push_back(importance.nodes[node]);
  const std::vector<double> expected = chances_of_being_critical(network);
  ASSERT_EQ(found.size(), expected.size());
  for (std::size_t i = 0; i < found.size(); ++i)
    EXPECT_NEAR(found[i], expected[i], 1e-10 * expected[i]) << "coordinate " << i;
}

TEST(Importance, MatchesTheWorkedExample) {
  const std::vector<double> expected{0.22, 0.125, 0.06, 0.505, 0.3848};
  const Importance importance = exact_importance(bridge());
  for (std::size_t i = 0; i < expected.size(); ++i) EXPECT_NEAR(importance.arcs.at(i), expected[i], 1e-15);
  EXPECT_EQ(importance.nodes, std::vector<double>(4));
}

TEST(Importance, IsTheChanceOfBeingCriticalOnRandomNetworks) {
  for (std::uint64_t seed = 0; seed < 300 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    expect_critical_chances(random_network(seed, 7, 10));
    expect_critical_chances(random_mesh(seed, 2, 3));
  }
}

TEST(Importance, KeepsItsDigitsWhenFailuresOrSuccessesAreRare) {
  for (std::uint64_t seed = 0; seed < 30 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Network mesh = seed < 4 ? complete(6, 1) : random_mesh(seed, 3, 3);
    std::vector<Arc> arcs = mesh.arcs();
    for (std::size_t i = 0; i < arcs.size(); ++i) {
      const double rare = std::pow(10.0, -static_cast<double>(17 + (seed + i) % 5));
      arcs[i].probability = seed % 2 == 0 ? Probability{1, rare} : Probability{rare, 1};
    }
    expect_critical_chances({std::vector<Probability>(mesh.node_count()), arcs, mesh.source(), mesh.sink()});
  }
}

TEST(Importance, IsSymmetricOnAGridAtSixNines) {
  // A half turn maps the grid to itself, though the sweep meets an arc and its image in unlike states.
  const Network network = grid(7, 7, 0.999999);
  const std::vector<double> arcs = exact_importance(network).arcs;
  for (ArcId id = 0; id < network.arc_count(); ++id) {
    const Arc& arc = network.arcs()[id];
    ASSERT_GT(arcs[id], 0);
    for (const Link image : network.out(network.sink() - arc.from)) {
      if (image.node != network.sink() - arc.to) continue;
      EXPECT_NEAR(arcs[image.arc] / arcs[id], 1, 1e-10) << "arc " << id;
    }
  }
}

TEST(Importance, IsRefusedWhereTheStatesCannotAllBeKept) {
  const Network network = grid(7, 60, 0.9);
  const ExactLimits limits{10, 2e6};
  EXPECT_EQ(refusal_of([&] { solve_exact(network, limits); }), "");
  EXPECT_NE(refusal_of([&] { exact_importance(network, limits); }).find("2 MB"), std::string::npos);
}

}  // namespace
}  // namespace layercut::testing
