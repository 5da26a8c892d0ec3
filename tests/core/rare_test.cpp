#include "rare/rare.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "exact/exact.hpp"
#include "max_flow/reach.hpp"
#include "network/variants.hpp"
#include "rare/annealing/annealing.hpp"
#include "rare/conditioned_trials.hpp"
#include "rare/cut_trials.hpp"
#include "rare/path_trials.hpp"
#include "solvers/solvers.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut {
namespace {

using testing::brute_force;
using testing::grid;

std::unique_ptr<Estimator> rare_estimator(const Problem& problem) {
  return make_estimator(problem, {"rare"});
}

// Each chance of the outcome raised to a power, so that it is rare, and the chances are of many sizes.
Problem rarer(const Problem& problem, Outcome outcome, double power) {
  const auto lowered = [&](Probability p) {
    const double chance = std::pow(p.of_state(outcome == Outcome::kWorks), power);
    return outcome == Outcome::kWorks ? Probability{chance, 1 - chance} : Probability{1 - chance, chance};
  };
  const Network& network = problem.network();
  std::vector<Arc> arcs = network.arcs();
  for (Arc& arc : arcs) arc.probability = lowered(arc.probability);
  std::vector<Probability> nodes = network.nodes();
  for (Probability& node : nodes) node = lowered(node);
  return problem.with_network({nodes, arcs, network.source(), network.sink()});
}

// A question of each kind but flows in turn, on a mesh for some seeds.
Problem question_for(std::uint64_t seed) {
  const Network network =
      seed % 3 == 0 ? testing::random_mesh(seed, 2, 3) : testing::random_network(seed, 6, 11);
  return testing::random_question(network, testing::kEveryAsking.at(seed / 2 % 4), seed);
}

// The chance that some kinds of trial find together.
class Found {
 public:
  explicit Found(std::uint64_t seed, double known = 0) : seed_(seed), chance_(known) {}

  template <class Kind>
  Found& by(Kind&& trials, int count) {
    if (!(trials.scale() > 0)) return *this;
    Random random(seed_);
    Scores::Sums sums{};
    for (int i = 0; i < count; ++i) Scores::add(trials.draw(random, {}), sums.data());
    const Scores scores(sums.data());
    chance_ += trials.scale() * scores.mean;
    error_ = std::hypot(error_, trials.scale() * scores.standard_error(trials.stake(), 0));
    return *this;
  }

  void expect(double truth) const {
    EXPECT_NEAR(chance_, truth, 4.5 * error_ + 1e-12 * truth) << "seed " << seed_;
  }

 private:
  std::uint64_t seed_;
  double chance_;
  double error_ = 0;
};

struct Record {
  double coverage;
  double true_error;
  double reported_error;
};

Record over_seeds(Estimator& estimator, double truth, std::uint64_t samples) {
  constexpr int kRuns = 400;
  Record sums{};
  for (int seed = 0; seed < kRuns; ++seed) {
    const Estimate estimate = estimator.estimate(seed, samples);
    sums.coverage += estimate.fails.low <= truth && truth <= estimate.fails.high ? 1 : 0;
    sums.true_error += std::pow(estimate.value.fails / truth - 1, 2);
    sums.reported_error += estimate.standard_error / truth;
  }
  return {sums.coverage / kRuns, std::sqrt(sums.true_error / kRuns), sums.reported_error / kRuns};
}

TEST(Rare, AgreesWithEnumerationOnRandomProblems) {
  for (std::uint64_t seed = 0; seed < 240; ++seed) {
    const Problem problem =
        rarer(question_for(seed), seed % 2 == 0 ? Outcome::kFails : Outcome::kWorks, seed % 5 == 0 ? 1 : 8);
    const Probability truth = brute_force(problem);
    const Estimate estimate = rare_estimator(problem)->estimate(seed, 4000);
    const double allowed = 4.5 * estimate.standard_error;
    EXPECT_NEAR(estimate.value.fails, truth.fails, allowed + 1e-12 * truth.fails) << "seed " << seed;
    EXPECT_NEAR(estimate.value.works, truth.works, allowed + 1e-12 * truth.works) << "seed " << seed;
  }
}

TEST(Rare, EachWayToShareFailuresIsUnbiased) {
  for (std::uint64_t seed = 1000; seed < 1240; ++seed) {
    const Problem problem = rarer(question_for(seed), Outcome::kFails, seed % 2 == 0 ? 1 : 5);
    const FlowGraph graph(problem);
    if (foregone(graph)) continue;
    const PresentEdges edges(graph);
    const double truth = brute_force(problem).fails;
    const DisjointCuts cuts = find_disjoint_cuts(graph, 10'000);
    Found(seed, cuts.bound.fails).by(ConditionedTrials(graph, cuts, Outcome::kFails), 2000).expect(truth);
    Found(seed).by(Annealing(edges, Outcome::kFails, {}, 0), 12).expect(truth);
    for (const std::uint64_t effort : {0, 3000}) {
      CutList list(edges, cuts, CutList::Aim::kTotal, effort);
      const Cost below = effort == 0 ? 4 * kCostPerNat : kNeverFails;
      Found found(seed);
      found.by(ListedCutTrials(graph, list), 2000).by(DivedCutTrials(edges, list, {0, below}, effort), 1000);
      if (effort == 0) found.by(Annealing(edges, Outcome::kFails, {list.keys(), below}, 0), 12);
      found.expect(truth);
    }
  }
}

TEST(Rare, AFailedStateRetracesTheDiveToItsCut) {
  int retraced = 0;
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    const Problem problem =
        testing::random_question(testing::random_mesh(seed, 4, 5), testing::kEveryAsking.at(seed % 4), seed);
    const FlowGraph graph(problem);
    if (foregone(graph)) continue;
    const PresentEdges edges(graph);
    CutList list(edges, {}, CutList::Aim::kTotal, 2000 * (seed % 7));
    CutDiver diver(list.tree(), kNeverFails);
    ReachTree from_source(edges, Side::kSource);
    NearestCut nearest(edges);
    Random random(seed);
    for (int i = 0; i < 40 && !diver.empty(); ++i) {
      const auto dive = diver.draw(random);
      if (!dive) continue;
      EdgeStates states(graph.edge_count(), 1);
      for (const EdgeId edge : dive->cut.edges) states[edge] = 0;
      from_source.plant(graph.source(), states);
      if (witness_of(graph, nearest.of(from_source)).key != witness_of(graph, dive->cut).key) continue;
      const auto again = list.tree().retrace([&](NodeId node) { return nearest.beyond(node); }, kNeverFails);
      EXPECT_EQ(again ? again->weight : -1, dive->weight) << "seed " << seed;
      ++retraced;
    }
  }
  EXPECT_GT(retraced, 1000);
}

TEST(Rare, TameDivesAndAnnealingShareWhatIsUnlistedWithoutBias) {
  int shared = 0;
  for (std::uint64_t seed = 2000; seed < 2120; ++seed) {
    const Problem problem = rarer(question_for(seed), Outcome::kFails, seed % 2 == 0 ? 1 : 3);
    const FlowGraph graph(problem);
    if (foregone(graph)) continue;
    const PresentEdges edges(graph);
    CutList list(edges, {}, CutList::Aim::kTotal, 0);
    // No weight here is wild, so a limit on the cost leaves annealing its part.
    DivedCutTrials dives(edges, list, {0, 4 * kCostPerNat, true}, 0);
    Annealing annealing(edges, Outcome::kFails, {list.keys()}, 0);
    int asked = 0;
    const auto measured = [&](const EdgeStates& states) {
      ++asked;
      return dives.measures(states);
    };
    // Retracing a deep cut can take long, so it stops asking once the effort is spent.
    EXPECT_FALSE(annealing.leave(measured, dives, 0));
    EXPECT_EQ(asked, 0);
    if (!annealing.leave(measured, dives, 1'000'000'000)) continue;
    ++shared;
    Found found(seed);
    found.by(ListedCutTrials(graph, list), 2000).by(annealing, 12).by(dives, 8000);
    found.expect(brute_force(problem).fails);
  }
  EXPECT_GT(shared, 40);
}

TEST(Rare, TameDivesNarrowTheIntervalOnAStripOfLikeCuts) {
  constexpr std::uint32_t kRows = 6;
  constexpr std::uint32_t kColumns = 100;
  constexpr NodeId kSink = kRows * kColumns + 1;
  const Probability p = Probability::of(0.95);
  std::vector<Arc> arcs;
  for (NodeId node = 1; node < kSink; ++node) {
    if (node <= kRows) arcs.push_back({0, node, p, false});
    if (node % kRows != 0) arcs.push_back({node, node + 1, p, false});
    arcs.push_back({node, std::min(node + kRows, kSink), p, false});
  }
  const Problem strip = testing::network_of(kSink + 1, arcs);
  RareEstimator estimator(strip);
  const auto& shares = estimator.pilot().shares();
  ASSERT_EQ(shares.size(), 3);
  EXPECT_TRUE(shares[1].trials->bounded());
  const double truth = solve_exact(strip).fails;
  const Estimate estimate = estimator.estimate(1, static_cast<std::uint64_t>(estimator.nominal_rate()));
  EXPECT_NEAR(estimate.value.fails, truth, 3 * estimate.standard_error);
  EXPECT_LT(estimate.standard_error, 0.04 * truth);
}

TEST(Rare, EachWayToShareSuccessesIsUnbiased) {
  for (std::uint64_t seed = 2000; seed < 2240; ++seed) {
    const Problem problem = rarer(question_for(seed), Outcome::kWorks, seed % 2 == 0 ? 1 : 5);
    const FlowGraph graph(problem);
    if (foregone(graph)) continue;
    const PresentEdges edges(graph);
    const double truth = brute_force(problem).works;
    Found(seed).by(Annealing(edges, Outcome::kWorks, {}, 0), 12).expect(truth);
    if (graph.sinks().size() > 1) continue;
    if (PathTrials walks(edges, PathTrials::kAnyCost, 10'000); walks.scale() > 0)
      Found(seed).by(std::move(walks), 2000).expect(truth);
    const Cost below = LikeliestPath(edges).find(any_edge) + kCostPerNat;
    if (PathTrials walks(edges, below, 10'000); walks.scale() > 0)
      Found(seed)
          .by(std::move(walks), 2000)
          .by(Annealing(edges, Outcome::kWorks, {{}, below}, 0), 12)
          .expect(truth);
  }
}

// A bias of a few parts in a thousand would pass the tests above.
TEST(Rare, AnnealingHasNoSmallBias) {
  for (const Outcome outcome : {Outcome::kFails, Outcome::kWorks}) {
    for (const auto asking : {testing::Asking::kTwoTerminals, testing::Asking::kSeveralSinks}) {
      Network mesh = grid(2, 4, 0.7);
      std::vector<Probability> nodes = mesh.nodes();
      nodes[2] = nodes[5] = Probability::of(0.8);
      const Problem problem =
          testing::random_question({nodes, mesh.arcs(), mesh.source(), mesh.sink()}, asking, 1);
      const Problem rare = rarer(problem, outcome, 3);
      const FlowGraph graph(rare);
      const PresentEdges edges(graph);
      Found(1)
          .by(Annealing(edges, outcome, {}, 0), 600)
          .expect(brute_force(rare).of_state(outcome == Outcome::kWorks));
    }
  }
}

TEST(Rare, RelativeErrorStaysBoundedAsFailuresGrowRare) {
  for (const double q : {1e-3, 1e-9, 1e-100}) {
    const Estimate estimate = rare_estimator(with_common_p(grid(8, 8, 0.9), {1 - q, q}))->estimate(1, 10'000);
    // Two cuts of two arcs at the corners, and four of three arcs next to them.
    EXPECT_NEAR(estimate.value.fails / (2 * q * q + 4 * q * q * q), 1, 1e-3);
    EXPECT_LT(estimate.standard_error / estimate.value.fails, 1e-3);
    EXPECT_LT(estimate.fails.low, estimate.fails.high);
    EXPECT_LT(estimate.works.low, estimate.works.high);
  }
}

TEST(Rare, IntervalsCoverAndErrorsAreNotUnderstatedAtAnyCount) {
  // From tests/fixtures/answers/families.json.
  for (const auto& [p, truth] : {std::pair{0.5, 0.9148360930169904},
                                 {0.9, 0.024338735517928034},
                                 {0.99, 0.0002040303980768172},
                                 {0.9999, 2.000400030004e-08}}) {
    const auto estimator = rare_estimator(grid(8, 8, p));
    for (const std::uint64_t samples : {1, 7, 100, 1000}) {
      const Record record = over_seeds(*estimator, truth, samples);
      EXPECT_GE(record.coverage, 0.93) << p << " " << samples;
      EXPECT_GE(record.reported_error, 0.9 * record.true_error) << p << " " << samples;
    }
  }
}

TEST(Rare, EstimatesAReliabilityNearZeroInItsOwnRight) {
  // Bridges of p = 1/2 in series, each of which works half the time.
  constexpr std::uint32_t kBridges = 40;
  std::vector<Arc> arcs;
  for (NodeId first = 0; first < 3 * kBridges; first += 3) {
    for (const auto& [from, to] : {std::pair{0U, 1U}, {0, 2}, {1, 2}, {1, 3}, {2, 3}})
      arcs.push_back({first + from, first + to, Probability::of(0.5)});
  }
  const Estimate estimate = rare_estimator(testing::network_of(3 * kBridges + 1, arcs))->estimate(1, 200'000);
  EXPECT_NEAR(estimate.value.works, std::pow(0.5, kBridges), 4 * estimate.standard_error);
  EXPECT_LT(estimate.standard_error, 0.1 * estimate.value.works);
}

TEST(Rare, BlocksMayBeDrawnInAnyOrderByAnyCopy) {
  const Network network = grid(7, 7, 0.85);
  const auto one = rare_estimator(network);
  const auto other = rare_estimator(network);
  const std::uint64_t middle = one->blocks().first * 32;
  const Tally late = one->draw(5, middle, 2 * middle);
  other->draw(5, 0, middle);
  EXPECT_EQ(other->draw(5, middle, 2 * middle), late);
  EXPECT_NE(other->draw(6, middle, 2 * middle), late);
}

TEST(Rare, KnowsWhenNothingIsLeftToChance) {
  const auto p = Probability::of;
  const Estimate no_path = rare_estimator(testing::network_of(3, {{0, 1, p(0.9)}}))->estimate(1, 10);
  EXPECT_EQ(no_path.kind, Estimate::Kind::kExact);
  EXPECT_EQ(no_path.value.works, 0);
  const Estimate certain = rare_estimator(grid(3, 3, 1))->estimate(1, 10);
  EXPECT_EQ(certain.kind, Estimate::Kind::kExact);
  EXPECT_EQ(certain.value.fails, 0);
}

}  // namespace
}  // namespace layercut
