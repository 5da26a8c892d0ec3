#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "capacity/maximum_flow.hpp"

namespace layercut {

// A system in which some parts have failed, and the rest are at their best. At first none has, but with a
// demand a part that never works has failed for good. The problem must outlive this.
class Damage {
 public:
  explicit Damage(const Problem& problem);

  // Each failure needs a mending of its own. A risk takes its members with it.
  void fail(Part part) { change(part, 1); }
  void mend(Part part) { change(part, -1); }
  [[nodiscard]] bool is_out(Part part) const { return causes_[part] > 0; }

  bool works();
  // Where the system has just been found to work: arcs and nodes that are enough for that, and their risks.
  std::vector<Part> relied_on();
  // Whether the system works as soon as any one of these failed parts is mended.
  bool needs_each(std::span<const Part> failed);

  // Whether it works once this arc is back, whatever took it out.
  bool works_with(ArcId arc);

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t spent() const { return spent_ + (flow_ ? flow_->solver.spent() : 0); }

 private:
  struct Flow {
    MaximumFlow solver;
    Units demand;
    FlowState best;
    FlowState state;
  };

  void change(Part part, int causes);
  bool reaches_sinks();
  void add_paths(std::vector<Part>& parts);

  const Problem* problem_;
  ByPart<int> causes_;
  std::optional<Flow> flow_;
  // The last search, by node: how it got there.
  std::vector<std::optional<Link>> reached_by_;
  std::vector<NodeId> queue_;
  std::vector<bool> is_sink_;
  ByPart<std::uint8_t> listed_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
