#pragma once

#include <vector>

#include "lifetime/falling_curve.hpp"

namespace layercut {

// The area beneath a falling curve, in hours, by adaptive Clenshaw-Curtis quadrature over its moments. A
// curve that never rises can hide nothing between two points: a step that the points miss still shows as a
// jump.
class Area {
 public:
  // The area is from 0 hours to the last of these moments, at all of which the curve must be known.
  explicit Area(const Moments& ends);

  // Adds the moments at which to solve next, unless `hours` is within this share of the truth already.
  void refine(const FallingCurve& curve, double tolerance, Moments& wanted);

  [[nodiscard]] double hours() const { return hours_; }

 private:
  // The curve is known at the `order` + 1 Chebyshev points of a cell, of which two are its ends.
  struct Cell {
    double from;
    double to;
    int order = 1;

    [[nodiscard]] double moment(int index) const;
  };

  struct Share {
    double hours;
    double error;
  };

  static Share measure(const FallingCurve& curve, const Cell& cell);
  static void improve(Cell cell, double times_too_rough, std::vector<Cell>& cells, Moments& wanted);

  std::vector<Cell> cells_;
  double hours_ = 0;
};

}  // namespace layercut
