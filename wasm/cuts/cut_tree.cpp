#include "cuts/cut_tree.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <tuple>
#include <utility>

namespace layercut {
namespace {

constexpr std::uint32_t kRoot = std::numeric_limits<std::uint32_t>::max();

// Edges that one search for each of a fork's branches may look at, together.
constexpr std::uint64_t kRootEffort = 2'000'000;
constexpr std::uint64_t kGrowEffort = 8'000;
constexpr std::uint64_t kDiveEffort = 600;
// Any one search may look at the edges of this many nodes.
constexpr std::uint64_t kLeastNodes = 24;
// Past this much effort, a dive no longer sharpens its bounds.
constexpr std::uint64_t kMostDiveEffort = 4'000'000;
// A dive whose prospects have sunk by more than this many nats goes on only by lot, weighing more if it does.
constexpr double kMostSinking = 7;
// The bookkeeping of a fork, in edges.
constexpr std::uint64_t kForkEffort = 100;

}  // namespace

// The order is total, so that every standard library's heap gives the same tree.
auto CutTree::less_likely() const {
  return [this](const Stub& a, const Stub& b) {
    return std::tuple(guess(a.branch), a.branch.owed, b.fork, a.branch.index) >
           std::tuple(guess(b.branch), b.branch.owed, a.fork, b.branch.index);
  };
}

CutTree::CutTree(const EdgeGraph& graph)
    : walk_(graph), least_effort_(kLeastNodes * (graph.edge_count() / graph.node_count() + 1)) {
  open({kRoot, {}}, kRootEffort);
}

std::uint64_t CutTree::effort_each(std::uint64_t effort, const std::vector<NodeId>& path) const {
  return std::max<std::uint64_t>(effort / path.size(), least_effort_);
}

double CutTree::guess(const Branch& branch) const {
  return static_cast<double>(branch.least + (hurried_ ? branch.owed : 0)) / kCostPerNat;
}

void CutTree::hurry() {
  hurried_ = true;
  // A sorted list is a heap too.
  std::sort(stubs_.rbegin(), stubs_.rend(), less_likely());
}

void CutTree::grow() {
  std::pop_heap(stubs_.begin(), stubs_.end(), less_likely());
  const Stub stub = stubs_.back();
  stubs_.pop_back();
  open(stub, kGrowEffort);
}

void CutTree::go_to(const Stub& stub) {
  std::vector<const Stub*> way;
  for (const Stub* step = &stub; step->fork != kRoot; step = &forks_[step->fork].above) way.push_back(step);
  walk_.restart();
  for (; !way.empty(); way.pop_back()) walk_.take(forks_[way.back()->fork].path, way.back()->branch.index);
}

void CutTree::open(const Stub& stub, std::uint64_t effort) {
  overhead_ += kForkEffort;
  go_to(stub);
  auto path = walk_.fork();
  if (!path) return;
  if (path->empty()) {
    EdgeCut cut = walk_.cut();
    if (std::isfinite(cut.surprise)) cuts_.push_back(std::move(cut));
    return;
  }
  const auto fork = static_cast<std::uint32_t>(forks_.size());
  for (const Branch& branch : walk_.branches(*path, stub.branch.least, effort_each(effort, *path))) {
    stubs_.push_back({fork, branch});
    std::push_heap(stubs_.begin(), stubs_.end(), less_likely());
  }
  forks_.push_back({stub, std::move(*path)});
}

std::optional<CutTree::Dive> CutTree::dive(const Stub& stub, Random& random) {
  go_to(stub);
  const std::uint64_t limit = spent() + kMostDiveEffort;
  double surprise = 0;
  std::vector<double> sums;
  for (Cost least = stub.branch.least;;) {
    overhead_ += kForkEffort;
    const auto path = walk_.fork();
    if (!path) return std::nullopt;
    if (path->empty()) {
      EdgeCut cut = walk_.cut();
      const double weight = std::exp(guess(stub.branch) + surprise - cut.surprise);
      return Dive{std::move(cut), weight};
    }
    const std::uint64_t effort = spent() < limit ? effort_each(kDiveEffort, *path) : 0;
    const std::vector<Branch> branches = walk_.branches(*path, least, effort);
    if (branches.empty()) return std::nullopt;
    double best = guess(branches.front());
    for (const Branch& branch : branches) best = std::min(best, guess(branch));
    sums.clear();
    double total = 0;
    for (const Branch& branch : branches) sums.push_back(total += std::exp(best - guess(branch)));
    const Branch& taken = branches[draw_index(sums, random)];
    surprise += guess(taken) - best + std::log(total);
    const double sunk = guess(taken) - surprise - guess(stub.branch) - kMostSinking;
    if (sunk > 0) {
      if (random.uniform() >= std::exp(-sunk)) return std::nullopt;
      surprise += sunk;
    }
    least = taken.least;
    walk_.take(*path, taken.index);
  }
}

std::size_t draw_index(const std::vector<double>& sums, Random& random) {
  return std::lower_bound(sums.begin(), sums.end() - 1, random.uniform() * sums.back()) - sums.begin();
}

}  // namespace layercut
