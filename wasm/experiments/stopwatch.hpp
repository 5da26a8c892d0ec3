#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>

namespace layercut {

// Times jobs that may be far shorter than a tick of the clock, which is 0.1 or 1 ms in a browser.
class Stopwatch {
 public:
  // In seconds. It may advance in steps.
  using Clock = std::function<double()>;

  // A measurement will span `least_seconds`, and ten ticks, or as few as two where a tick exceeds 1 ms.
  Stopwatch(Clock clock, double least_seconds) : clock_(std::move(clock)) {
    // A thread that is paused sees one long tick, so the shortest is taken.
    double before = next_tick();
    for (int i = 0; i < 3; ++i) {
      const double now = next_tick();
      tick_ = std::min(tick_, now - std::exchange(before, now));
    }
    span_ = std::max(least_seconds, std::min(10 * tick_, std::max(2 * tick_, 0.01)));
  }

  [[nodiscard]] double now() const { return clock_(); }

  // The mean time of job(0), job(1), …, of which there are as many as fill the span. Starting and stopping
  // just after a tick leaves little of the clock's rounding in the result. A batch of repeats during which
  // the system plainly paused the thread is left out.
  template <class Job>
  [[nodiscard]] double seconds_of(Job job) const {
    std::uint64_t next = 0;
    double counted = 0;
    double elapsed = 0;
    int pauses = 0;
    for (double before = next_tick(); elapsed < span_;) {
      // The clock is read ever more seldom, so that reading it adds little to the time.
      const std::uint64_t batch = 1 + next / 32;
      for (const std::uint64_t goal = next + batch; next < goal; ++next) job(next);
      const double now = clock_();
      const double gap = now - std::exchange(before, now);
      const auto jobs = static_cast<double>(batch);
      const bool paused = counted > 0 && gap > 3 * tick_ + kPauseFactor * jobs * elapsed / counted;
      if (paused && ++pauses <= kMostPauses) continue;
      elapsed += gap;
      counted += jobs;
    }
    return elapsed / counted;
  }

 private:
  static constexpr double kPauseFactor = 8;
  // Past this many, the job has simply become slower.
  static constexpr int kMostPauses = 8;

  [[nodiscard]] double next_tick() const {
    const double before = clock_();
    double now = before;
    while (now == before) now = clock_();
    return now;
  }

  Clock clock_;
  double tick_ = 1;
  double span_ = 0;
};

}  // namespace layercut
