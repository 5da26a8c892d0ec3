#include "exact/tree/seam.hpp"

#include <bit>
#include <utility>

namespace layercut::tree {
namespace {

// Calls `visit` with each node of either border, and its member on each side that has it.
template <class Visit>
void each_node(const Border& left, const Border& right, Visit visit) {
  auto a = left.members.begin();
  auto b = right.members.begin();
  while (a != left.members.end() || b != right.members.end()) {
    const bool on_left = a != left.members.end() && (b == right.members.end() || a->node <= b->node);
    const bool on_right = b != right.members.end() && (!on_left || a->node == b->node);
    Border::Member member = on_left ? *a : *b;
    if (on_left && on_right) member.inside.add(b->inside);
    visit(member, on_left ? &*a++ : nullptr, on_right ? &*b++ : nullptr);
  }
}

}  // namespace

Places Placing::spread(Places members) const {
  Places result = 0;
  for (; members != 0; members &= members - 1) result |= place_bit(place[std::countr_zero(members)]);
  return result;
}

BorderMaker::BorderMaker(const Problem& block, const TreePlan& plan)
    : network_(&block.network()),
      flow_(state_kind(block) == StateKind::kCuts),
      sink_count_(static_cast<std::uint32_t>(block.terminals().sinks.size())),
      is_sink_(network_->node_count()),
      totals_(network_->node_count()) {
  for (const NodeId sink : block.terminals().sinks) is_sink_[sink] = true;
  for (const TreeStep& step : plan.steps) {
    if (step.part == TreeStep::kJoin) continue;
    const Border border = of_part(step);
    for (const auto& [node, inside] : border.members) totals_[node].add(inside);
    whole_.source_arcs += border.source_arcs;
    whole_.sink_arcs += border.sink_arcs;
  }
}

Border BorderMaker::of_part(const TreeStep& step) const {
  return network_->parts().match(
      step.part, [&](ArcId arc) { return of_arc(network_->arcs()[arc], step); },
      [](NodeId node) {
        return Border{{{node, {1, 0, 0, 1}}}};
      },
      [](RiskId /*risk*/) { return Border{}; });
}

Border BorderMaker::of_arc(const Arc& arc, const TreeStep& step) const {
  const std::uint32_t back = arc.directed ? 0 : 1;
  Border border{
      {{arc.from, {1, back, 1, step.heeds_from ? 1U : 0U}}, {arc.to, {1, 1, back, step.heeds_to ? 1U : 0U}}}};
  if (arc.from > arc.to) std::swap(border.members[0], border.members[1]);
  std::erase_if(border.members, [&](const Border::Member& member) {
    if (member.node == network_->source()) ++border.source_arcs;
    if (member.node == network_->sink()) ++border.sink_arcs;
    return flow_ && (member.node == network_->source() || member.node == network_->sink());
  });
  return border;
}

void BorderMaker::describe(const Border::Member& member, Places bit, Seam& seam) const {
  const Incidence& total = totals_[member.node];
  if (member.node == network_->source()) seam.source |= bit;
  if (is_sink_[member.node]) seam.sinks |= bit;
  if (member.inside.ways_in < total.ways_in) seam.entrances |= bit;
  if (member.inside.ways_out < total.ways_out) seam.exits |= bit;
  if (member.inside.heeding < total.heeding) seam.heeded_outside |= bit;
}

Seam BorderMaker::join(const Border& left, const Border& right, Border& joint) const {
  const auto stays = [&](const Border::Member& member) {
    return member.inside.parts < totals_[member.node].parts;
  };
  joint.members.clear();
  joint.members.reserve(left.members.size() + right.members.size());
  each_node(left, right,
            [&](const Border::Member& member, const Border::Member* /*a*/, const Border::Member* /*b*/) {
              if (stays(member)) joint.members.push_back(member);
            });

  Seam seam;
  seam.count = seam.kept_count = static_cast<std::uint32_t>(joint.members.size());
  seam.kept = place_bit(seam.kept_count) - 1;
  std::uint32_t next_kept = 0;
  each_node(left, right, [&](const Border::Member& member, const Border::Member* a, const Border::Member* b) {
    const auto place = static_cast<std::uint8_t>(stays(member) ? next_kept++ : seam.count++);
    describe(member, place_bit(place), seam);
    if (a != nullptr) seam.left.place[seam.left.count++] = place;
    if (b != nullptr) seam.right.place[seam.right.count++] = place;
    if (a == nullptr || b == nullptr) return;
    seam.shared |= place_bit(place);
    if (a->inside.heeding > 0 && b->inside.heeding > 0) seam.heeded_by_both |= place_bit(place);
  });
  joint.source_arcs = left.source_arcs + right.source_arcs;
  joint.sink_arcs = left.sink_arcs + right.sink_arcs;
  joint.inner_sinks = left.inner_sinks + right.inner_sinks + std::popcount(seam.sinks & ~seam.kept);
  seam.touches_source = joint.source_arcs > 0;
  seam.touches_every_sink = joint.inner_sinks + std::popcount(seam.sinks & seam.kept) == sink_count_;
  seam.holds_source = joint.source_arcs == whole_.source_arcs;
  seam.holds_sink = joint.sink_arcs == whole_.sink_arcs;
  return seam;
}

}  // namespace layercut::tree
