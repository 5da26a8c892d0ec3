#pragma once

// The ways from a hot system to the real one. Each misses outcomes of a different kind, so each checks the
// others.

#include <cstddef>
#include <cstdint>
#include <vector>

#include "rare/model.hpp"

namespace layercut {

// Shares the states out among populations. A state belongs to the zone whose switches hold most of the cost
// of its pinned ones. Ties go to the first.
class Zones {
 public:
  static constexpr std::size_t kMost = 6;

  // Seeds of like cost form a zone. There are at most `most`, the cheapest first. The last `risks` switches
  // count for every zone that has them, since a wide risk would draw every state into the first.
  Zones(const SwitchCosts& costs, const std::vector<Seed>& seeds, std::size_t most, std::size_t risks = 0);

  [[nodiscard]] std::size_t count() const { return seeds_.size(); }
  [[nodiscard]] const std::vector<SwitchId>& switches(std::size_t zone) const { return seeds_[zone]; }
  [[nodiscard]] std::size_t of(const std::vector<SwitchId>& pinned) const;
  // Leaves a zone's states to the others, of which one must stay open.
  void close(std::size_t zone);

 private:
  void assign();

  SwitchCosts costs_;
  std::vector<std::vector<SwitchId>> seeds_;
  std::vector<bool> open_;
  std::size_t first_risk_;
  // By switch, a bit for each zone that it counts for: the first open one that has it, or all of those.
  std::vector<std::uint8_t> owners_;
};

// How one population is cooled, and which states it counts.
struct Route {
  // For a Temperature.
  std::vector<double> rates;
  // Null to count every state. The zones must outlive the route.
  const Zones* zones = nullptr;
  std::size_t zone = 0;
};

// Every chance is raised to one power. This finds an outcome that comes about in countless ways, and can miss
// one that comes about in a few cheap ways, since those are no match for the others while all is hot.
Route heat_all(const SwitchCosts& costs);

// No cost exceeds a common cap, so the unlikeliest switches are cooled last. This finds an outcome that hangs
// on a few very unlikely switches, and can miss one that does without them. Only it finds a hub that no seed
// passes. The rates are empty where the costs are so alike that it would only repeat `heat_all`.
Route heat_unlikeliest(const SwitchCosts& costs);

// A zone's seeds are heated most, and the rest is soon cold. Such a route for each zone counts every state
// once. This finds what lies near a seed, however cheap, and can miss what lies far from all. Chains of
// unlike stages need it.
Route heat_seeds(const SwitchCosts& costs, const Zones& zones, std::size_t zone);

}  // namespace layercut
