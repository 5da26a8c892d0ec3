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
    double tick = 1;
    double before = next_tick();
    for (int i = 0; i < 3; ++i) {
      const double now = next_tick();
      tick = std::min(tick, now - std::exchange(before, now));
    }
    span_ = std::max(least_seconds, std::min(10 * tick, std::max(2 * tick, 0.01)));
  }

  // The mean time of job(0), job(1), …, of which there are as many as fill the span. Starting and stopping
  // just after a tick leaves little of the clock's rounding in the result.
  template <class Job>
  double seconds_of(Job job) const {
    const double start = next_tick();
    std::uint64_t done = 0;
    double elapsed = 0;
    while (elapsed < span_) {
      // The clock is read ever more seldom, so that reading it adds little to the time.
      for (const std::uint64_t goal = done + 1 + done / 32; done < goal; ++done) job(done);
      elapsed = clock_() - start;
    }
    return elapsed / static_cast<double>(done);
  }

 private:
  [[nodiscard]] double next_tick() const {
    const double before = clock_();
    double now = before;
    while (now == before) now = clock_();
    return now;
  }

  Clock clock_;
  double span_ = 0;
};

}  // namespace layercut
