#include "sampling/bernoulli.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace layercut {
namespace {

constexpr std::uint32_t kMostDigits = 12;
// A random row takes as long as this many hits, and so does starting a group, whose branches are
// mispredicted.
constexpr double kHitsPerDigit = 2.5;
constexpr double kHitsPerGroup = 12;
// Keeps the Poisson terms far from underflow.
constexpr double kMostMeanHits = 64;
// A hit's lane takes the low bits of a random number, and thinning takes the others.
constexpr std::uint32_t kMostGroupRows = 64;
constexpr int kLaneBits = 16;
static_assert(kMostGroupRows * kLanes <= 1U << kLaneBits);

constexpr std::array<Word, 2> kInversions{Word{}, kAllLanes};

constexpr auto kReciprocals = [] {
  std::array<double, 256> reciprocals{};
  for (std::size_t i = 1; i < reciprocals.size(); ++i) reciprocals[i] = 1 / static_cast<double>(i);
  return reciprocals;
}();

// The rarer state's probability, rounded to so many binary digits, and what that leaves for hits to do.
struct Rounded {
  Rounded(Probability probability, std::uint32_t digit_count) {
    const double rarer = std::min(probability.works, probability.fails);
    const double scale = 1U << digit_count;
    const double down = std::floor(rarer * scale) / scale;
    const double up = down + 1 / scale;
    const double adding = (rarer - down) / (1 - down);
    const double removing = (up - rarer) / up;
    is_over = digit_count > 0 && removing < adding;
    digits = static_cast<std::uint32_t>((is_over ? up : down) * scale);
    struck = is_over ? removing : adding;
  }

  std::uint32_t digits;
  // Hits then give the likelier state.
  bool is_over;
  // The share of the lanes that hits must strike.
  double struck;
};

double hits_for(double share) { return -std::log1p(-share) * kLanes; }

template <std::size_t kFirst>
inline void combine(std::uint32_t inversions, std::span<const Lanes> random, Lanes& row) {
  using Half = LaneRow<kWords / 2>;
  Half half = Half::from([&](std::size_t /*i*/) { return kInversions[inversions & 1]; });
#pragma GCC unroll 1
  for (const Lanes& bits : random) {
    inversions >>= 1;
    const Word invert = kInversions[inversions & 1];
    half = Half::from([&](std::size_t i) { return (half.words[i] & bits.words[kFirst + i]) ^ invert; });
  }
  for (std::size_t i = 0; i < kWords / 2; ++i) row.words[kFirst + i] = half.words[i];
}

}  // namespace

// The first rows that are cheapest to draw together, by the cost of a row.
BernoulliRows::RowGroup BernoulliRows::group_from(std::span<const Probability> rows) {
  RowGroup best{};
  double least_cost = INFINITY;
  double cost_alone = 0;
  bool alike = true;
  std::array<double, kMostDigits + 1> most_left{};
  for (std::uint32_t size = 1; size <= rows.size(); ++size) {
    const Probability row = rows[size - 1];
    alike = alike && row == rows[0];
    double own_cost = INFINITY;
    for (std::uint32_t count = 0; count <= kMostDigits; ++count) {
      const double left = Rounded(row, count).struck;
      most_left[count] = std::max(most_left[count], left);
      own_cost = std::min(own_cost, count * kHitsPerDigit + left * kLanes);
    }
    cost_alone += own_cost;
    if (!std::has_single_bit(size)) continue;
    // What each row pays beyond its own cheapest recipe.
    for (std::uint32_t count = 0; count <= kMostDigits; ++count) {
      const double hits = most_left[count] * kLanes;
      const double cost = count * kHitsPerDigit + hits + (kHitsPerGroup - cost_alone) / size;
      if (cost >= least_cost || size * hits > kMostMeanHits) continue;
      least_cost = cost;
      best = {size, count, most_left[count], 0, alike};
    }
    if (2 * best.rows < size) break;
  }
  best.mean_hits = best.rows * hits_for(best.mean_hits);
  best.chance_of_no_hit = std::exp(-best.mean_hits);
  return best;
}

BernoulliRows::BernoulliRows(const std::vector<Probability>& rows) {
  recipes_.reserve(rows.size());
  std::span<const Probability> last;
  while (recipes_.size() < rows.size()) {
    const std::span<const Probability> ahead(
        rows.data() + recipes_.size(), std::min<std::size_t>(rows.size() - recipes_.size(), kMostGroupRows));
    // Choosing a group takes as long as drawing it several times, and most large networks repeat one p.
    const bool repeats = std::equal(ahead.begin(), ahead.end(), last.begin(), last.end());
    const RowGroup group = repeats ? groups_.back() : group_from(ahead);
    for (const Probability row : ahead.first(group.rows))
      recipes_.push_back(repeats ? recipes_[recipes_.size() - group.rows] : recipe_for(row, group));
    groups_.push_back(group);
    last = ahead;
  }
}

BernoulliRows::Recipe BernoulliRows::recipe_for(Probability row, const RowGroup& group) {
  const bool failure_is_rarer = row.fails <= row.works;
  const Rounded rounded(row, group.digit_count);
  const std::uint32_t zeros = std::min<std::uint32_t>(std::countr_zero(rounded.digits), group.digit_count);
  // From the last digit up, a 0 means row & random, and a 1 means row | random, which is the same step on the
  // inverted row. So the row is inverted wherever the digit changes, and at the end so that 1 means working.
  const std::uint32_t digits = (rounded.digits | (failure_is_rarer ? 1U << group.digit_count : 0)) >> zeros;
  const double hits = group.rows * hits_for(rounded.struck);
  const double kept = hits > 0 ? std::ldexp(hits / group.mean_hits, 64 - kLaneBits) : 0;
  return {digits ^ digits << 1, static_cast<std::uint8_t>(group.digit_count - zeros),
          static_cast<std::uint8_t>(failure_is_rarer == rounded.is_over ? 0xff : 0),
          static_cast<std::uint64_t>(kept)};
}

void BernoulliRows::start_stream(std::uint64_t key) {
  Random seeder(key);
  words_ = RandomRows(seeder);
  used_ = stock_.size();
  hits_ = Random(seeder.bits());
}

inline void BernoulliRows::draw_digits(const RowGroup& group, const Recipe* recipes, Lanes* rows) {
  for (const Lanes* const end = rows + group.rows; rows != end; ++rows, ++recipes) {
    const std::uint32_t count = recipes->digit_count;
    if (used_ + count > stock_.size()) {
      words_.fill({stock_.data(), used_});
      used_ = 0;
    }
    const std::span<const Lanes> random(stock_.data() + used_, count);
    used_ += count;
    // In halves, since a whole row and its random bits would not fit the registers.
    combine<0>(recipes->inversions, random, *rows);
    combine<kWords / 2>(recipes->inversions, random, *rows);
  }
}

template <bool kAlike>
inline void BernoulliRows::scatter_hits(const RowGroup& group, const Recipe* recipes, Lanes* rows) {
  auto* const bytes = reinterpret_cast<unsigned char*>(rows);
  const std::uint32_t last_lane = group.rows * kLanes - 1;
  const unsigned first_state = recipes->struck_state;
  const double mean = group.mean_hits;
  Random random = hits_;
  // The count comes by inversion: a hit for each Poisson term that the uniform number outlasts.
  double term = group.chance_of_no_hit;
  double left = random.uniform() - term;
  for (std::size_t hit = 1; left > 0 && hit < kReciprocals.size(); ++hit) {
    const std::uint64_t bits = random.bits();
    const std::uint32_t lane = static_cast<std::uint32_t>(bits) & last_lane;
    const Recipe& recipe = recipes[lane / kLanes];
    const unsigned counts = kAlike || bits >> kLaneBits < recipe.threshold ? 1 : 0;
    unsigned char& byte = bytes[lane / 8];
    byte ^= (byte ^ (kAlike ? first_state : recipe.struck_state)) & (counts << lane % 8);
    term *= mean * kReciprocals[hit];
    left -= term;
  }
  hits_ = random;
}

void BernoulliRows::draw(std::span<Lanes> rows) {
  Lanes* next = rows.data();
  const Recipe* recipes = recipes_.data();
  for (const RowGroup& group : groups_) {
    draw_digits(group, recipes, next);
    if (!group.alike) {
      scatter_hits<false>(group, recipes, next);
    } else if (group.mean_hits > 0) {
      scatter_hits<true>(group, recipes, next);
    }
    next += group.rows;
    recipes += group.rows;
  }
}

}  // namespace layercut
