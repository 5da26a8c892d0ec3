// paper_loop SAMPLES < problem: the benchmark's baseline, crude MCS as the paper has it. One Mersenne Twister
// draw an arc, then PLSA, or with a demand one maximum flow. Prints the estimate and the seconds.

#include <chrono>
#include <iostream>
#include <numeric>
#include <random>
#include <string>

#include "read_network.hpp"
#include "verdicts/judge.hpp"

namespace {

using namespace layercut;

// For each arc, the chance of each state or a lower one, but for the last.
std::vector<std::vector<double>> limits_of(const Problem& problem) {
  std::vector<std::vector<double>> limits;
  for (ArcId arc = 0; arc < problem.network().arc_count(); ++arc) {
    std::vector<double>& own = limits.emplace_back();
    for (const CapacityState state : problem.states(Parts::arc(arc))) own.push_back(state.probability);
    std::partial_sum(own.begin(), own.end(), own.begin());
    own.pop_back();
  }
  return limits;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) return 2;
  const std::uint64_t samples = std::stoull(argv[1]);
  const Problem problem = testing::read_problem(std::cin);
  const std::vector<Arc>& arcs = problem.network().arcs();
  const std::vector<std::vector<double>> limits = limits_of(problem);
  std::mt19937 twister(1);
  const auto rho = [&] { return static_cast<double>(static_cast<std::uint32_t>(twister())) * 0x1p-32; };
  StateVector x(arcs.size());
  const Judge judge = judge_of(problem);
  const bool several_states = problem.match(when<Connection>(false), when<Demand>(true));
  std::uint64_t passes = 0;
  const auto started = std::chrono::steady_clock::now();
  for (std::uint64_t trial = 0; trial < samples; ++trial) {
    std::uint8_t* state = x.data();
    if (several_states) {
      for (const std::vector<double>& own : limits) {
        const double drawn = rho();
        *state++ = std::accumulate(own.begin(), own.end(), 0,
                                   [&](int sum, double limit) { return sum + (drawn >= limit ? 1 : 0); });
      }
    } else {
      for (const Arc& arc : arcs) *state++ = rho() <= arc.probability.works ? 1 : 0;
    }
    passes += judge(x) ? 1 : 0;
  }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - started;
  std::cout << static_cast<double>(passes) / static_cast<double>(samples) << ' ' << seconds.count() << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
