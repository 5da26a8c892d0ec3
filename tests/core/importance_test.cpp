#include <cmath>
#include <utility>

#include "importance/exact_importance.hpp"
#include "network/state_vector.hpp"
#include "network/variants.hpp"
#include "search/bat.hpp"
#include "search/plsa.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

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
  std::vector<double> found;
  for (const Part part : coordinates(network)) found.push_back(importance[part]);
  const std::vector<double> expected = chances_of_being_critical(network);
  ASSERT_EQ(found.size(), expected.size());
  for (std::size_t i = 0; i < found.size(); ++i)
    EXPECT_NEAR(found[i], expected[i], 1e-10 * expected[i]) << "coordinate " << i;
}

TEST(Importance, MatchesTheWorkedExample) {
  const std::vector<double> expected{0.22, 0.125, 0.06, 0.505, 0.3848};
  const Importance importance = exact_importance(bridge());
  for (std::size_t i = 0; i < expected.size(); ++i) EXPECT_NEAR(importance.arcs()[i], expected[i], 1e-15);
  // Without a terminal nothing is left. Without a middle node, one path of two arcs is.
  const double works = solve_exact(bridge()).works;
  const auto p = [](ArcId arc) { return bridge().arcs()[arc].probability.works; };
  const std::vector<double> nodes{works, works - p(1) * p(4), works - p(0) * p(3), works};
  for (std::size_t i = 0; i < nodes.size(); ++i) EXPECT_NEAR(importance.nodes()[i], nodes[i], 1e-15);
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

TEST(Importance, OfANodeThatNeverFailsIsThatOfOneThatCan) {
  // A part's importance does not depend on its own p, and a node that can fail is solved in another way.
  for (std::uint64_t seed = 0; seed < 120 && !HasFailure(); ++seed) {
    const Asking asking = kEveryAsking.at(seed % 5);
    const Network mesh = seed % 4 == 0 ? random_network(seed, 12, 16) : random_mesh(seed, 3, 4);
    const Probability rare = seed % 3 == 1 ? Probability{1, 1e-17} : Probability{1e-19, 1};
    const Network varied = seed % 3 == 0 ? mesh : with_common_p(mesh, rare);
    const Network perfect(std::vector<Probability>(mesh.node_count()), varied.arcs(), mesh.source(),
                          mesh.sink());
    const Problem problem = random_question(seed % 7 == 0 ? varied : perfect, asking, seed);
    const Importance found = exact_importance(problem);
    for (NodeId node = 0; node < mesh.node_count(); ++node) {
      const Part part = mesh.parts().node(node);
      const double expected = importance_for_gains(with_part(problem, part, {0.5, 0.5}), {})[part];
      EXPECT_NEAR(found[part], expected, 1e-10 * expected) << "seed " << seed << ", node " << node;
    }
  }
}

TEST(Importance, IsSymmetricOnAGridAtSixNines) {
  // A half turn maps the grid to itself, though the sweep meets an arc and its image in unlike states.
  const Network network = grid(7, 7, 0.999999);
  const Importance found = exact_importance(network);
  const auto arcs = found.arcs();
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
