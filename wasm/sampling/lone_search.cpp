#include "sampling/lone_search.hpp"

#include <algorithm>

namespace layercut {
namespace {

// One lane of many rows.
class Column {
 public:
  Column(const Lanes* rows, std::uint32_t lane)
      : bytes_(reinterpret_cast<const unsigned char*>(rows) + lane / 8), shift_(lane % 8) {}

  std::uint32_t operator[](std::uint32_t row) const { return bytes_[row * sizeof(Lanes)] >> shift_ & 1U; }

 private:
  const unsigned char* bytes_;
  std::uint32_t shift_;
};

}  // namespace

LoneSearch::LoneSearch(const SearchGraph& graph)
    : graph_(&graph),
      marks_(graph.node_count()),
      forward_stack_(graph.node_count() + 1),
      backward_stack_(graph.node_count() + 1) {}

// The mark after it is fresh too.
std::uint32_t LoneSearch::fresh_mark() {
  if (last_mark_ > UINT32_MAX - 2) std::fill(marks_.begin(), marks_.end(), last_mark_ = 0);
  last_mark_ += 2;
  return last_mark_ - 1;
}

void LoneSearch::flood(std::uint32_t lane, const Lanes* arcs, Lanes* reached) {
  const std::uint32_t mark = fresh_mark();
  const Column works(arcs, lane);
  std::uint32_t* const stack = forward_stack_.data();
  marks_[stack[0] = 0] = mark;
  steps_taken_ = 0;
  for (std::uint32_t size = 1; size != 0;) {
    reached[stack[--size]].set(lane, true);
    const auto around = graph_->out().of(stack[size]);
    steps_taken_ += around.size();
    for (const auto [node, row] : around) {
      const std::uint32_t gained = works[row] & (marks_[node] != mark ? 1U : 0U);
      marks_[node] ^= (marks_[node] ^ mark) & -gained;
      stack[size] = node;
      size += gained;
    }
  }
}

bool LoneSearch::connected(std::uint32_t lane, const Lanes* arcs, const Lanes* reached) {
  const std::uint32_t forward_mark = fresh_mark();
  const std::uint32_t backward_mark = forward_mark + 1;
  const Column works(arcs, lane);
  const Column known(reached, lane);
  std::uint32_t* const marks = marks_.data();
  std::uint32_t* const forward = forward_stack_.data();
  std::uint32_t* const backward = backward_stack_.data();
  marks[forward[0] = 0] = forward_mark;
  marks[backward[0] = graph_->sinks()[0]] = backward_mark;

  // Without branches, as whether an arc works cannot be predicted.
  std::uint32_t met = 0;
  std::size_t taken = 0;
  const auto visit = [&](const SearchGraph::Steps& steps, std::uint32_t* stack, std::uint32_t size,
                         std::uint32_t mark) {
    const auto around = steps.of(stack[--size]);
    taken += around.size();
    for (const auto [node, row] : around) {
      const std::uint32_t before = marks[node];
      const std::uint32_t gained = works[row] & (before != mark ? 1U : 0U);
      met |= gained & (before >= forward_mark ? 1U : 0U);
      marks[node] = before ^ ((before ^ mark) & -gained);
      stack[size] = node;
      size += gained;
    }
    return size;
  };

  for (std::uint32_t ahead = 1, behind = 1; met == 0 && ahead != 0 && behind != 0;) {
    met = known[backward[behind - 1]];
    behind = visit(graph_->in(), backward, behind, backward_mark);
    ahead = visit(graph_->out(), forward, ahead, forward_mark);
  }
  steps_taken_ = taken;
  return met != 0;
}

}  // namespace layercut
