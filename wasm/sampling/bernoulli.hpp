#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/probability.hpp"
#include "sampling/lanes.hpp"
#include "sampling/random.hpp"

namespace layercut {

// Draws rows of independent bits, each row with a probability of its own, exact to a double's precision.
//
// The rarer state's probability is met in two parts. Its leading binary digits cost one random word each for
// 128 lanes. What they leave over is scattered on top as a Poisson number of hits on random lanes, which
// strikes every lane independently and costs only as much as it hits.
class BernoulliRows {
 public:
  explicit BernoulliRows(const std::vector<Probability>& rows);

  void start_stream(std::uint64_t key);

  // Sets a bit where the row's component works.
  void draw(std::span<Lanes> rows);

 private:
  // Neighbouring rows of one probability.
  struct Run {
    std::uint32_t rows;
    std::uint32_t digit_count;
    // Bit i says whether to invert the row after its i-th random word.
    std::uint32_t inversions;
    bool failure_is_rarer;
    double mean_hits;
    double chance_of_no_hit;
  };

  static Run run_for(Probability probability, std::uint32_t most_rows);
  void draw_digits(const Run& run, Lanes* rows);
  void scatter_hits(const Run& run, Lanes* rows);

  std::vector<Run> runs_;
  // Two generators, since each waits on its own last result.
  std::array<Sfc64<Word>, 2> words_{};
  Random hits_{0};
};

}  // namespace layercut
