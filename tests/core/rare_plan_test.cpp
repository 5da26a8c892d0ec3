#include <gtest/gtest.h>

#include <numeric>
#include <string>
#include <vector>

#include "rare/plan.hpp"

namespace layercut {
namespace {

// Trials that measure all, at a million a run, and that saw no hit.
Tried blind(Source source, double scale) { return {source, 0, scale, 480, scale}; }
Tried listed(double chance) { return {Source::kListedCuts, chance, chance / 10, 100}; }
Tried opinion(Source source, double chance, double deviation) { return {source, chance, deviation, 4e6}; }

struct Row {
  std::string behaviour;
  std::vector<Tried> tried;
  double least;
  // For each of the trials, whether it is drawn.
  std::vector<bool> drawn;
};

TEST(RarePlan, DrawsTheTrialsThatPromiseTheSmallestError) {
  const Tried count = blind(Source::kConditioned, 1);
  const Tried dives = opinion(Source::kDives, 1e-15, 1e-15);
  const auto all = [](double chance) { return opinion(Source::kAllHeated, chance, 1e-10 + chance / 3); };
  const auto seeds = [](double chance) { return opinion(Source::kSeedsHeated, chance, 1e-10 + chance / 3); };
  const std::vector<Row> rows{
      {"with nothing else, it counts", {count}, 0, {true}},
      {"a whole list beats a count that sees nothing", {count, listed(1e-9)}, 0, {false, true}},
      {"dives measure a small remainder",
       {count, listed(1e-9), dives, all(0), seeds(0)},
       0,
       {false, true, true, true, true}},
      {"but not a large one",
       {count, listed(1e-9), dives, all(1e-9), seeds(0)},
       0,
       {false, true, false, true, true}},
      {"unless they found far more",
       {count, opinion(Source::kDives, 1e-8, 1e-8), all(1e-9), seeds(1e-9)},
       0,
       {false, true, true, true}},
      {"nor a small one that annealing measures better",
       {count, listed(1e-9), opinion(Source::kDives, 0, 1), all(0), seeds(0)},
       0,
       {false, true, false, true, true}},
      {"a count of 10% beats an opinion that has no second",
       {count, listed(1e-4), dives},
       0,
       {true, false, false}},
      {"a count of 1% beats annealing", {count, all(0.01), seeds(0.01)}, 0, {true, false, false}},
      {"a count of 10% does not", {count, all(1e-4), seeds(1e-4)}, 0, {false, true, true}},
      {"unless a bound belies the annealing", {count, all(1e-6), seeds(1e-6)}, 1e-4, {true, false, false}},
      {"walks that will hit beat both",
       {count, blind(Source::kWalks, 1e-7), all(1e-9), seeds(1e-9)},
       0,
       {false, true, false, false}},
      {"walks that will not hit do not",
       {count, blind(Source::kWalks, 1e-2), all(1e-9), seeds(1e-9)},
       0,
       {false, false, true, true}},
  };
  for (const auto& [behaviour, tried, least, drawn] : rows) {
    const Plan plan = plan_for(tried, least);
    std::vector<bool> found;
    for (const double time : plan.times) found.push_back(time > 0);
    EXPECT_EQ(found, drawn) << behaviour;
    EXPECT_NEAR(std::accumulate(plan.times.begin(), plan.times.end(), 0.0), 1, 1e-12) << behaviour;
  }
}

TEST(RarePlan, GivesEachOpinionTheSameTimeAndItsZonesWhatTheyNeed) {
  const Plan plan =
      plan_for({blind(Source::kConditioned, 1), opinion(Source::kAllHeated, 1e-9, 1e-10),
                opinion(Source::kSeedsHeated, 9e-10, 9e-10), opinion(Source::kSeedsHeated, 3e-10, 0)},
               0);
  EXPECT_DOUBLE_EQ(plan.times[1], 0.5);
  // Two fifths of their time is shared evenly.
  EXPECT_DOUBLE_EQ(plan.times[2], 0.4);
  EXPECT_DOUBLE_EQ(plan.times[3], 0.1);
  EXPECT_DOUBLE_EQ(plan.chance, 1.2e-9);
}

TEST(RarePlan, LooksNoFurtherWhereAnOutcomeIsMetOften) {
  EXPECT_TRUE(suffices({Source::kConditioned, 0.2, 0, 1, 1}));
  EXPECT_TRUE(suffices({Source::kConditioned, 0, 0, 1, 0.8, 0.2}));
  EXPECT_FALSE(suffices({Source::kConditioned, 0.05, 0, 1, 1}));
  EXPECT_TRUE(suffices({Source::kWalks, 5e-11, 0, 1, 1e-9}));
  EXPECT_FALSE(suffices({Source::kWalks, 5e-12, 0, 1, 1e-9}));
}

TEST(RarePlan, ACountOfNoHitsStillHasAnError) {
  EXPECT_NEAR(counting_error(0.5, 1, 1e6), 5e-4, 1e-8);
  EXPECT_NEAR(counting_error(0, 1, 1e6), 1.732e-6, 1e-9);
}

}  // namespace
}  // namespace layercut
