#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/problem.hpp"
#include "network/whole_capacities.hpp"
#include "sampling/random.hpp"

namespace layercut {

// The random lives of a problem's parts, in one history after another. A part's is drawn when it is first
// asked for. One that does not age works for ever, or not at all. The problem must outlive this.
class PartLives {
 public:
  // An arc carries at least so much until so many hours.
  struct Step {
    double until;
    Units units;
  };

  explicit PartLives(const Problem& problem);

  // Begins the history that has this key.
  void renew(std::uint64_t key);

  // When it fails, or one of its risks strikes.
  double end_of(Part part);

  // In a flow: ever more units, until ever earlier. They hold until the next call.
  std::span<const Step> steps_of(Part part);
  [[nodiscard]] Units demand() const { return whole_.demand(); }

  // The effort of all draws so far.
  [[nodiscard]] double seconds() const { return seconds_; }

 private:
  struct Drawn {
    std::uint64_t history = 0;
    double end = 0;
    std::uint32_t first_step = 0;
    std::uint32_t step_count = 0;
  };

  double own_end(Part part);
  double end_of_risks(Part part);
  double hours_to(Part part, double hazard);
  Units draw_capacity(ArcId arc);
  void draw_steps(Part part);

  const Problem& problem_;
  // An arc that ages has the capacities of one unit here.
  Demand demand_;
  WholeCapacities whole_;
  Random random_{0};
  std::uint64_t history_ = 0;
  ByPart<Drawn> drawn_;
  std::vector<Step> steps_;
  double seconds_ = 0;
};

}  // namespace layercut
