#include "sampling/bernoulli.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "estimators/plan_estimator.hpp"

namespace layercut::testing {
namespace {

// Each test makes up to some thousands of comparisons.
constexpr double kMostDeviations = 5;

double deviations(double hits, double trials, double p) {
  return (hits - trials * p) / std::sqrt(trials * p * (1 - p));
}

// Rows of several probabilities, in runs of several lengths.
struct Source {
  explicit Source(std::vector<double> chances)
      : p(std::move(chances)), rows(p.size()), source(probabilities(p)) {}

  static std::vector<Probability> probabilities(const std::vector<double>& chances) {
    std::vector<Probability> result(chances.size());
    std::transform(chances.begin(), chances.end(), result.begin(), Probability::of);
    return result;
  }

  const std::vector<Lanes>& draw() {
    source.draw(rows);
    return rows;
  }

  std::vector<double> p;
  std::vector<Lanes> rows;
  BernoulliRows source;
};

Source mixed_rows() { return Source({0.9, 0.9, 0.9, 0.9, 0.9, 0.5, 0.37, 0.37, 0.99, 0.99, 0.05, 0.61803}); }

TEST(BernoulliRows, GivesEveryRowItsOwnProbability) {
  std::vector<double> p{0.5, 0.25, 0.75, 0.9, 0.1, 0.99, 0.9999, 0.0001, 1.0 / 3, 0.4999999, 0.5000001};
  Random random(1);
  while (p.size() < 100) p.push_back(random.uniform());
  // Long runs and a long pattern, in which groups repeat.
  for (const double run : {0.9, 0.8}) p.insert(p.end(), 150, run);
  for (int i = 0; i < 100; ++i) p.insert(p.end(), {0.99, 0.98});
  Source source(p);
  source.source.start_stream(2);
  constexpr int kPasses = 8000;
  std::vector<double> hits(p.size());
  for (int pass = 0; pass < kPasses; ++pass) {
    source.draw();
    for (std::size_t row = 0; row < p.size(); ++row) hits[row] += source.rows[row].count();
  }
  for (std::size_t row = 0; row < p.size(); ++row) {
    EXPECT_LT(std::abs(deviations(hits[row], 1.0 * kPasses * kLanes, p[row])), kMostDeviations) << p[row];
  }
}

TEST(BernoulliRows, NeverMissesAtZeroAndOne) {
  Source source({0, 1, 1, 0});
  source.source.start_stream(3);
  for (int pass = 0; pass < 1000; ++pass) {
    for (std::size_t row = 0; row < 4; ++row) ASSERT_EQ(source.draw()[row].count(), source.p[row] * kLanes);
  }
}

TEST(BernoulliRows, MeetsOneFailureInAMillion) {
  Source source(std::vector<double>(500, 0.999999));
  source.source.start_stream(4);
  double failures = 0;
  for (int pass = 0; pass < 4000; ++pass) {
    for (const Lanes& row : source.draw()) failures += (Lanes::all() - row).any() ? kLanes - row.count() : 0;
  }
  EXPECT_LT(std::abs(deviations(failures, 500.0 * 4000 * kLanes, 1e-6)), kMostDeviations);
}

TEST(BernoulliRows, FavoursNoLane) {
  Source source({0.9, 0.99});
  source.source.start_stream(5);
  constexpr int kPasses = 10000;
  std::vector<double> hits(std::size_t{2} * kLanes);
  for (int pass = 0; pass < kPasses; ++pass) {
    source.draw();
    for (std::uint32_t i = 0; i < hits.size(); ++i)
      hits[i] += source.rows[i / kLanes].has(i % kLanes) ? 1 : 0;
  }
  for (std::uint32_t i = 0; i < hits.size(); ++i) {
    EXPECT_LT(std::abs(deviations(hits[i], kPasses, source.p[i / kLanes])), kMostDeviations) << "lane " << i;
  }
}

TEST(BernoulliRows, KeepsLanesIndependentSoThatCountsAreBinomial) {
  Source source = mixed_rows();
  source.source.start_stream(6);
  constexpr int kPasses = 50000;
  std::vector<double> squares(source.p.size());
  for (int pass = 0; pass < kPasses; ++pass) {
    source.draw();
    for (std::size_t row = 0; row < squares.size(); ++row) {
      squares[row] += std::pow(deviations(source.rows[row].count(), kLanes, source.p[row]), 2);
    }
  }
  for (const double sum : squares) EXPECT_NEAR(sum / kPasses, 1, kMostDeviations * std::sqrt(2.1 / kPasses));
}

// Counts the lanes in which row i of one draw and row j of another both fail, for every i and j.
template <class DrawPair>
void expect_independent(bool same_draw, DrawPair draw_pair) {
  Source source = mixed_rows();
  const std::size_t size = source.p.size();
  constexpr int kPasses = 3000;
  std::vector<double> both(size * size);
  for (int pass = 0; pass < kPasses; ++pass) {
    const auto [first, second] = draw_pair(source, pass);
    for (std::size_t k = 0; k < both.size(); ++k)
      both[k] += kLanes - (first[k / size] | second[k % size]).count();
  }
  for (std::size_t k = 0; k < both.size(); ++k) {
    if (same_draw && k / size == k % size) continue;
    const double expected = (1 - source.p[k / size]) * (1 - source.p[k % size]);
    EXPECT_LT(std::abs(deviations(both[k], 1.0 * kPasses * kLanes, expected)), kMostDeviations)
        << "pair " << k;
  }
}

std::vector<Lanes> first_pass(Source& source, std::uint64_t seed, std::uint64_t block) {
  source.source.start_stream(PlanEstimator::stream_key(seed, block * kLanes));
  return source.draw();
}

TEST(BernoulliRows, KeepsArcsIndependent) {
  expect_independent(true, [](Source& source, int pass) {
    const auto rows = first_pass(source, 7, pass);
    return std::pair(rows, rows);
  });
}

TEST(BernoulliRows, KeepsPassesIndependent) {
  expect_independent(false, [](Source& source, int pass) {
    const auto rows = first_pass(source, 8, pass);
    return std::pair(rows, source.draw());
  });
}

TEST(BernoulliRows, KeepsNeighbouringBlocksIndependent) {
  expect_independent(false, [](Source& source, std::uint64_t pass) {
    return std::pair(first_pass(source, 9, 2 * pass), first_pass(source, 9, 2 * pass + 1));
  });
}

TEST(BernoulliRows, KeepsNeighbouringSeedsIndependent) {
  expect_independent(false, [](Source& source, std::uint64_t pass) {
    return std::pair(first_pass(source, 2 * pass, 0), first_pass(source, 2 * pass + 1, 0));
  });
}

}  // namespace
}  // namespace layercut::testing
