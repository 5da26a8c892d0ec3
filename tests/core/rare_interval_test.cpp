#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <vector>

#include "rare/interval.hpp"

namespace layercut {
namespace {

Finding listed(double chance, double error = 0) { return {Source::kListedCuts, chance, error}; }
Finding dives(double chance, double error) { return {Source::kDives, chance, error}; }
Finding all(double chance, double error, double cost = 30) {
  return {Source::kAllHeated, chance, error, cost};
}
Finding seeds(double chance, double error, double cost = 30) {
  return {Source::kSeedsHeated, chance, error, cost};
}

struct Weighing {
  std::string behaviour;
  std::vector<Finding> findings;
  Verdict expected;
};

TEST(RareInterval, OpinionsAreTrustedOnlyWhereTheyAgree) {
  const std::vector<Weighing> rows{
      {"bounded scores need no second", {listed(100, 3)}, {100, 3, true, {1}}},
      {"a lone opinion is unconfirmed", {all(100, 1)}, {100, 1, false, {1}}},
      {"two that agree are pooled",
       {listed(50), all(100, 4), seeds(100, 4)},
       {150, std::sqrt(8), true, {1, 0.5, 0.5}}},
      {"what one found beyond the pool is error",
       {all(110, 1.1), seeds(100, 1)},
       {105, std::hypot(0.55, 0.5, 5), true, {0.5, 0.5}, 5}},
      {"a vague one proves nothing, but no less", {listed(50), all(21, 90)}, {71, 10, false, {1, 1}}},
      {"of two that differ, the higher stands", {all(1, 0.01), seeds(100, 4)}, {100, 4, false, {0, 1}}},
      {"whichever it is", {all(100, 4), seeds(1, 0.01)}, {100, 4, false, {1, 0}}},
      {"the same chance by two ways is no agreement",
       {all(100, 4, 80), seeds(101, 4, 30)},
       {101, 4, false, {0, 1}}},
      {"a third may dissent",
       {all(100, 4), seeds(100, 5), {Source::kUnlikeliestHeated, 50, 1, 30}},
       {100, 4, false, {1, 0, 0}}},
      {"a vague second confirms nothing, and proves less",
       {all(100, 4), seeds(130, 60)},
       {100, 4, false, {1, 0}}},
      {"even a small part in dispute leaves the whole unconfirmed",
       {listed(100), all(0, 0.1), seeds(8, 0.3)},
       {108, 0.3, false, {1, 0, 1}}},
      {"dives refine a trifle, as far as a second vouches",
       {listed(100), dives(1e-4, 1e-6), all(0, 2), seeds(0, 4)},
       {100.0001, 0.1, true, {1, 1, 0, 0}}},
      {"dives that lag are not heard",
       {dives(1, 0.1), all(100, 4), seeds(100, 4)},
       {100, std::sqrt(8), true, {0, 0.5, 0.5}}},
      {"dives that lead are", {dives(500, 10), all(100, 4), seeds(100, 4)}, {500, 10, false, {1, 0, 0}}},
      {"where none found any, the sharpest stands",
       {listed(100), all(0, 2), seeds(0, 1)},
       {100, 1, true, {1, 0, 1}}},
  };
  for (const auto& [behaviour, findings, expected] : rows) {
    const Verdict verdict = weigh(findings);
    EXPECT_NEAR(verdict.chance, expected.chance, 1e-9) << behaviour;
    EXPECT_NEAR(verdict.error, expected.error, 1e-9) << behaviour;
    EXPECT_NEAR(verdict.beyond, expected.beyond, 1e-9) << behaviour;
    EXPECT_EQ(verdict.confirmed, expected.confirmed) << behaviour;
    ASSERT_EQ(verdict.weights.size(), expected.weights.size()) << behaviour;
    for (std::size_t i = 0; i < findings.size(); ++i)
      EXPECT_NEAR(verdict.weights[i], expected.weights[i], 1e-9) << behaviour;
  }
}

struct Answering {
  std::string behaviour;
  Verdict verdict;
  Interval bounds;
  double chance;
  Interval range;
  bool at_least;
};

void expect_answer(const Answering& row, Outcome outcome) {
  SCOPED_TRACE(row.behaviour);
  const Estimate estimate = with_doubt_explained(estimate_of(row.verdict, outcome, row.bounds));
  const Interval own = outcome == Outcome::kWorks ? estimate.works : estimate.fails;
  const Interval other = outcome == Outcome::kWorks ? estimate.fails : estimate.works;
  EXPECT_DOUBLE_EQ(estimate.value.of_outcome(outcome), row.chance);
  EXPECT_NEAR(own.low, row.range.low, 1e-12);
  EXPECT_NEAR(own.high, row.range.high, 1e-12);
  EXPECT_NEAR(other.low, 1 - row.range.high, 1e-12);
  EXPECT_EQ(estimate.kind, row.at_least ? Estimate::Kind::kBounds : Estimate::Kind::kSampled);
  EXPECT_EQ(estimate.at_least == outcome, row.at_least);
  EXPECT_EQ(estimate.warnings.size(), row.at_least || row.verdict.chance == 0 ? 1 : 0);
}

TEST(RareInterval, ReachesToAGuaranteedBoundWhereThereAreNoGroundsForLess) {
  const std::vector<Answering> rows{
      {"2.1 errors each way", {0.1, 0.01}, {0, 1}, 0.1, {0.079, 0.121}, false},
      {"and further up where one opinion found more",
       {0.1, 0.01, true, {}, 0.01},
       {0, 1},
       0.1,
       {0.079, 0.142},
       false},
      {"within the bounds", {0.1, 0.01}, {0.09, 0.11}, 0.1, {0.09, 0.11}, false},
      {"just below a bound, it moves with its interval", {0.099, 0.001}, {0.1, 1}, 0.1, {0.1, 0.1021}, false},
      {"far below one, it is belied", {0.05, 0.001}, {0.1, 0.4}, 0.1, {0.1, 0.4}, true},
      {"unconfirmed", {0.1, 0.01, false}, {0, 0.4}, 0.1, {0.079, 0.4}, true},
      {"unconfirmed, but the bound is near", {0.1, 0.001, false}, {0, 0.102}, 0.1, {0.0979, 0.102}, false},
      {"nothing drawn", {0, 0.01}, {0, 1}, 0, {0, 0.021}, false},
  };
  for (const Answering& row : rows) {
    for (const Outcome outcome : {Outcome::kFails, Outcome::kWorks}) expect_answer(row, outcome);
  }
}

}  // namespace
}  // namespace layercut
