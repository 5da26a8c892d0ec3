#include "exact/enumerate.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "basics/refusal.hpp"
#include "search/bat.hpp"
#include "verdicts/judge.hpp"

namespace layercut {
namespace {

// Kahan's sum: millions of terms lose no more than one does.
class Sum {
 public:
  void add(double term) {
    const double corrected = term - excess_;
    const double total = total_ + corrected;
    excess_ = (total - total_) - corrected;
    total_ = total;
  }
  [[nodiscard]] double total() const { return std::min(total_, 1.0); }

 private:
  double total_ = 0;
  double excess_ = 0;
};

// As a power of two. A maximum flow costs about eight searches. Each search starts by clearing every node, so
// a crowd of nodes without arcs lowers the limit.
int most_vectors(const Problem& problem) {
  int most = problem.match(when<Connection>(28), when<Demand>(25));
  for (std::uint32_t nodes = problem.network().node_count(); nodes > 2048; nodes /= 2) --most;
  return most;
}

void require_few_vectors(const Problem& problem, const std::vector<std::uint32_t>& state_counts) {
  double power = 0;
  for (const std::uint32_t count : state_counts) power += std::log2(count);
  const int most = most_vectors(problem);
  if (power <= most) return;
  const std::string parts = state_counts.size() == problem.network().arc_count() ? " arcs"
                            : problem.network().risks().empty()                  ? " arcs and failing nodes"
                                                                                 : " parts";
  throw OverBudget("BAT would take too long: " + std::to_string(state_counts.size()) + parts + " make " +
                   (power == std::floor(power) ? "2^" : "over 2^") + std::to_string(static_cast<int>(power)) +
                   " state vectors, and it stops at 2^" + std::to_string(most) +
                   ". Use the method \"exact\", which finds the same value on far larger networks.");
}

}  // namespace

Probability enumerate(const Problem& problem, const Progress& progress) {
  constexpr std::uint64_t kVectorsAReport = 1U << 18;
  const std::size_t length = coordinate_count(problem.network());
  const std::vector<std::uint32_t> counts = state_counts(problem);
  require_few_vectors(problem, counts);
  std::vector<std::vector<CapacityState>> states;
  double vectors = 1;
  for (const Part part : coordinates(problem.network()))
    vectors *= static_cast<double>(states.emplace_back(problem.states(part)).size());

  StateVector x(length);
  const Judge judge = judge_of(problem);
  Sum works;
  Sum fails;
  // tail[i] is the probability of X from coordinate i on, so that a step redoes only what BAT changed.
  std::vector<double> tail(length + 1, 1);
  std::size_t changed = length;
  for (std::uint64_t done = 1;; ++done) {
    for (std::size_t i = changed; i-- > 0;) tail[i] = tail[i + 1] * states[i][x[i]].probability;
    if (tail[0] > 0) (judge(x) ? works : fails).add(tail[0]);
    const auto raised = bat_step(x, counts);
    if (!raised) return {works.total(), fails.total()};
    changed = *raised + 1;
    if (progress && done % kVectorsAReport == 0) progress(static_cast<double>(done) / vectors);
  }
}

}  // namespace layercut
