#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "estimators/interval.hpp"
#include "network/probability.hpp"
#include "sampling/batches.hpp"

namespace layercut {

// Sums over trials. The tally of two sets of trials is the sum of theirs, entry by entry.
using Tally = std::vector<double>;

struct Estimate {
  // From the surest to the least sure.
  enum class Kind : std::uint8_t {
    // Nothing was left to chance, as when there is no path.
    kExact,
    // The intervals hold the truth in 95 runs of 100.
    kSampled,
    // The truth may lie anywhere in the intervals, and the value does not stand for it.
    kBounds,
  };

  Probability value;
  // Of bounds, half their width.
  double standard_error = 0;
  Interval works;
  Interval fails;
  Kind kind = Kind::kSampled;
  // Of bounds that come from sampling: the outcome of which the trials found `value`, and may have missed
  // more. Its interval has a sampled lower end and a guaranteed upper one.
  std::optional<Outcome> at_least = std::nullopt;
  std::vector<std::string> warnings = {};
};

inline Estimate certain_estimate(Probability value) {
  return {value, 0, {value.works, value.works}, {value.fails, value.fails}, Estimate::Kind::kExact};
}

// A sampling method, prepared for one network. A run of Nsim trials is cut into batches, and each batch draws
// from a stream of its own, so batches may be drawn in any order and on any thread.
class Estimator {
 public:
  virtual ~Estimator() = default;

  [[nodiscard]] virtual Batches batches() const = 0;
  // About how many trials a second one thread draws. It sizes the tasks that workers are given, so it must
  // follow from the network alone and never from a clock.
  [[nodiscard]] virtual double nominal_rate() const = 0;
  [[nodiscard]] virtual Tally empty_tally() const = 0;
  // Adds trials `begin` to `end` of the run with this seed, which are one batch, to `tally`.
  virtual void draw_batch(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) = 0;
  [[nodiscard]] virtual Estimate summarize(const Tally& tally) const = 0;

  // The batches from `begin`, where one starts, to `end`, where one ends or the run does.
  Tally draw(std::uint64_t seed, std::uint64_t begin, std::uint64_t end) {
    Tally tally = empty_tally();
    const Batches cuts = batches();
    for (std::uint64_t next = 0; begin < end; begin = next) {
      next = cuts.end_of_batch(begin, end);
      draw_batch(seed, begin, next, tally);
    }
    return tally;
  }

  // A whole run on this thread.
  Estimate estimate(std::uint64_t seed, std::uint64_t samples) { return summarize(draw(seed, 0, samples)); }
};

}  // namespace layercut
