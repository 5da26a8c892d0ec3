#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "exact/tree/tree_plan.hpp"

namespace layercut::tree {

// A set of places, one bit each.
using Places = std::uint32_t;

constexpr Places place_bit(std::uint32_t place) { return Places{1} << place; }

// The parts at a node.
struct Incidence {
  std::uint32_t parts = 0;
  std::uint32_t ways_in = 0;
  std::uint32_t ways_out = 0;
  // Those whose states depend on whether it has failed.
  std::uint32_t heeding = 0;

  void add(const Incidence& more) {
    parts += more.parts;
    ways_in += more.ways_in;
    ways_out += more.ways_out;
    heeding += more.heeding;
  }
};

struct Border {
  struct Member {
    NodeId node;
    Incidence inside;
  };

  // By rising node. A table's states number them so.
  std::vector<Member> members;
  // The piece's arcs at the source and at the first sink, and the sinks that have left its border.
  std::uint32_t source_arcs = 0;
  std::uint32_t sink_arcs = 0;
  std::uint32_t inner_sinks = 0;
};

// Where the members of a border lie in a seam.
struct Placing {
  std::array<std::uint8_t, kMostBorder> place{};
  std::uint32_t count = 0;

  [[nodiscard]] Places spread(Places members) const;
};

// Two borders laid over each other. The nodes that stay on the joint border have the first places, in order.
struct Seam {
  Placing left;
  Placing right;
  std::uint32_t count = 0;
  std::uint32_t kept_count = 0;
  Places kept = 0;
  Places shared = 0;
  Places source = 0;
  Places sinks = 0;
  // The nodes that an arc outside the two pieces leads into, and out of.
  Places entrances = 0;
  Places exits = 0;
  // The nodes whose failure both pieces heed, and those whose failure a part outside heeds.
  Places heeded_by_both = 0;
  Places heeded_outside = 0;
  bool touches_source = false;
  bool touches_every_sink = false;
  // Whether all the terminal's arcs are inside.
  bool holds_source = false;
  bool holds_sink = false;
};

// Works out the borders of a plan's pieces. The block must outlive it.
class BorderMaker {
 public:
  BorderMaker(const Problem& block, const TreePlan& plan);

  // Every node of a part, even one that has no other.
  [[nodiscard]] Border of_part(const TreeStep& step) const;
  // Sets `joint`, which is neither of the others.
  Seam join(const Border& left, const Border& right, Border& joint) const;

 private:
  [[nodiscard]] Border of_arc(const Arc& arc, const TreeStep& step) const;
  void describe(const Border::Member& member, Places bit, Seam& seam) const;

  const Network* network_;
  bool flow_;
  std::uint32_t sink_count_;
  std::vector<bool> is_sink_;
  std::vector<Incidence> totals_;
  Border whole_;
};

}  // namespace layercut::tree
