#include <algorithm>
#include <cmath>
#include <utility>

#include "exact/curve.hpp"
#include "exact/exact.hpp"
#include "exact/tree/tree_search.hpp"
#include "exact/tree/tree_solver.hpp"
#include "importance/exact_importance.hpp"
#include "network/variants.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

Problem small_problem(std::uint64_t seed, Asking asking) {
  return seed % 2 == 0 ? random_question(random_mesh(seed, 2, 3), asking, seed)
                       : random_problem(seed, asking, 6, 10);
}

// With a tree for every block, whatever the forecast would choose: R, and then each term's slope in its
// block.
std::pair<Probability, std::vector<BlockSlopes>> by_trees(const Problem& problem, bool annealed) {
  const ReducedProblem reduced = reduce(problem, Using::kShapeOnly);
  const std::vector<TermValues> variants{reduced.formula.evaluate(problem.network())};
  std::pair<Probability, std::vector<BlockSlopes>> result{reduced.factor, {}};
  Meter meter({}, {});
  for (std::size_t i = 0; i < reduced.blocks.size(); ++i) {
    tree::TreeSearch search(reduced.blocks[i]);
    search.eliminate();
    if (annealed) search.improve(1e-3, 100);
    const auto solver = tree::tree_solver(reduced.blocks[i], search.best_plan(), Using::kShapeOnly);
    const PartChances chances(reduced.block_terms[i], variants);
    result.first = in_series(result.first, solver->solve(chances, meter, 0).at(0));
    result.second.push_back(solver->differentiate(chances, {}, meter, 0));
  }
  return result;
}

TEST(ExactTree, MatchesBruteForceOnEveryQuestion) {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    for (const Asking asking : kEveryAsking) {
      const Problem problem = small_problem(seed, asking);
      const Probability expected = brute_force(problem);
      ASSERT_TRUE(agree(solve_exact(problem), expected))
          << "seed " << seed << ", " << static_cast<int>(asking);
      ASSERT_TRUE(agree(by_trees(problem, false).first, expected)) << "seed " << seed;
    }
  }
}

TEST(ExactTree, MatchesTheSweepOnLargerMeshes) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Network network = random_mesh(seed, 4, 6);
    ASSERT_TRUE(agree(by_trees(network, seed % 2 == 0).first, solve_exact(network))) << "seed " << seed;
  }
}

TEST(ExactTree, GivesTheSameByAnyTree) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    for (const Asking asking : {Asking::kSeveralSinks, Asking::kEveryNode, Asking::kFlow}) {
      const Problem problem =
          random_question(random_mesh(seed, asking == Asking::kFlow ? 3 : 4, 4), asking, seed);
      ASSERT_TRUE(agree(by_trees(problem, true).first, solve_exact(problem))) << "seed " << seed;
    }
  }
}

TEST(ExactTree, GivesImportancesThatAreDifferencesOfTwoBruteForces) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    for (const Asking asking : kEveryAsking) {
      const Problem problem =
          random_question(seed % 2 == 0 ? random_mesh(seed, 2, 2) : random_network(seed, 5, 8), asking, seed);
      const Importance found = exact_importance(problem);
      for (const Part part : found.parts()) {
        const double gap = brute_force(with_part(problem, part, {1, 0})).works -
                           brute_force(with_part(problem, part, {0, 1})).works;
        ASSERT_NEAR(found[part], gap, 1e-13) << "seed " << seed << ", part " << static_cast<int>(part);
      }
    }
  }
}

TEST(ExactTree, KeepsTheDigitsOfTinyImportances) {
  int compared = 0;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const Network mesh = random_mesh(seed, 4, 4);
    const Probability rare = seed % 3 == 0 ? Probability{1e-19, 1} : Probability{1, 1e-17};
    std::vector<Probability> nodes = mesh.nodes();
    for (const NodeId node : mesh.failing_nodes()) nodes[node] = rare;
    const Network network(nodes, with_common_p(mesh, rare).arcs(), mesh.source(), mesh.sink());
    for (const Problem& block : reduce(network, Using::kShapeOnly).blocks) {
      // A block this small goes to the sweep. Reducing it again renumbers it, so the slopes are compared
      // sorted.
      std::vector<double> expected = importance_for_gains(block, {}).all();
      const auto slopes = by_trees(block, false).second;
      if (slopes.size() != 1 || slopes[0].parts.all().size() != expected.size()) continue;
      ++compared;
      std::vector<double> found = slopes[0].parts.all();
      std::sort(found.begin(), found.end());
      std::sort(expected.begin(), expected.end());
      for (std::size_t i = 0; i < found.size(); ++i)
        ASSERT_NEAR(found[i], expected[i], 1e-10 * expected[i] + 1e-300) << "seed " << seed;
    }
  }
  EXPECT_GT(compared, 0);
}

TEST(ExactTree, FollowsCurvesOfEveryQuestion) {
  const std::vector<double> points{0, 0.3, 0.999999, 1};
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    for (const Asking asking : kEveryAsking) {
      const Problem problem = small_problem(seed, asking);
      const auto variant = [&](std::size_t i) {
        return with_common_p(problem.network(), Probability::of(points[i]));
      };
      const auto curve = exact_curve(problem, Axis::kP, points);
      for (std::size_t i = 0; i < points.size(); ++i)
        ASSERT_TRUE(agree(curve.at(i), brute_force(problem.with_network(variant(i))))) << "seed " << seed;
    }
  }
}

TEST(ExactTree, CountsTheSpanningTreesOfACompleteGraphWhenSuccessIsRare) {
  // Cayley's formula: 8^6 trees of 7 arcs each.
  EXPECT_NEAR(solve_exact(every_node(complete(8, 1e-14))).works / (std::pow(8, 6) * 1e-98), 1, 1e-10);
}

TEST(ExactTree, AddsDecimalCapacitiesWithoutRounding) {
  const Network pair = network_of(2, {{0, 1, {0.5, 0.5}}, {0, 1, {0.5, 0.5}}});
  EXPECT_EQ(solve_exact({pair, {}, Demand{0.8, {{{0.1, 1}}, {{0.7, 1}}}}}).works, 0.25);
  EXPECT_EQ(solve_exact({pair, {}, Demand{0.80001, {{{0.1, 1}}, {{0.7, 1}}}}}).works, 0);
  EXPECT_EQ(solve_exact({pair, {}, Demand{0.0}}).works, 1);
}

TEST(ExactTree, KeepsToItsLimits) {
  const Problem problem = every_node(grid(8, 8, 0.9));
  EXPECT_NE(refusal_of([&] { solve_exact(problem, {1e-4}); }).find("time"), std::string::npos);
  EXPECT_NE(refusal_of([&] { solve_exact(problem, {1, 1e5}); }).find("memory"), std::string::npos);
  const Problem wide = every_node(grid(30, 30, 0.9));
  EXPECT_FALSE(predict_exact(wide).feasible);
  EXPECT_NE(refusal_of([&] { solve_exact(wide); }).find("1 GB"), std::string::npos);
}

}  // namespace
}  // namespace layercut::testing
