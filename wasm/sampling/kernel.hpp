#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "network/problem.hpp"
#include "sampling/bernoulli.hpp"
#include "sampling/lane_flow.hpp"
#include "sampling/lane_search.hpp"
#include "sampling/lanes.hpp"
#include "sampling/search_graph.hpp"

namespace layercut {

// Draws and judges kLanes trials at a time, of any problem.
//
// A part with k states has k − 1 levels, each a row of independent bits. Its state in a lane is the
// number of levels, from the first, that are set there.
class Kernel {
 public:
  // The `undrawn` parts come out in their last state in every lane, for the caller to lower.
  Kernel(const Problem& problem, std::span<const Part> undrawn);
  Kernel(const Kernel&) = delete;
  Kernel& operator=(const Kernel&) = delete;

  void start_stream(std::uint64_t key) { source_.start_stream(key); }

  // Gives every part a new state in every lane.
  void draw() { source_.draw(rows_); }
  // Gives every part the best state that it can have, or the worst.
  void draw_extreme(bool best);

  // A part's own, without its risks. Parts that cannot matter are not drawn, and share a row.
  Lanes& state(Part part, std::uint32_t level = 0) { return rows_[row_of(part, level)]; }
  [[nodiscard]] std::uint32_t level_count(Part part) const {
    const auto arc = first_rows_.parts().as_arc(part);
    return flow_ && arc ? static_cast<std::uint32_t>(levels_[*arc].size()) : 1;
  }
  // That a level is set.
  [[nodiscard]] Probability chance(Part part, std::uint32_t level) const {
    return chances_[row_of(part, level)];
  }

  // Those of `trials` that do not work. Afterwards a part that a node or a risk has stopped may show as
  // failed.
  Lanes failures(const Lanes& trials);

  [[nodiscard]] bool judging_changes_states() const { return !dependences_.empty(); }

  // After that, in a problem in which every node is a sink: the lanes in which the sources reach this one.
  [[nodiscard]] const Lanes& reached(NodeId node) const { return search_.reached(graph_.place(node)); }

  // The steps that those searches have taken so far, as if each were in one state.
  [[nodiscard]] double search_effort() const { return search_.spent(); }

  // About how many trials a second one thread draws, and how many at a time are soon done at worst. Both
  // follow from the problem alone.
  [[nodiscard]] double nominal_rate() const { return nominal_rate_; }
  [[nodiscard]] std::uint32_t quick_lanes() const { return quick_lanes_; }

 private:
  // An arc is no use while a node at its end has failed, nor is a part while one of its risks has struck.
  struct Dependence {
    std::uint32_t row;
    std::uint32_t on;
  };

  // `fed` is the problem with one source; the caller's has these `parts`.
  Kernel(const Problem& fed, Parts parts, std::span<const Part> undrawn);
  [[nodiscard]] std::uint32_t row_of(Part part, std::uint32_t level) const {
    if (level == 0) return first_rows_[part];
    const auto arc = first_rows_.parts().as_arc(part);
    return arc ? levels_[*arc][level] : first_rows_[part];
  }
  void add_dependences(const Network& network);
  void add_flow(const Problem& fed, const Demand& demand);
  void gauge_flow();

  BernoulliRows source_{{}};
  SearchGraph graph_;
  // By the caller's parts.
  ByPart<std::uint32_t> first_rows_;
  // By row.
  std::vector<Probability> chances_;
  std::vector<Lanes> rows_;
  // In a flow problem, the rows of each arc.
  LevelRows levels_;
  std::vector<Dependence> dependences_;
  LaneSearch search_;
  std::optional<LaneFlow> flow_;
  double nominal_rate_;
  std::uint32_t quick_lanes_ = kLanes;
};

}  // namespace layercut
