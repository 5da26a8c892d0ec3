#include "sampling/kernel.hpp"

#include <gtest/gtest.h>

#include "support/networks.hpp"
#include "support/problems.hpp"
#include "verdicts/judge.hpp"

namespace layercut::testing {
namespace {

// Draws one pass, and judges its first `trials` lanes by the kernel, and one by one by PLSA or a maximum
// flow.
void expect_pass_agrees(const Problem& problem, Kernel& kernel, std::uint32_t trials) {
  kernel.draw();
  const std::size_t length = coordinate_count(problem.network());
  std::vector<StateVector> vectors(trials, StateVector(length));
  for (std::size_t i = 0; i < length; ++i) {
    const Part part = part_at(problem.network(), i);
    Lanes rising = Lanes::range(0, trials);
    for (std::uint32_t level = 0; level < kernel.level_count(part); ++level) {
      rising = rising & kernel.state(part, level);
      rising.each_while([&](std::uint32_t lane) { return ++vectors[lane][i] > 0; });
    }
  }
  const Lanes failed = kernel.failures(Lanes::range(0, trials));
  const Judge judge = judge_of(problem);
  for (std::uint32_t lane = 0; lane < kLanes; ++lane) {
    ASSERT_EQ(failed.has(lane), lane < trials && !judge(vectors[lane])) << "lane " << lane;
  }
}

// The later passes would show anything left over from the first, and search as the first has taught them to.
void expect_same_verdicts(const Problem& problem, std::uint64_t seed, int whole_passes = 1) {
  SCOPED_TRACE(seed);
  Kernel kernel(problem, {});
  kernel.start_stream(seed);
  for (int pass = 0; pass < whole_passes; ++pass) expect_pass_agrees(problem, kernel, kLanes);
  expect_pass_agrees(problem, kernel, 1 + derive(seed, 0) % kLanes);
}

TEST(Kernel, AgreesWithTheJudgeOnSmallRandomProblems) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 60; ++seed)
      expect_same_verdicts(random_problem(seed, asking, 12, 24), seed);
  }
}

TEST(Kernel, AgreesWithTheJudgeOnLargeRandomProblems) {
  for (const Asking asking : kEveryAsking) {
    for (std::uint64_t seed = 0; seed < 5; ++seed)
      expect_same_verdicts(random_problem(seed, asking, 200, 500), seed);
  }
}

TEST(Kernel, AgreesWithPlsaOnGridsWherePathsWind) {
  for (const double p : {0.4, 0.5, 0.55, 0.7, 0.999}) expect_same_verdicts(grid(17, 23, p), 1, 2);
  expect_same_verdicts(every_node(grid(12, 12, 0.8)), 2);
}

TEST(Kernel, AgreesWithPlsaFromTwoEndsWhereverTheTerminalsLie) {
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    std::vector<Arc> arcs = grid(20, 20, seed % 2 == 0 ? 0.52 : 0.6).arcs();
    for (std::size_t i = 0; i < arcs.size() && seed % 2 == 1; i += 5) arcs[i].directed = true;
    const auto source = static_cast<NodeId>(derive(seed, 1) % 300);
    const NodeId sink = seed < 2 ? source + 2 : 399 - static_cast<NodeId>(derive(seed, 2) % 90);
    expect_same_verdicts(Network(std::vector<Probability>(400), arcs, source, sink), seed, 2);
  }
}

TEST(Kernel, AgreesWithPlsaOnLongLadders) {
  expect_same_verdicts(grid(2, 300, 0.95), 1, 2);
  expect_same_verdicts(grid(4, 120, 0.75), 2, 2);
  expect_same_verdicts(every_node(grid(2, 200, 0.96)), 3, 2);
}

TEST(Kernel, AgreesWithAMaximumFlowOnGridsOfManyStates) {
  const Network network = grid(5, 6, 0.9);
  for (const double unit : {1.0, 0.37, 1.0 / 3}) {
    for (const double demand : {1.0, 4.0, 9.0}) {
      const std::vector<Capacities> states(network.arc_count(), {{unit, 0.2}, {3, 0.3}, {7 * unit + 1, 0.5}});
      expect_same_verdicts({network, {{7}, {}}, Demand{demand, states}}, 1);
    }
  }
}

TEST(Lanes, RangeHoldsJustItsLanes) {
  for (const std::uint32_t begin : {0U, 1U, 63U, 64U, 127U, 128U, 700U}) {
    for (const std::uint32_t end : {700U, 768U, 832U, kLanes - 1, kLanes}) {
      const Lanes lanes = Lanes::range(begin, end);
      EXPECT_EQ(lanes.count(), end - begin);
      for (std::uint32_t lane = 0; lane < kLanes; ++lane)
        ASSERT_EQ(lanes.has(lane), lane >= begin && lane < end);
    }
  }
}

}  // namespace
}  // namespace layercut::testing
