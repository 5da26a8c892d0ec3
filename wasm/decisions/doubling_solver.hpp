#pragma once

// Solves a problem again and again with other parts doubled, and counts the work.

#include <span>
#include <vector>

#include "decisions/parts.hpp"
#include "network/progress.hpp"

namespace layercut {

class DoublingSolver {
 public:
  // The problem must outlive this. Refused where it cannot be solved exactly at all.
  DoublingSolver(const Problem& problem, double seconds, Progress progress);

  Probability solve(std::span<const PartId> doubled);

  // For each of `parts`, the rise in R from doubling it as well. `value` is that of `doubled`.
  std::vector<double> gains(std::span<const PartId> doubled, Probability value,
                            std::span<const PartId> parts);

  // Whether there is work left for so many calls of `gains`, each on so many parts.
  [[nodiscard]] bool affords(double calls, std::size_t parts) const;

  void spend(double seconds);

 private:
  const Problem* problem_;
  double seconds_;
  Progress progress_;
  double solve_seconds_;
  double spent_ = 0;
  double reported_ = 0;
};

}  // namespace layercut
