#pragma once

#include <cstdint>
#include <memory>

#include "edges/present_edges.hpp"

namespace layercut {

// Whether a state works, kept up to date as its edges change.
class LiveState {
 public:
  virtual ~LiveState() = default;

  // Starts afresh. The edges are then changed through `set` alone.
  virtual void load(EdgeStates& states) = 0;
  virtual void set(EdgeId edge, std::uint8_t state) = 0;

  virtual bool works() = 0;
  // The key of the state's witness, or 0 if it works.
  virtual std::uint64_t witness() = 0;

  // Edges looked at so far.
  [[nodiscard]] virtual std::uint64_t spent() const = 0;
};

// It works while every sink is reached. The edges must outlive it.
std::unique_ptr<LiveState> make_live_connection(const PresentEdges& edges);

}  // namespace layercut
