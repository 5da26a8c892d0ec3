#include "lifetime/sampled_life.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "bounds/bounds.hpp"
#include "lifetime/ageing.hpp"
#include "lifetime/life_search.hpp"
#include "network/counts.hpp"

namespace layercut {
namespace {

// All are kept, for their order.
constexpr std::uint64_t kMostLives = 4'000'000;
// Fewer give no B10 life with both ends to its interval, so they are drawn even if the time is up.
constexpr std::uint64_t kLeastLives = 40;
// Fewer may not show how widely they scatter.
constexpr std::uint64_t kLivesToJudge = 10'000;
constexpr double kProgressStep = 0.02;

// What each end of an interval may miss, and the normal deviate of that.
constexpr double kMiss = 0.025;
constexpr double kZ = 1.959963984540054;

// The steps of the ladder of bounds past the longest life, in the logarithm of the hours. Each is longer than
// the last, and the more so the larger the network, on which bounds take long.
constexpr double kFirstRung = 0.1;
constexpr double kRungGrowth = 1.1;
constexpr double kArcsToDoubleRungs = 30'000;
constexpr std::uint64_t kBoundsEffort = 1'000'000;
constexpr std::uint64_t kBoundsEffortAnArc = 100;
// The ladder ends once a rung adds less than this share of the mean, and the rest can add no more.
constexpr double kNegligible = 1e-6;
// Past this ratio of the interval's upper end to the estimate, the estimate may mislead.
constexpr double kDoubtful = 2;

// Welford's running mean and variance.
struct Scatter {
  double count = 0;
  double mean = 0;
  double squares = 0;

  void add(double value) {
    const double off = value - mean;
    mean += off / ++count;
    squares += off * (value - mean);
  }
  [[nodiscard]] double relative_error() const { return std::sqrt(squares) / count / mean; }
};

// The order statistics between which the quantile lies: how many lives fall short of it is binomial.
Measure quantile_of(const std::vector<double>& lives, double share) {
  const auto count = static_cast<std::uint32_t>(lives.size());
  const Counts shorter = binomial(count, {1 - share, share});
  Measure hours{lives[static_cast<std::size_t>(std::ceil(share * count)) - 1], 0, HUGE_VAL};
  double so_far = 0;
  for (std::uint32_t rank = shorter.least; rank < count && so_far < 1 - kMiss; ++rank) {
    so_far += shorter.exactly(rank);
    if (so_far <= kMiss) hours.low = lives[rank];
    if (so_far >= 1 - kMiss) hours.high = lives[rank];
  }
  return hours;
}

// Gaffke's bound on a mean: a quantile of the average of the lives and one `extreme` more, under uniformly
// random weights. It is taken from three moments of that average, by Wilson and Hilferty's cube root.
double bound_on_mean(const std::vector<double>& lives, double extreme, double z) {
  const double unit = lives.back();
  if (unit == 0) return 0;
  const auto count = static_cast<double>(lives.size() + 1);
  const auto average = [&](auto of) {
    double sum = of(extreme / unit);
    for (const double life : lives) sum += of(life / unit);
    return sum / count;
  };
  const double mean = average([](double x) { return x; });
  const double variance = average([&](double x) { return (x - mean) * (x - mean); }) / (count + 1);
  const double third = average([&](double x) { return (x - mean) * (x - mean) * (x - mean); });
  if (!(variance > 0)) return mean * unit;
  const double lean = third / (3 * (count + 1) * (count + 2) * variance * std::sqrt(variance));
  const double shift = z - lean;
  const double deviate = shift * (1 + lean * shift + lean * shift * lean * shift / 3);
  return std::max(0.0, mean + deviate * std::sqrt(variance)) * unit;
}

// The area beneath R(t) after the longest life, of which the lives say only that R is at most `most` there.
// It is held between guaranteed bounds, since that is where the mean of a skewed life may mostly lie.
std::pair<double, double> area_beyond(const Problem& problem, double longest, double most, double mean) {
  const Seasons seasons = seasons_of(problem, Axis::kTime);
  const std::uint32_t arcs = problem.network().arc_count();
  double low = 0;
  double high = 0;
  double rung = kFirstRung;
  for (double from = longest; from < seasons.over; rung *= kRungGrowth + arcs / kArcsToDoubleRungs) {
    const double to = std::min(from > 0 ? from * std::exp(rung) : seasons.early, seasons.over);
    const Interval works =
        find_bounds(variant_at(problem, Axis::kTime, to), kBoundsEffort + kBoundsEffortAnArc * arcs).works;
    low += works.low * (to - from);
    high += most * (to - from);
    most = std::min(most, works.high);
    from = to;
    if (most * seasons.over <= kNegligible * (mean + low)) return {low, high + most * seasons.over};
  }
  if (seasons.over == kLongestHours) refuse_as_too_long();
  return {low, high};
}

Measure mean_of(const Problem& problem, const std::vector<double>& lives) {
  const auto count = static_cast<double>(lives.size());
  double mean = 0;
  for (const double life : lives) mean += life / count;
  const auto [least, most] = area_beyond(problem, lives.back(), -std::expm1(std::log(kMiss) / count), mean);
  return {mean + least, std::min(mean, bound_on_mean(lives, 0, -kZ)) + least,
          std::max(mean, bound_on_mean(lives, lives.back(), kZ)) + std::max(least, most)};
}

// Where no life both began and ended, the parts' own must do.
double span_of(const Problem& problem, const std::vector<double>& lives) {
  const auto first = std::upper_bound(lives.begin(), lives.end(), 0.0);
  const auto count = std::lower_bound(first, lives.end(), HUGE_VAL) - first;
  if (count > 0) return first[static_cast<std::ptrdiff_t>(kSpanShare * static_cast<double>(count))];
  const Seasons seasons = seasons_of(problem, Axis::kTime);
  return seasons.early < seasons.late ? seasons.late : 0;
}

}  // namespace

std::vector<double> draw_lives(const Problem& problem, LifeSampling sampling, const Progress& progress) {
  const std::uint64_t most = std::clamp<std::uint64_t>(sampling.samples, 1, kMostLives);
  LifeSearch search(problem);
  std::vector<double> lives;
  Scatter ended;
  double reported = 0;
  for (double done = 0; done < 1 || lives.size() < std::min(most, kLeastLives);) {
    const double life = lives.emplace_back(search.life(derive(sampling.seed, lives.size())));
    if (life < HUGE_VAL) ended.add(life);
    done = std::max(static_cast<double>(lives.size()) / static_cast<double>(most),
                    search.seconds() / sampling.seconds);
    if (ended.count >= kLivesToJudge && ended.squares > 0) {
      const double nearness = sampling.relative_error / ended.relative_error();
      done = std::max(done, nearness * nearness);
    }
    if (progress && done > reported + kProgressStep) progress(std::min(1.0, reported = done));
  }
  std::sort(lives.begin(), lives.end());
  return lives;
}

SystemLife sampled_life(const Problem& problem, LifeSampling sampling, const Progress& progress) {
  const std::vector<double> lives = draw_lives(problem, sampling, progress);
  SystemLife life{may_last_for_ever(problem) ? Measure{HUGE_VAL} : mean_of(problem, lives),
                  quantile_of(lives, kB10Share), quantile_of(lives, kMedianShare), span_of(problem, lives),
                  lives.size()};
  if (life.mttf.high > kDoubtful * life.mttf.value) {
    life.warnings.emplace_back(
        "The MTTF may rest on long lives that are too rare to have been drawn. Go by its interval.");
  }
  return life;
}

}  // namespace layercut
