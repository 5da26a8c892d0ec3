#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "cuts/cut_walk.hpp"
#include "sampling/random.hpp"

namespace layercut {

// The top of CutWalk's tree, grown likeliest branch first. Every minimal cut that can fail is either listed,
// or lies under exactly one stub. The graph must outlive the tree.
class CutTree {
 public:
  // A branch that has not been followed.
  struct Stub {
    std::uint32_t fork;
    Branch branch;
  };

  explicit CutTree(const EdgeGraph& graph);

  [[nodiscard]] const std::vector<EdgeCut>& cuts() const { return cuts_; }
  // The likeliest is first.
  [[nodiscard]] const std::vector<Stub>& stubs() const { return stubs_; }
  [[nodiscard]] std::uint64_t spent() const { return walk_.spent() + overhead_; }

  // A guess at -ln of the chance of the likeliest cut down a branch.
  [[nodiscard]] double guess(const Branch& branch) const;
  // From now on, what a branch still owes counts twice. So cuts that are begun are finished
  // before likelier ones are begun.
  void hurry();

  // Follows the first stub for one step.
  void grow();

  // A cut under the stub. Nothing at a dead end, or where the dive gave up.
  struct Dive {
    EdgeCut cut;
    // The cut's chance, over the stub's guessed chance and the chance that this cut was the one drawn.
    double weight = 0;
  };
  std::optional<Dive> dive(const Stub& stub, Random& random);

 private:
  struct Fork {
    Stub above;
    std::vector<NodeId> path;
  };

  void open(const Stub& stub, std::uint64_t effort);
  void go_to(const Stub& stub);
  [[nodiscard]] auto less_likely() const;
  [[nodiscard]] std::uint64_t effort_each(std::uint64_t effort, const std::vector<NodeId>& path) const;

  CutWalk walk_;
  std::uint64_t least_effort_;
  std::vector<Fork> forks_;
  std::vector<Stub> stubs_;
  std::vector<EdgeCut> cuts_;
  bool hurried_ = false;
  std::uint64_t overhead_ = 0;
};

// An index drawn in proportion to its weight, from the running sums of the weights.
std::size_t draw_index(const std::vector<double>& sums, Random& random);

}  // namespace layercut
