#pragma once

#include <cstddef>
#include <queue>
#include <vector>

#include "cuts/likeliest_cuts.hpp"
#include "edges/edge_graph.hpp"

namespace layercut {

// What a search hands its cuts to.
class CutTaker {
 public:
  virtual ~CutTaker() = default;

  virtual void add(std::vector<Part> parts) = 0;
  // A cut that costs this much or more is of no use.
  [[nodiscard]] virtual Cost limit() const = 0;
  // Its own effort so far, which counts against the search.
  [[nodiscard]] virtual std::uint64_t spent() const { return 0; }

  [[nodiscard]] bool full() const { return limit() < kNeverFails / 2; }
};

// The likeliest cuts so far. The network must outlive it.
class Shortlist final : public CutTaker {
 public:
  Shortlist(const Network& network, std::size_t count) : network_(&network), count_(count) {}

  void add(std::vector<Part> parts) override;
  [[nodiscard]] Cost limit() const override { return costs_.size() == count_ ? costs_.top() : kNeverFails; }

  // At most `count`, likeliest first.
  [[nodiscard]] std::vector<MinimalCut> likeliest() const;

 private:
  const Network* network_;
  std::size_t count_;
  std::vector<MinimalCut> found_;
  std::priority_queue<Cost> costs_;
};

}  // namespace layercut
