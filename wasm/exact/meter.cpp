#include "exact/meter.hpp"

#include <cmath>
#include <string>
#include <utility>

#include "basics/refusal.hpp"

namespace layercut {
namespace {

constexpr double kForecastSlack = 4;
constexpr double kSecondsBetweenReports = 0.02;

[[noreturn]] void decline(const std::string& need) {
  throw OverBudget("The exact method would need more than " + need +
                   R"( on this network. Use the method "auto" for an estimate with its error, or "bounds".)");
}

std::string size_text(double bytes) {
  return bytes >= 1e9 ? std::to_string(std::lround(bytes / 1e9)) + " GB"
                      : std::to_string(std::lround(std::ceil(bytes / 1e6))) + " MB";
}

}  // namespace

Meter::Meter(ExactLimits limits, Progress progress) : limits_(limits), progress_(std::move(progress)) {
  if (!(limits.seconds >= 0)) throw Refusal("A time limit must be a number of seconds, 0 or more.");
}

void Meter::expect(double seconds, double bytes) {
  hold(bytes / kForecastSlack);
  if (seconds / kForecastSlack > limits_.seconds) decline("the time allowed");
  expected_ = seconds;
}

void Meter::spend(double seconds) {
  spent_ += seconds;
  if (spent_ > limits_.seconds) decline("the time allowed");
  if (!progress_ || spent_ < reported_ + kSecondsBetweenReports) return;
  reported_ = spent_;
  // The last fifth is approached but never reached, in case the forecast was low.
  constexpr double kLinear = 0.8;
  const double share = spent_ / expected_;
  progress_(share < kLinear ? share : 1 - (1 - kLinear) * (1 - kLinear) / (share + 1 - 2 * kLinear));
}

void Meter::hold(double bytes) const {
  if (bytes > limits_.bytes) decline(size_text(limits_.bytes) + " of memory");
}

}  // namespace layercut
