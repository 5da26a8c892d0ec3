#include "exact/frontier/sweep.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace layercut::frontier {
namespace {

std::size_t words_after(const Plan& plan, const Step& step) {
  if (plan.directed) return Reachability::words(std::min(plan.slots, kMostSlots), step);
  return (plan.slots + kLabelsPerWord - 1) / kLabelsPerWord;
}

}  // namespace

double seconds_per_state(const Plan& plan, double states) {
  // Large tables miss the cache.
  const double misses = 40 * std::min(1.0, states / 2e6);
  return ((plan.directed ? 40 + 6.0 * plan.slots : 35) + misses) * 1e-9;
}

double bytes_per_state(const Plan& plan, const Step& step) {
  // Both lists of keys have room for two successors a state.
  return static_cast<double>(4 * sizeof(Word) * words_after(plan, step) +
                             StateTable::kBuckets * sizeof(StateId) + sizeof(Branches));
}

Sweep::Sweep(const Plan& plan) : plan_(&plan) {
  if (plan.directed) {
    model_.emplace<Reachability>(plan.slots);
  } else if (plan.slots > 2 * kLabelsPerWord) {
    model_.emplace<Partitions<3>>();
  } else if (plan.slots > kLabelsPerWord) {
    model_.emplace<Partitions<2>>();
  }
  std::visit([&](auto& model) { model.first_state(keys_); }, model_);
}

const std::vector<Branches>& Sweep::advance(Meter& meter, double other_bytes) {
  const Step& step = plan_->steps[step_++];
  const auto states = static_cast<double>(count_);
  const bool numbered = 2 * count_ + kFirstState <= StateTable::kIdMask;
  bytes_ = std::max(bytes_, states * bytes_per_state(*plan_, step));
  meter.hold(numbered ? other_bytes + bytes_ : std::numeric_limits<double>::infinity());
  meter.spend(states * seconds_per_state(*plan_, states));
  renew(branches_, count_);
  if (count_ == 0) return branches_;
  table_.start(count_, words_after(*plan_, step), next_keys_);
  const std::size_t words = keys_.size() / count_;
  branches_.resize(count_);
  const auto branch_all = [&](auto& model) {
    model.prepare(step);
    for (std::size_t begin = 0; begin < count_; begin += StateTable::kBatch) {
      const std::size_t end = std::min(begin + StateTable::kBatch, count_);
      for (std::size_t i = begin; i < end; ++i) branches_[i] = model.branch(&keys_[i * words], table_);
      table_.settle({&branches_[begin], end - begin});
    }
  };
  std::visit(branch_all, model_);
  std::swap(keys_, next_keys_);
  count_ = table_.count();
  return branches_;
}

}  // namespace layercut::frontier
