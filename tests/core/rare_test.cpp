#include "rare/rare.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "exact/exact.hpp"
#include "network/variants.hpp"
#include "rare/annealing/annealing.hpp"
#include "rare/cut_trials.hpp"
#include "solvers/solvers.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"
#include "verdicts/foregone.hpp"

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
  return problem.with_network(
      with_parts(problem.network(), [&](Part /*part*/, Probability own) { return lowered(own); }));
}

// A question of each kind in turn, on a mesh for some seeds. Of each thousand seeds, the first 240 have no
// risks.
Problem question_for(std::uint64_t seed) {
  const bool risky = seed % 1000 >= 240;
  const Network network =
      seed % 3 == 0 ? testing::random_mesh(seed, 2, 3) : testing::random_network(seed, 6, risky ? 9 : 11);
  const Problem problem = testing::random_question(network, testing::kEveryAsking.at(seed / 2 % 5), seed);
  return risky ? testing::with_random_risks(problem, seed, 4) : problem;
}

// The chance that some kinds of trial find together.
class Found {
 public:
  explicit Found(std::uint64_t seed, double known = 0) : seed_(seed), chance_(known) {}

  template <class Kind>
  Found& by(Kind&& trials, int count) {
    if (!(trials.scale() > 0)) return *this;
    Random random(derive(seed_, kinds_++));
    Scores::Sums sums{};
    for (int i = 0; i < count; ++i) Scores::add(trials.draw(random, {}), 0, sums.data());
    const Scores scores(sums.data());
    chance_ += trials.scale() * scores.mean;
    error_ = std::hypot(error_, trials.scale() * scores.standard_error(trials.stake()));
    return *this;
  }

  void expect(double truth) const {
    EXPECT_NEAR(chance_, truth, 4.5 * error_ + 1e-12 * truth)
        << "seed " << seed_ << ", after " << kinds_ << " kinds of trial";
  }

 private:
  std::uint64_t seed_;
  std::uint64_t kinds_ = 0;
  double chance_;
  double error_ = 0;
};

struct Record {
  double coverage;
  double true_error;
  double reported_error;
};

Record over_seeds(Estimator& estimator, double truth, std::uint64_t samples, int runs) {
  Record sums{};
  for (int seed = 0; seed < runs; ++seed) {
    const Estimate estimate = estimator.estimate(seed, samples);
    sums.coverage += estimate.fails.low <= truth && truth <= estimate.fails.high ? 1 : 0;
    sums.true_error += std::pow(estimate.value.fails / truth - 1, 2);
    sums.reported_error += estimate.standard_error / truth;
  }
  return {sums.coverage / runs, std::sqrt(sums.true_error / runs), sums.reported_error / runs};
}

Annealing annealing(Model& model, Outcome outcome, Route route, const CutKeys& listed) {
  return {Population(model, outcome, std::move(route)), listed, 0};
}

// Each route must measure all that is not listed, by itself.
void expect_every_route(Model& model, Outcome outcome, const CutKeys& listed, const Found& beside,
                        double truth) {
  const SwitchCosts costs = costs_of(model.switches(), outcome);
  Found(beside).by(annealing(model, outcome, heat_all(costs), listed), 8).expect(truth);
  if (const Route route = heat_unlikeliest(costs); outcome == Outcome::kWorks && !route.rates.empty())
    Found(beside).by(annealing(model, outcome, route, listed), 8).expect(truth);
  Zones zones(costs, model.seeds(outcome, 10'000), 3, model.risks().count());
  const std::size_t first = zones.count() > 2 ? 1 : 0;
  if (first > 0) zones.close(0);
  Found found(beside);
  for (std::size_t zone = first; zone < zones.count(); ++zone)
    found.by(annealing(model, outcome, heat_seeds(costs, zones, zone), listed), 8);
  found.expect(truth);
}

TEST(Rare, AgreesWithEnumerationOnRandomProblems) {
  for (std::uint64_t seed = 0; seed < 360; ++seed) {
    const Problem problem =
        rarer(question_for(seed), seed % 2 == 0 ? Outcome::kFails : Outcome::kWorks, seed % 5 == 0 ? 1 : 8);
    const Probability truth = brute_force(problem);
    const Estimate estimate = rare_estimator(problem)->estimate(seed, 4000);
    const double allowed = 4.5 * estimate.standard_error;
    EXPECT_NEAR(estimate.value.fails, truth.fails, allowed + 1e-12 * truth.fails) << "seed " << seed;
    EXPECT_NEAR(estimate.value.works, truth.works, allowed + 1e-12 * truth.works) << "seed " << seed;
  }
}

TEST(Rare, EachWayToMeasureFailuresIsUnbiased) {
  for (std::uint64_t seed = 1000; seed < 1360; ++seed) {
    const Problem problem = rarer(question_for(seed), Outcome::kFails, seed % 2 == 0 ? 1 : 5);
    if (foregone(problem)) continue;
    const auto model = make_model(problem, 10'000);
    const double truth = brute_force(problem).fails;
    const auto [known, conditioned] = model->conditioned(Outcome::kFails);
    Found(seed, known).by(*conditioned, 2000).expect(truth);
    for (const std::uint64_t effort : {0, 3000}) {
      CutList list(*model, CutList::Aim::kTotal, effort);
      Found listed(seed);
      if (!list.cuts().empty()) listed.by(ListedCutTrials(*model, list), 2000);
      if (model->risks().empty()) {
        Found(listed).by(DivedCutTrials(*model, list, effort), 1000).expect(truth);
      } else if (list.complete()) {
        listed.expect(truth);
      }
      if (effort == 0) expect_every_route(*model, Outcome::kFails, list.keys(), listed, truth);
    }
  }
}

TEST(Rare, EachWayToMeasureSuccessesIsUnbiased) {
  for (std::uint64_t seed = 2000; seed < 2360; ++seed) {
    const Problem problem = rarer(question_for(seed), Outcome::kWorks, seed % 2 == 0 ? 1 : 5);
    if (foregone(problem)) continue;
    const auto model = make_model(problem, 10'000);
    const double truth = brute_force(problem).works;
    Found(seed).by(*model->conditioned(Outcome::kWorks).trials, 2000).expect(truth);
    expect_every_route(*model, Outcome::kWorks, {}, Found(seed), truth);
    if (const auto walks = model->walks(10'000); walks && walks->scale() > 0)
      Found(seed).by(*walks, 2000).expect(truth);
  }
}

// A bias of a few parts in a thousand would pass the tests above.
TEST(SlowRare, AnnealingHasNoSmallBias) {
  for (const Outcome outcome : {Outcome::kFails, Outcome::kWorks}) {
    for (const auto asking :
         {testing::Asking::kTwoTerminals, testing::Asking::kSeveralSinks, testing::Asking::kFlow}) {
      Network mesh = grid(2, 4, 0.7);
      std::vector<Probability> nodes = mesh.nodes();
      nodes[2] = nodes[5] = Probability::of(0.8);
      const Problem problem =
          testing::random_question({nodes, mesh.arcs(), mesh.source(), mesh.sink()}, asking, 1);
      const std::vector<Risk> risks{{Probability::of(0.8), {0, 1, 4}},
                                    {Probability::of(0.7), {1, 7}, {3}},
                                    {Probability::of(0.75), {8}, {2, 6}}};
      for (const Problem& each : {problem, testing::with_risks(problem, risks)}) {
        const Problem rare = rarer(each, outcome, 3);
        ASSERT_FALSE(foregone(rare));
        const auto model = make_model(rare, 10'000);
        const SwitchCosts costs = costs_of(model->switches(), outcome);
        const CutKeys none;
        Found(1)
            .by(annealing(*model, outcome, heat_all(costs), none), 400)
            .expect(brute_force(rare).of_outcome(outcome));
      }
    }
  }
}

TEST(SlowRare, RelativeErrorStaysBoundedAsFailuresGrowRare) {
  for (const double q : {1e-3, 1e-9, 1e-100}) {
    const Estimate estimate =
        rare_estimator(testing::with_common_p(grid(8, 8, 0.9), {1 - q, q}))->estimate(1, 10'000);
    // Two cuts of two arcs at the corners, and four of three arcs next to them.
    EXPECT_NEAR(estimate.value.fails / (2 * q * q + 4 * q * q * q), 1, 1e-3);
    EXPECT_LT(estimate.standard_error / estimate.value.fails, 1e-3);
    EXPECT_LT(estimate.fails.low, estimate.fails.high);
    EXPECT_LT(estimate.works.low, estimate.works.high);
  }
}

TEST(SlowRare, IntervalsCoverAndErrorsAreNotUnderstatedAtAnyCount) {
  // All the cuts of the small grid are listed. The large one needs annealing, whose trials take far longer.
  for (const auto& [side, runs] : {std::pair{4U, 400}, {8, 15}}) {
    for (const double p : {0.5, 0.9, 0.99, 0.9999}) {
      const Network network = grid(side, side, p);
      const double truth = solve_exact(network).fails;
      const auto estimator = rare_estimator(network);
      for (const std::uint64_t samples : {1, 7, 100, 1000}) {
        const Record record = over_seeds(*estimator, truth, samples, runs);
        EXPECT_GE(record.coverage, 0.93) << side << " " << p << " " << samples;
        EXPECT_GE(record.reported_error, 0.9 * record.true_error) << side << " " << p << " " << samples;
      }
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

TEST(Rare, SaysAtLeastWhereTheOutcomeComesAboutInTwoVeryDifferentWays) {
  // From tests/fixtures/answers/wide.json, and by its recursion for a hub that is as likely as the other way.
  for (const auto& [hub, truth] :
       {std::pair{1e-12, 1.949322909101459e-13}, {3.4e-15, 1.3243940916613843e-15}}) {
    const auto estimator = rare_estimator(testing::clique_with_hub(hub));
    const Estimate estimate = estimator->estimate(1, static_cast<std::uint64_t>(estimator->nominal_rate()));
    EXPECT_EQ(estimate.kind, Estimate::Kind::kBounds);
    EXPECT_EQ(estimate.at_least, Outcome::kWorks);
    EXPECT_LT(estimate.works.low, truth);
    EXPECT_GT(estimate.works.low, truth / 4);
    EXPECT_GT(estimate.works.high, truth);
    EXPECT_EQ(estimate.warnings.size(), 1);
  }
}

TEST(Rare, BlocksMayBeDrawnInAnyOrderByAnyCopy) {
  const Network network = grid(7, 7, 0.85);
  const auto one = rare_estimator(network);
  const auto other = rare_estimator(network);
  const std::uint64_t middle = one->batches().first * 32;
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
