#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <map>
#include <vector>

#include "cuts/likeliest_cuts.hpp"
#include "cuts/shared_cuts.hpp"
#include "decisions/single_points.hpp"
#include "sampling/random.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"
#include "verdicts/judge.hpp"

namespace layercut::testing {
namespace {

using Chosen = std::vector<Part>;
using Cuts = std::map<Chosen, double>;

// `count` risks of up to `most_members` arcs from anywhere, and now and then a node.
std::vector<Risk> scattered(const Network& network, std::uint64_t seed, std::size_t count,
                            std::uint64_t most_members) {
  Random random(seed);
  std::vector<Risk> risks(count);
  for (Risk& risk : risks) {
    risk.probability = Probability::of(0.999 - 0.02 * random.uniform());
    for (std::uint64_t left = 1 + random.bits() % most_members; left > 0 && network.arc_count() > 0; --left)
      risk.arcs.push_back(static_cast<ArcId>(random.bits() % network.arc_count()));
    if (random.bits() % 8 == 0)
      risk.nodes.push_back(static_cast<NodeId>(random.bits() % network.node_count()));
  }
  return risks;
}

// Every other one has wide risks.
Problem any_with_risks(std::uint64_t seed, std::uint32_t most_nodes, std::uint32_t most_arcs) {
  const Problem plain = any_problem(seed, most_nodes, most_arcs);
  std::vector<Risk> risks = with_random_risks(plain, seed, 4).network().risks();
  if (seed / 5 % 2 == 0) {
    for (const Risk& risk : scattered(plain.network(), seed, 2, 12)) risks.push_back(risk);
  }
  return with_risks(plain, risks);
}

// Every minimal cut that is likelier than `least`, by trying every set of parts that is.
Cuts cuts_above(const Problem& problem, double least) {
  const Network& network = problem.network();
  const std::vector<Part> parts = coordinates(network);
  const Judge judge = judge_of(problem);
  StateVector best(parts.size(), 1);
  for (std::size_t i = 0; i < parts.size() && is_flow(problem); ++i) {
    const bool works = network.probability(parts[i]).works > 0;
    best[i] = works ? static_cast<std::uint8_t>(problem.states(parts[i]).size() - 1) : 0;
  }
  Cuts cuts;
  StateVector x = best;
  Chosen failed;
  const auto is_needed = [&](Part part) {
    StateVector mended = x;
    mended[coordinate_of(network, part)] = best[coordinate_of(network, part)];
    return judge(mended);
  };
  const std::function<void(std::size_t, double)> fail_from = [&](std::size_t first, double chance) {
    if (chance <= least) return;
    if (!judge(x)) {
      if (!failed.empty() && std::all_of(failed.begin(), failed.end(), is_needed)) cuts[failed] = chance;
      return;
    }
    for (std::size_t i = first; i < parts.size(); ++i) {
      x[i] = 0;
      failed.push_back(parts[i]);
      fail_from(i + 1, chance * network.probability(parts[i]).fails);
      failed.pop_back();
      x[i] = best[i];
    }
  };
  fail_from(0, 1);
  return cuts;
}

void expect_likeliest(const std::vector<MinimalCut>& found, Cuts expected, std::size_t count) {
  std::vector<double> chances;
  for (const auto& [parts, chance] : expected) chances.push_back(chance);
  std::sort(chances.begin(), chances.end(), std::greater());
  ASSERT_EQ(found.size(), std::min(count, chances.size()));
  for (std::size_t i = 0; i < found.size(); ++i) {
    EXPECT_NEAR(found[i].all_fail / chances[i], 1, 1e-5);
    EXPECT_NEAR(found[i].all_fail / expected[found[i].parts], 1, 1e-12);
    expected.erase(found[i].parts);
  }
}

// The search must finish, and be right.
void expect_exact(const Problem& problem, std::size_t count) {
  Shortlist list(problem.network(), count);
  EXPECT_TRUE(search_shared_cuts(problem, 120'000'000, list));
  const std::vector<MinimalCut> found = list.likeliest();
  ASSERT_EQ(found.size(), count);
  expect_likeliest(found, cuts_above(problem, 0.999 * found.back().all_fail), count);
}

TEST(CutsWithRisks, OfTwoOutOfThreeAreThePairsOfComponents) {
  const Problem drawn = with_risks(
      network_of(2, {{0, 1, {}}, {0, 1, {}}, {0, 1, {}}}),
      {{Probability::of(0.9), {0, 1}}, {Probability::of(0.8), {0, 2}}, {Probability::of(0.7), {1, 2}}});
  const auto risk = [&](RiskId id) { return drawn.network().parts().risk(id); };
  expect_likeliest(likeliest_cuts(drawn, 5),
                   {{{risk(1), risk(2)}, 0.06}, {{risk(0), risk(2)}, 0.03}, {{risk(0), risk(1)}, 0.02}}, 5);
}

TEST(CutsWithRisks, AreTheLikeliestMinimalCutsOfRandomProblemsEachOnce) {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = any_with_risks(seed, 6, 10);
    const std::size_t count = seed % 3 == 0 ? 1000 : 1 + seed % 4;
    expect_likeliest(likeliest_cuts(problem, count), cuts_above(problem, 0), count);
  }
}

TEST(CutsWithRisks, AreExactOnAMeshWithARiskAtEveryNode) {
  const Network mesh = grid(4, 40, 0.97);
  std::vector<Risk> risks(mesh.node_count(), {Probability::of(0.99)});
  for (ArcId arc = 0; arc < mesh.arc_count(); ++arc) risks[mesh.arcs()[arc].from].arcs.push_back(arc);
  expect_exact(with_risks(mesh, risks), 5);
}

TEST(CutsWithRisks, AreExactOnABackboneWhoseRisksAreNarrowOrWide) {
  for (const std::uint64_t most_members : {3, 16}) {
    for (const double p : {0.999, 1.0}) {
      SCOPED_TRACE(std::to_string(most_members) + " members, p = " + std::to_string(p));
      const Network backbone = grid(6, 7, p);
      const std::vector<Risk> risks = scattered(backbone, most_members, 40, most_members);
      expect_exact(with_risks(backbone, risks), 8);
      expect_exact(with_risks(every_node(backbone), risks), 8);
    }
  }
}

TEST(CutsWithRisks, OfALargeGridHoldTheStormsThatCloseItOnlyTogether) {
  // Each storm covers half the width of the same forty rows.
  const Network large = grid(60, 60, 0.999);
  std::vector<Risk> storms(2, {Probability::of(0.99)});
  for (NodeId node = 600; node < 3000; ++node) storms[node % 60 / 30].nodes.push_back(node);
  const Problem problem = with_risks(large, storms);
  const std::vector<MinimalCut> cuts = likeliest_cuts(problem, 3);
  ASSERT_EQ(cuts.size(), 3U);
  EXPECT_EQ(cuts[0].parts, (Chosen{problem.network().parts().risk(0), problem.network().parts().risk(1)}));
  EXPECT_NEAR(cuts[2].all_fail, 1e-6, 1e-15);
}

TEST(SinglePointsWithRisks, AreThePartsWithoutWhichTheReliabilityIsZero) {
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    const Problem problem = any_with_risks(seed, 8, 14);
    const Network& network = problem.network();
    // With every part sure to be at its best, the oracle has few states to sum.
    const Problem best = problem.with_network(with_parts(
        network, [](Part /*part*/, Probability own) { return Probability::of(own.works > 0 ? 1 : 0); }));
    const bool can_work = brute_force(best).works > 0;
    Chosen expected;
    for (const Part part : network.parts()) {
      if (can_work && brute_force(with_part(best, part, {0, 1})).works == 0) expected.push_back(part);
    }
    EXPECT_EQ(single_points_of_failure(problem), expected) << seed;
  }
}

TEST(SinglePointsWithRisks, AreFoundAmongTheManyTowersOfALongDoubleLine) {
  // Every other tower carries both lines.
  constexpr NodeId kSpans = 20'000;
  for (const bool one_way : {false, true}) {
    std::vector<Arc> arcs;
    std::vector<Risk> towers;
    for (NodeId span = 0; span < kSpans; ++span) {
      arcs.insert(arcs.end(), 2, {span, span + 1, Probability::of(0.9), one_way});
      towers.push_back({Probability::of(0.99), {2 * span, 2 * span + span % 2}});
    }
    const Network line = network_of(kSpans + 1, arcs);
    for (const Problem& problem : {Problem(line), every_node(line)})
      EXPECT_EQ(single_points_of_failure(with_risks(problem, towers)).size(), kSpans + 1 + kSpans / 2);
  }
}

}  // namespace
}  // namespace layercut::testing
