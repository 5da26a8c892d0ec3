#include "sampling/bernoulli.hpp"

#include <algorithm>
#include <cmath>

namespace layercut {
namespace {

constexpr std::uint32_t kMostDigits = 12;
// A random word for every lane of a row takes as long as this many hits.
constexpr double kHitsPerDigit = 5;
// Keeps the Poisson terms far from underflow.
constexpr double kMostMeanHits = 64;

constexpr auto kReciprocals = [] {
  std::array<double, 256> reciprocals{};
  for (std::size_t i = 1; i < reciprocals.size(); ++i) reciprocals[i] = 1 / static_cast<double>(i);
  return reciprocals;
}();

// The mean number of hits that lifts a row from probability `base` to `target`.
double hits_between(double base, double target) {
  return -std::log1p(-(target - base) / (1 - base)) * kLanes;
}

}  // namespace

BernoulliRows::Run BernoulliRows::run_for(Probability probability, std::uint32_t most_rows) {
  const double rarer = std::min(probability.works, probability.fails);
  Run run{1, 0, 0, probability.fails <= probability.works, hits_between(0, rarer), 0};
  std::uint32_t digits = 0;
  for (std::uint32_t count = 1; count <= kMostDigits; ++count) {
    const double scale = 1U << count;
    const auto leading = static_cast<std::uint32_t>(rarer * scale);
    if (leading % 2 == 0) continue;
    const double hits = hits_between(leading / scale, rarer);
    if (count * kHitsPerDigit + hits >= run.digit_count * kHitsPerDigit + run.mean_hits) continue;
    run.digit_count = count;
    run.mean_hits = hits;
    digits = leading;
  }
  // From the last digit up, a 0 means row & random, and a 1 means row | random, which is the same step on the
  // inverted row. So the row is inverted wherever the digit changes, and at the end so that 1 means working.
  run.inversions = digits ^ ((digits >> 1) | (run.failure_is_rarer ? 1U << run.digit_count >> 1 : 0));
  // A power of two, so that random bits pick a lane without bias.
  while (2 * run.rows <= most_rows && 2 * run.mean_hits <= kMostMeanHits) {
    run.rows *= 2;
    run.mean_hits *= 2;
  }
  run.chance_of_no_hit = std::exp(-run.mean_hits);
  return run;
}

BernoulliRows::BernoulliRows(const std::vector<Probability>& rows) {
  for (std::uint32_t row = 0, end = 0; row < rows.size(); row += runs_.back().rows) {
    while (end < rows.size() && rows[end].works == rows[row].works && rows[end].fails == rows[row].fails)
      ++end;
    runs_.push_back(run_for(rows[row], std::min(end - row, 64U)));
  }
}

void BernoulliRows::start_stream(std::uint64_t key) {
  Random seeder(key);
  const auto word = [&] { return Word{seeder.bits(), seeder.bits()}; };
  for (Sfc64<Word>& generator : words_) generator = {word(), word(), word(), Word{1, 1}};
  hits_ = Random(seeder.bits());
}

inline void BernoulliRows::draw_digits(const Run& run, Lanes* rows) {
  auto* const words = reinterpret_cast<Word*>(rows);
  Word* const end = words + run.rows * kWords;
  if (run.digit_count == 0) {
    std::fill_n(rows, run.rows, run.failure_is_rarer ? Lanes::all() : Lanes::none());
    return;
  }
  auto first = words_[0];
  auto second = words_[1];
  second.counter = first.counter;
  // The first random word is as random inverted as not.
#pragma GCC unroll 1
  for (Word* word = words; word != end; word += 2) {
    word[0] = first.next();
    word[1] = second.next();
  }
  for (std::uint32_t digit = 1; digit < run.digit_count; ++digit) {
    const Word invert = (run.inversions >> digit & 1) != 0 ? kAllLanes : Word{};
#pragma GCC unroll 1
    for (Word* word = words; word != end; word += 2) {
      word[0] = (word[0] & first.next()) ^ invert;
      word[1] = (word[1] & second.next()) ^ invert;
    }
  }
  words_ = {first, second};
}

inline void BernoulliRows::scatter_hits(const Run& run, Lanes* rows) {
  auto* const bytes = reinterpret_cast<unsigned char*>(rows);
  const std::uint32_t last_lane = run.rows * kLanes - 1;
  const unsigned rarer_state = run.failure_is_rarer ? 0 : 0xff;
  const double mean = run.mean_hits;
  Random random = hits_;
  // The count comes by inversion: a hit for each Poisson term that the uniform number outlasts.
  double term = run.chance_of_no_hit;
  double left = random.uniform() - term;
  for (std::size_t hit = 1; left > 0 && hit < kReciprocals.size(); ++hit) {
    const std::uint32_t lane = static_cast<std::uint32_t>(random.bits()) & last_lane;
    unsigned char& byte = bytes[lane / 8];
    byte ^= (byte ^ rarer_state) & (1U << lane % 8);
    term *= mean * kReciprocals[hit];
    left -= term;
  }
  hits_ = random;
}

void BernoulliRows::draw(std::span<Lanes> rows) {
  Lanes* next = rows.data();
  for (const Run& run : runs_) {
    draw_digits(run, next);
    if (run.mean_hits > 0) scatter_hits(run, next);
    next += run.rows;
  }
}

}  // namespace layercut
