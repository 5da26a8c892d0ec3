#include "cuts/shortlist.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace layercut {

void Shortlist::add(std::vector<Part> parts) {
  std::sort(parts.begin(), parts.end());
  Cost cost = 0;
  double all_fail = 1;
  for (const Part part : parts) {
    cost += cost_of(network_->probability(part));
    all_fail *= network_->probability(part).fails;
  }
  found_.push_back({std::move(parts), all_fail});
  costs_.push(cost);
  if (costs_.size() > count_) costs_.pop();
}

std::vector<MinimalCut> Shortlist::likeliest() const {
  // Ties go by their arcs first.
  const auto key = [&](const MinimalCut& cut) {
    std::vector<Part> arcs = cut.parts;
    std::erase_if(arcs, [&](Part part) { return !network_->parts().as_arc(part); });
    return std::tuple(-cut.all_fail, arcs, cut.parts);
  };
  std::vector<MinimalCut> cuts = found_;
  std::sort(cuts.begin(), cuts.end(),
            [&](const MinimalCut& a, const MinimalCut& b) { return key(a) < key(b); });
  cuts.resize(std::min(count_, cuts.size()));
  return cuts;
}

}  // namespace layercut
