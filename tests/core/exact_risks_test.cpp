#include <array>
#include <cmath>
#include <set>
#include <vector>

#include "exact/curve.hpp"
#include "exact/exact.hpp"
#include "importance/exact_importance.hpp"
#include "network/risks.hpp"
#include "network/timeline.hpp"
#include "reduction/reduce.hpp"
#include "sampling/random.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut::testing {
namespace {

template <class Check>
void each_small_problem(std::uint64_t seeds, std::uint32_t most_nodes, std::uint32_t most_arcs, Check check) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < seeds && !::testing::Test::HasFailure(); ++seed) {
      SCOPED_TRACE(::testing::Message() << "question " << static_cast<int>(asking) << ", seed " << seed);
      check(with_random_risks(random_problem(seed, asking, most_nodes, most_arcs), seed, 4));
    }
  }
}

// Sums exact solutions without risks over every way that the risks can be.
Probability by_conditioning(const Problem& problem) {
  const std::vector<Risk>& risks = problem.network().risks();
  Probability total{0, 0};
  for (std::uint32_t spared = 0; spared < 1U << risks.size(); ++spared) {
    double weight = 1;
    const Probability given = solve_exact(with_risks_copied(problem, [&](RiskId risk) {
      const bool works = (spared >> risk & 1U) != 0;
      weight *= risks[risk].probability.of_state(works);
      return works ? Probability{1, 0} : Probability{0, 1};
    }));
    total = {total.works + weight * given.works, total.fails + weight * given.fails};
  }
  return total;
}

TEST(ExactRisks, ReductionsKeepTheReliabilityAndTheirPromises) {
  each_small_problem(200, 7, 8, [](const Problem& problem) {
    const Probability expected = brute_force(problem);
    for (const Using use : {Using::kProbabilities, Using::kEveryPart}) {
      const ReducedProblem reduced = reduce(problem, use);
      Probability product = reduced.factor;
      for (const Problem& block : reduced.blocks) {
        product = in_series(product, brute_force(block));
        std::set<std::vector<ArcId>> seen;
        for (const Risk& risk : block.network().risks())
          EXPECT_TRUE(risk.nodes.empty() && risk.arcs.size() > 1 && seen.insert(risk.arcs).second);
      }
      EXPECT_TRUE(agree(product, expected));
    }
    EXPECT_TRUE(agree(solve_exact(problem), expected));
  });
}

TEST(ExactRisks, MatchConditioningOnSparseNetworksAndMeshes) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
      const Network network = seed % 2 == 0 ? random_mesh(seed, 3, 4) : random_network(seed, 12, 22);
      const Problem problem = with_random_risks(random_question(network, asking, seed), seed, 5);
      ASSERT_TRUE(agree(solve_exact(problem), by_conditioning(problem)))
          << static_cast<int>(asking) << ", seed " << seed;
    }
  }
}

TEST(ExactRisks, ImportancesAreDifferencesOfTwoBruteForces) {
  each_small_problem(80, 5, 6, [](const Problem& problem) {
    const Importance importance = exact_importance(problem);
    const Importance for_gains = importance_for_gains(problem, {});
    for (const Part part : problem.network().parts()) {
      const double expected = brute_force(with_part(problem, part, {1, 0})).works -
                              brute_force(with_part(problem, part, {0, 1})).works;
      EXPECT_NEAR(importance[part], expected, 1e-12) << "part " << static_cast<int>(part);
      EXPECT_NEAR((for_gains[part] - expected) * problem.network().probability(part).fails, 0, 1e-12);
    }
  });
}

TEST(ExactRisks, CurvesFollowARiskThatNeverStrikesAtFirst) {
  each_small_problem(40, 5, 7, [](const Problem& given) {
    const Parts parts = given.network().parts();
    const auto variant = [&](std::size_t point) {
      return with_parts(given.network(), [&](Part part, Probability own) {
        return parts.as_risk(part) ? Probability::of(1 - 0.5 * static_cast<double>(point)) : own;
      });
    };
    const Problem ageing(variant(0), given.terminals(), given.question(), by_part(parts, [&](Part part) {
                           return parts.as_risk(part) ? Timeline{law::Lifetime(law::Exponential{1})}
                                                      : Timeline{};
                         }));
    const std::vector<Probability> curve = exact_curve(ageing, Axis::kTime, {0, std::log(2), 1000});
    for (std::size_t i = 0; i < curve.size(); ++i)
      EXPECT_TRUE(agree(curve[i], brute_force(given.with_network(variant(i)))));
  });
}

TEST(ExactRisks, KeepTheDigitsOfARareStrike) {
  const Probability rare{1, 1e-30};
  const Problem pumps = with_risks(network_of(2, {{0, 1, rare}, {0, 1, rare}}), {{{1, 1e-70}, {0, 1}}});
  EXPECT_TRUE(agree(solve_exact(pumps), {1, 1e-60 + 1e-70}));
  EXPECT_NEAR(exact_importance(pumps).arcs()[0], 1e-30, 1e-40);
}

// It works if any three neighbours in a row of components do. Each such path is an arc, in no useful order.
TEST(ExactRisks, CostFollowsTheShapeOfTheRisksToo) {
  constexpr std::uint32_t kComponents = 300;
  constexpr double kP = 0.2;
  std::vector<Risk> components(kComponents, {Probability::of(kP)});
  for (std::uint32_t path = 0; path + 2 < kComponents; ++path) {
    for (std::uint32_t i = 0; i < 3; ++i) components[path + i].arcs.push_back(path * 101 % (kComponents - 2));
  }
  // By the length of the run of working components so far.
  std::array<double, 3> none_yet{1, 0, 0};
  for (std::uint32_t i = 0; i < kComponents; ++i)
    none_yet = {(none_yet[0] + none_yet[1] + none_yet[2]) * (1 - kP), none_yet[0] * kP, none_yet[1] * kP};
  const double fails = none_yet[0] + none_yet[1] + none_yet[2];
  const Problem problem =
      with_risks(network_of(2, std::vector<Arc>(kComponents - 2, {0, 1, {}})), components);
  EXPECT_TRUE(agree(solve_exact(problem, {.seconds = 0.1}), {1 - fails, fails}));
}

// An express link from end to end of a doubled chain shares a duct with one arc of each hop.
Problem express_link(std::uint32_t hops) {
  std::vector<Arc> arcs{{0, hops, Probability::of(0.9)}};
  std::vector<Risk> ducts(hops);
  for (NodeId hop = 0; hop < hops; ++hop) {
    ducts[hop * 7 % hops] = {Probability::of(0.99), {0, static_cast<ArcId>(arcs.size())}};
    arcs.insert(arcs.end(), {{hop, hop + 1, Probability::of(0.8)}, {hop, hop + 1, Probability::of(0.7)}});
  }
  return with_risks(network_of(hops + 1, arcs), ducts);
}

TEST(ExactRisks, SolveALinkThatMeetsManyRisks) {
  const double spared = std::pow(0.99, 60);
  const double chain = std::pow(1 - 0.3 * (1 - 0.8 * 0.99), 60);
  const double link_alone = spared * (1 - std::pow(1 - 0.3 * 0.2, 60));
  EXPECT_NEAR(solve_exact(express_link(60), {.seconds = 0.1}).works, chain + 0.9 * link_alone, 1e-13);
  EXPECT_NEAR(exact_importance(express_link(60)).arcs()[0], link_alone, 1e-13);
}

TEST(ExactRisks, AskEveryQuestionOfALinkThatMeetsManyRisks) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
      const Problem problem = random_question(express_link(8).network(), asking, seed);
      EXPECT_TRUE(agree(solve_exact(problem), by_conditioning(problem)));
    }
  }
}

TEST(ExactRisks, DeclineATangleWithoutStarting) {
  const Network mesh = grid(6, 6, 0.9);
  Random random(1);
  std::vector<Risk> risks(200, {Probability::of(0.99)});
  for (Risk& risk : risks) {
    for (int i = 0; i < 3; ++i) risk.arcs.push_back(static_cast<ArcId>(random.bits() % mesh.arc_count()));
  }
  const Problem tangle = with_risks(mesh, risks);
  EXPECT_FALSE(predict_exact(tangle).feasible);
  EXPECT_THROW(solve_exact(tangle), OverBudget);
}

}  // namespace
}  // namespace layercut::testing
