#include "exact/frontier/sweep.hpp"

#include <algorithm>
#include <limits>
#include <type_traits>
#include <utility>

#include "basics/timings.hpp"

namespace layercut::frontier {
namespace {

std::size_t words_after(const SweepPlan& plan, const Step& step) {
  if (plan.directed) return ReachStates::words(std::min(plan.slots, kMostSlots), step);
  return (plan.slots + kLabelsPerWord - 1) / kLabelsPerWord;
}

}  // namespace

double seconds_per_state(const SweepPlan& plan, const Step& step, double states) {
  if (step.kind == Step::Kind::kNode && !plan.directed) return timing::kSweepNodeState;
  return timing::sweep_state(states, plan.directed, plan.slots, step.kind == Step::Kind::kTwoWay);
}

double bytes_per_state(const SweepPlan& plan, const Step& step) {
  // Both lists of keys have room for two successors a state.
  return static_cast<double>(4 * sizeof(Word) * words_after(plan, step) +
                             StateTable::kBuckets * sizeof(StateId) + sizeof(Branches));
}

Sweep::Sweep(const SweepPlan& plan) : plan_(&plan) {
  if (plan.directed) {
    model_.emplace<ReachStates>(plan.slots);
  } else if (plan.slots > 2 * kLabelsPerWord) {
    model_.emplace<Partitions<3>>();
  } else if (plan.slots > kLabelsPerWord) {
    model_.emplace<Partitions<2>>();
  }
  std::visit([&](auto& model) { model.first_state(keys_); }, model_);
}

// A node is decided before its arcs, so no two of the partitions that follow are equal.
template <class Model>
void Sweep::double_all(const Model& model) {
  const std::size_t words = keys_.size() / count_;
  renew(next_keys_, 2 * keys_.size());
  next_keys_.resize(2 * keys_.size());
  for (std::size_t i = 0; i < count_; ++i) {
    Word* pair = &next_keys_[2 * i * words];
    for (std::size_t word = 0; word < words; ++word)
      pair[word] = pair[words + word] = keys_[i * words + word];
    model.fail_node(pair);
    const auto failed = static_cast<StateId>(kFirstState + 2 * i);
    branches_[i] = {failed, failed + 1};
  }
  count_ *= 2;
}

template <class Model>
void Sweep::branch_all(Model& model, const Step& step) {
  model.prepare(step);
  if constexpr (!std::is_same_v<Model, ReachStates>) {
    if (step.kind == Step::Kind::kNode) return double_all(model);
  }
  table_.start(count_, words_after(*plan_, step), next_keys_);
  const std::size_t words = keys_.size() / count_;
  for (std::size_t begin = 0; begin < count_; begin += StateTable::kBatch) {
    const std::size_t end = std::min(begin + StateTable::kBatch, count_);
    for (std::size_t i = begin; i < end; ++i) branches_[i] = model.branch(&keys_[i * words], table_);
    table_.settle({&branches_[begin], end - begin});
  }
  count_ = table_.count();
}

const std::vector<Branches>& Sweep::advance(Meter& meter, double other_bytes) {
  const Step& step = plan_->steps[step_++];
  const auto states = static_cast<double>(count_);
  const bool numbered = 2 * count_ + kFirstState <= StateTable::kIdMask;
  bytes_ = std::max(bytes_, states * bytes_per_state(*plan_, step));
  meter.hold(numbered ? other_bytes + bytes_ : std::numeric_limits<double>::infinity());
  meter.spend(states * seconds_per_state(*plan_, step, states));
  renew(branches_, count_);
  if (count_ == 0) return branches_;
  branches_.resize(count_);
  std::visit([&](auto& model) { branch_all(model, step); }, model_);
  std::swap(keys_, next_keys_);
  return branches_;
}

}  // namespace layercut::frontier
