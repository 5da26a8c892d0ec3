#pragma once

// What doubling one more part would gain, from importances, where capacities do not count. docs/decisions.md
// derives the bounds.

#include <span>

#include "decisions/doubled.hpp"

namespace layercut {

struct Prospect {
  // The rise in R from doubling this part alone.
  double gain = 0;
  // Bounds add up so: a set of parts that is bounded by G is, with this part, bounded by `most + growth * G`.
  double most = 0;
  double growth = 1;
};

class Prospects {
 public:
  // With `doubled` doubled. A candidate's twin that runs apart is there already, so that it has an
  // importance, but works only `presence` times as often as it would. The prospects are exact where that is
  // 0.
  Prospects(const Problem& problem, std::span<const Part> doubled, std::span<const Part> candidates,
            Route route, double presence);

  // The problem whose importances are needed.
  [[nodiscard]] const Problem& problem() const { return problem_; }

  // A part that is no candidate has that of a twin that shares.
  [[nodiscard]] Prospect of(Part part, const ByPart<double>& importance) const;
  // The other parts have 0.
  [[nodiscard]] ByPart<double> gains(std::span<const Part> candidates,
                                     const ByPart<double>& importance) const;

 private:
  Parts given_;
  // By arc: its twin, if that runs apart.
  std::vector<Part> twins_;
  Problem problem_;
};

}  // namespace layercut
