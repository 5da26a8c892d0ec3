#include "exact/enumerate.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "network/refusal.hpp"
#include "search/bat.hpp"
#include "search/plsa.hpp"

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

// Each search starts by clearing every node, so a crowd of nodes without arcs lowers the limit.
std::size_t most_coordinates(const Network& network) {
  std::size_t most = 28;
  for (std::uint32_t nodes = network.node_count(); nodes > 2048; nodes /= 2) --most;
  return most;
}

void require_few_vectors(const Network& network) {
  const std::size_t most = most_coordinates(network);
  if (coordinate_count(network) <= most) return;
  const std::string count = std::to_string(coordinate_count(network));
  const std::string parts = network.failing_nodes().empty() ? " arcs" : " arcs and failing nodes";
  throw Refusal("BAT would take too long: " + count + parts + " make 2^" + count +
                " state vectors, and it stops at 2^" + std::to_string(most) +
                ". Use the method \"exact\", which finds the same value on far larger networks.");
}

}  // namespace

Probability enumerate(const Network& network, const Progress& progress) {
  require_few_vectors(network);
  constexpr std::size_t kReportedCoordinate = 18;
  const std::size_t length = coordinate_count(network);
  StateVector x(length);
  Plsa search(network);
  Sum works;
  Sum fails;
  // tail[i] is the probability of X from coordinate i on, so that a step redoes only what BAT changed.
  std::vector<double> tail(length + 1, 1);
  double done = 0;
  for (std::size_t changed = length;; ++done) {
    for (std::size_t i = changed; i-- > 0;)
      tail[i] = tail[i + 1] * coordinate_probability(network, i).of_state(x[i] != 0);
    if (tail[0] > 0) (search.connected(x) ? works : fails).add(tail[0]);
    const auto flipped = bat_step(x);
    if (!flipped) return {works.total(), fails.total()};
    changed = *flipped + 1;
    if (progress && *flipped >= kReportedCoordinate) progress(std::ldexp(done, -static_cast<int>(length)));
  }
}

}  // namespace layercut
