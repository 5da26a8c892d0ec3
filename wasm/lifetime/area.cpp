#include "lifetime/area.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace layercut {
namespace {

// The integrand is R times the hours, which grow e-fold with each unit of a moment. In a wider cell it could
// peak between the points, so only the cell's ends are trusted.
constexpr double kWidest = 3;
// A cell's order doubles from the first to the last, and then it is cut into as many cells as the first.
constexpr int kFirstOrder = 8;
constexpr int kLastOrder = 64;
// A cell that needs to gain this much skips the first order, which saves a round.
constexpr double kFarTooRough = 1e4;
// The error is judged by the largest of so many last coefficients, since one or two may vanish by symmetry.
constexpr int kLastCoefficients = 3;

double turn(int steps, int order) { return std::cos(std::numbers::pi * steps / order); }

}  // namespace

double Area::Cell::moment(int index) const {
  if (index == 0 || index == order) return index == 0 ? from : to;
  return (from + to) / 2 - (to - from) / 2 * turn(index, order);
}

Area::Area(const Moments& ends) {
  for (std::size_t i = 1; i < ends.size(); ++i) cells_.push_back({ends[i - 1], ends[i]});
}

// What lies beneath the cell's lowest point is a rectangle, and only the rest needs a rule.
Area::Share Area::measure(const FallingCurve& curve, const Cell& cell) {
  const double floor = curve.at(cell.to).works;
  const double length = std::exp(cell.to) - std::exp(cell.from);
  const double doubt = std::abs(curve.at(cell.from).works - floor) * length / 2;
  const Share by_ends{floor * length + doubt, doubt};
  if (cell.order < kFirstOrder || cell.to - cell.from > kWidest) return by_ends;

  std::vector<double> heights(cell.order);
  for (int j = 0; j < cell.order; ++j)
    heights[j] = (curve.at(cell.moment(j)).works - floor) * std::exp(cell.moment(j));
  heights[0] /= 2;
  Share by_rule{floor * length, 0};
  for (int k = 0; k <= cell.order; ++k) {
    double term = 0;
    for (int j = 0; j < cell.order; ++j) term += heights[j] * turn(j * k, cell.order);
    term *= (cell.to - cell.from) * (k == 0 || k == cell.order ? 1 : 2) / cell.order;
    if (k % 2 == 0) by_rule.hours += term / (1 - k * k);
    if (k > cell.order - kLastCoefficients) by_rule.error = std::max(by_rule.error, std::abs(term));
  }
  return by_rule.error < by_ends.error ? by_rule : by_ends;
}

void Area::improve(Cell cell, double times_too_rough, std::vector<Cell>& cells, Moments& wanted) {
  const bool wide = cell.to - cell.from > kWidest;
  if (cell.order == (wide ? kFirstOrder : kLastOrder)) {
    const int stride = cell.order / kFirstOrder;
    for (int j = 0; j < cell.order; j += stride) cells.push_back({cell.moment(j), cell.moment(j + stride)});
    return;
  }
  const int known = cell.order;
  cell.order = known > 1                                 ? 2 * known
               : !wide && times_too_rough > kFarTooRough ? 2 * kFirstOrder
                                                         : kFirstOrder;
  for (int j = 1; j < cell.order; ++j) {
    if (j % (cell.order / known) != 0) wanted.push_back(cell.moment(j));
  }
  cells.push_back(cell);
}

void Area::refine(const FallingCurve& curve, double tolerance, Moments& wanted) {
  // Cutting a cell asks for no point, so it may take a second look.
  for (const std::size_t before = wanted.size(); wanted.size() == before;) {
    std::vector<Share> shares;
    hours_ = curve.at(cells_.front().from).works * std::exp(cells_.front().from);
    double least = hours_;
    double error = 0;
    for (const Cell& cell : cells_) {
      const Share share = shares.emplace_back(measure(curve, cell));
      hours_ += share.hours;
      least += std::max(0.0, share.hours - share.error);
      error += share.error;
    }
    if (!(error > tolerance * least)) return;
    const double allowed = tolerance * least / static_cast<double>(cells_.size() + 1);
    std::vector<Cell> next;
    for (std::size_t i = 0; i < cells_.size(); ++i) {
      if (shares[i].error > allowed) {
        improve(cells_[i], shares[i].error / allowed, next, wanted);
      } else {
        next.push_back(cells_[i]);
      }
    }
    cells_ = std::move(next);
  }
}

}  // namespace layercut
