#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "network/probability.hpp"
#include "sampling/lanes.hpp"
#include "sampling/random.hpp"
#include "sampling/random_rows.hpp"

namespace layercut {

// Draws rows of independent bits, each row with a probability of its own, to within 10^-16.
//
// The rarer state's probability is met in two parts. Its leading binary digits cost one random row each. What
// their rounding leaves is scattered on top as a Poisson number of hits on random lanes, which strikes every
// lane independently and costs only as much as it hits.
class BernoulliRows {
 public:
  explicit BernoulliRows(const std::vector<Probability>& rows);

  void start_stream(std::uint64_t key);

  // Sets a bit where the row's component works.
  void draw(std::span<Lanes> rows);

 private:
  // Neighbouring rows that take as many digits, and share one Poisson count at the highest of their rates.
  struct RowGroup {
    // A power of two, so that random bits pick a lane without bias.
    std::uint32_t rows;
    std::uint32_t digit_count;
    double mean_hits;
    double chance_of_no_hit;
    bool alike;
  };

  struct Recipe {
    // Bit 0 is how the row starts, and bit i says whether to invert it after its i-th random row.
    std::uint32_t inversions;
    // The group's, less any zeros at the end.
    std::uint8_t digit_count;
    // A hit sets its bit to this byte's.
    std::uint8_t struck_state;
    // A hit counts if its random number is below this, which thins the group's rate to the row's.
    std::uint64_t threshold;
  };

  static RowGroup group_from(std::span<const Probability> rows);
  static Recipe recipe_for(Probability row, const RowGroup& group);
  void draw_digits(const RowGroup& group, const Recipe* recipes, Lanes* rows);
  template <bool kAlike>
  void scatter_hits(const RowGroup& group, const Recipe* recipes, Lanes* rows);

  std::vector<RowGroup> groups_;
  std::vector<Recipe> recipes_;
  RandomRows words_;
  // Random rows, of which the first `used_` are spent. More would crowd the nearest cache, and more would be
  // wasted at the end of a short stream.
  std::array<Lanes, 64> stock_{};
  std::size_t used_ = 0;
  Random hits_{0};
};

}  // namespace layercut
