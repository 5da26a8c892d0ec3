#include "trace/rare_trace.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "estimators/interval.hpp"
#include "exact/exact.hpp"
#include "network/state_vector.hpp"
#include "sampling/random.hpp"
#include "search/plsa.hpp"
#include "trace/risks_refused.hpp"
#include "trace/small_set.hpp"

namespace layercut {
namespace {

// With room for rounding, so that no change to the exact solver can change the divisor.
constexpr double kFourNines = 1e-4 * (1 + 1e-9);
constexpr double kUsualZ = 1.96;
constexpr const char* kNoFailure =
    "This network never fails, or too seldom for a computer to hold the chance.";

Network improved(const Network& network, double divisor) {
  return with_parts(network, [&](Part /*part*/, Probability own) {
    return own.works == 0 || divisor == 1 ? own : Probability{1 - own.fails / divisor, own.fails / divisor};
  });
}

double divisor_for_four_nines(const Network& network) {
  const Probability given = solve_exact(network);
  if (given.works == 0) throw Refusal("This network never works, so its failures cannot be made rare.");
  if (given.fails == 0) throw Refusal(kNoFailure);
  for (double decade = 1;; decade *= 10) {
    for (const double digit : {1, 2, 5}) {
      if (solve_exact(improved(network, digit * decade)).fails <= kFourNines) return digit * decade;
    }
  }
}

class RareSampler {
 public:
  RareSampler(const Network& network, const RareTrace& trace, std::size_t trials)
      : network_(network), trace_(trace), trials_(trials) {
    for (const MinimalSet& cut : trace.cuts) sets_.push_back(small_set(cut.coordinates));
  }

  [[nodiscard]] RareRun crude(Random random) const {
    Plsa search(network_);
    std::size_t failures = 0;
    for (std::size_t trial = 0; trial < trials_; ++trial)
      failures += search.connected(vector_of(draw(random))) ? 0 : 1;
    const auto hits = static_cast<double>(failures);
    return summary(failures, hits, hits, 0, 1);
  }

  // Draws from cuts `begin` to `end`, and knows of no others.
  RareRun drawing_cuts(Random random, std::size_t begin, std::size_t end, std::size_t show,
                       std::vector<ForcedFailure>& shown) const {
    double total = 0;
    for (std::size_t cut = begin; cut < end; ++cut) total += trace_.cuts[cut].probability.fails;
    std::size_t overlaps = 0;
    // How far the scores fall short of the total, as shares of it.
    double sum = 0;
    double squares = 0;
    for (std::size_t trial = 0; trial < trials_; ++trial) {
      std::size_t cut = begin;
      for (double left = random.uniform() * total; cut + 1 < end; ++cut) {
        left -= trace_.cuts[cut].probability.fails;
        if (left < 0) break;
      }
      ForcedFailure state = forced(cut, draw(random), begin, end);
      const double shortfall = 1 - 1 / static_cast<double>(state.down.size());
      overlaps += shortfall > 0 ? 1 : 0;
      sum += shortfall;
      squares += shortfall * shortfall;
      state.mean = total * (1 - sum / static_cast<double>(trial + 1));
      if (trial < show) shown.push_back(std::move(state));
    }
    return summary(overlaps, sum, squares, total, 0);
  }

  [[nodiscard]] ForcedFailure forced(std::size_t cut, SmallSet failed, std::size_t begin,
                                     std::size_t end) const {
    failed |= sets_[cut];
    ForcedFailure state{cut, vector_of(failed), {}, 0, 0};
    for (std::size_t each = begin; each < end; ++each) {
      if ((sets_[each] & ~failed) == 0) state.down.push_back(each);
    }
    state.score = trace_.total / static_cast<double>(state.down.size());
    return state;
  }

 private:
  // The parts that fail.
  SmallSet draw(Random& random) const {
    SmallSet failed = 0;
    for (std::size_t i = 0; i < trace_.chances.size(); ++i)
      failed |= random.uniform() < trace_.chances[i].fails ? only(i) : 0;
    return failed;
  }

  [[nodiscard]] StateVector vector_of(SmallSet failed) const {
    StateVector x(trace_.chances.size());
    for (std::size_t i = 0; i < x.size(); ++i) x[i] = holds(failed, i) ? 0 : 1;
    return x;
  }

  // Each trial gave a number from 0 to 1, which stands for a score from `at_zero` to `at_one`.
  [[nodiscard]] RareRun summary(std::size_t events, double sum, double squares, double at_zero,
                                double at_one) const {
    const auto n = static_cast<double>(trials_);
    const auto score = [&](double share) { return at_zero + share * (at_one - at_zero); };
    const auto bar = [&](Interval shares) {
      const Interval range{std::min(score(shares.low), score(shares.high)),
                           std::max(score(shares.low), score(shares.high))};
      const double truth = trace_.exact.fails;
      return ErrorBar{range, range.low <= truth * (1 + 1e-12) && truth <= range.high * (1 + 1e-12)};
    };
    const double mean = sum / n;
    const double reach = kUsualZ * std::sqrt(std::max(0.0, squares / n - mean * mean) / n);
    return {events, score(mean), bar({std::max(0.0, mean - reach), std::min(1.0, mean + reach)}),
            bar(binomial_interval(sum, n - sum))};
  }

  const Network& network_;
  const RareTrace& trace_;
  std::size_t trials_;
  std::vector<SmallSet> sets_;
};

}  // namespace

RareTrace trace_rare(const Network& network, const RareLessonSettings& settings) {
  refuse_risks(network);
  check_fits_small_set(coordinate_count(network));
  RareTrace trace;
  trace.divisor = divisor_for_four_nines(network);
  const Network reliable = improved(network, trace.divisor);
  for (std::size_t i = 0; i < coordinate_count(network); ++i)
    trace.chances.push_back(coordinate_probability(reliable, i));
  trace.exact = solve_exact(reliable);
  const auto trials = static_cast<double>(settings.trials);
  trace.expected_failures = trials * trace.exact.fails;
  trace.sees_none = std::exp(trials * std::log1p(-trace.exact.fails));
  trace.crude_trials_needed = 100 * trace.exact.works / trace.exact.fails;

  trace.cuts = minimal_cuts(reliable, settings.most_cuts);
  std::erase_if(trace.cuts, [](const MinimalSet& cut) { return cut.probability.fails == 0; });
  if (trace.cuts.empty() || !std::isfinite(trace.crude_trials_needed)) throw Refusal(kNoFailure);
  for (const MinimalSet& cut : trace.cuts) trace.total += cut.probability.fails;
  for (const MinimalSet& cut : trace.cuts) trace.shares.push_back(cut.probability.fails / trace.total);
  trace.likeliest = likeliest_to_fail(trace.cuts);

  const RareSampler sampler(reliable, trace, settings.trials);
  const std::size_t count = trace.cuts.size();
  if (count > 1)
    trace.overlap = sampler.forced(trace.likeliest,
                                   small_set(trace.cuts[trace.likeliest == 0 ? 1 : 0].coordinates), 0, count);
  for (std::size_t run = 0; run < settings.runs; ++run) {
    const auto stream = [&](std::uint64_t method) {
      return Random(derive(derive(settings.seed, method), run));
    };
    trace.crude.push_back(sampler.crude(stream(0)));
    trace.all_cuts.push_back(
        sampler.drawing_cuts(stream(1), 0, count, run == 0 ? settings.trials_shown : 0, trace.shown));
    trace.one_cut.push_back(
        sampler.drawing_cuts(stream(2), trace.likeliest, trace.likeliest + 1, 0, trace.shown));
  }
  return trace;
}

}  // namespace layercut
