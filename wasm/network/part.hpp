#pragma once

// The one numbering of a network's parts: the arcs in order, then the nodes, then the risks. No other file
// knows that layout.

#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace layercut {

using NodeId = std::uint32_t;
using ArcId = std::uint32_t;
using RiskId = std::uint32_t;

// Anything that works or fails.
enum class Part : std::uint32_t {};
constexpr Part kNoPart{UINT32_MAX};

// The parts of a network, as a range.
class Parts {
 public:
  Parts() = default;
  Parts(std::size_t arcs, std::size_t nodes, std::size_t risks)
      : arcs_(static_cast<std::uint32_t>(arcs)),
        nodes_(static_cast<std::uint32_t>(nodes)),
        risks_(static_cast<std::uint32_t>(risks)) {}

  [[nodiscard]] std::uint32_t count() const { return arcs_ + nodes_ + risks_; }
  [[nodiscard]] bool holds(Part part) const { return static_cast<std::uint32_t>(part) < count(); }

  [[nodiscard]] static Part arc(ArcId id) { return Part{id}; }
  [[nodiscard]] Part node(NodeId id) const { return Part{arcs_ + id}; }
  [[nodiscard]] Part risk(RiskId id) const { return Part{arcs_ + nodes_ + id}; }

  // Calls the one for the part's kind, with its id.
  template <class OfArc, class OfNode, class OfRisk>
  [[nodiscard]] decltype(auto) match(Part part, OfArc of_arc, OfNode of_node, OfRisk of_risk) const {
    const auto number = static_cast<std::uint32_t>(part);
    return number < arcs_            ? of_arc(number)
           : number < arcs_ + nodes_ ? of_node(number - arcs_)
                                     : of_risk(number - arcs_ - nodes_);
  }

  // For what only an arc has, such as capacities.
  [[nodiscard]] std::optional<ArcId> as_arc(Part part) const {
    const auto number = static_cast<std::uint32_t>(part);
    return number < arcs_ ? std::optional(number) : std::nullopt;
  }

  [[nodiscard]] std::optional<RiskId> as_risk(Part part) const {
    const auto number = static_cast<std::uint32_t>(part);
    return number >= arcs_ + nodes_ ? std::optional(number - arcs_ - nodes_) : std::nullopt;
  }

  struct Cursor {
    std::uint32_t number;

    Part operator*() const { return Part{number}; }
    void operator++() { ++number; }
    bool operator==(const Cursor&) const = default;
  };
  [[nodiscard]] static Cursor begin() { return {0}; }
  [[nodiscard]] Cursor end() const { return {count()}; }

 private:
  template <class Value>
  friend class ByPart;

  std::uint32_t arcs_ = 0;
  std::uint32_t nodes_ = 0;
  std::uint32_t risks_ = 0;
};

inline std::vector<Part> parts_of(const std::vector<ArcId>& arcs) {
  std::vector<Part> parts;
  parts.reserve(arcs.size());
  for (const ArcId arc : arcs) parts.push_back(Parts::arc(arc));
  return parts;
}

// A value for each part. Made with no arguments, it is empty.
template <class Value>
class ByPart {
 public:
  ByPart() = default;
  explicit ByPart(Parts parts, const Value& each = {}) : parts_(parts), values_(parts.count(), each) {}
  ByPart(std::vector<Value> arcs, const std::vector<Value>& nodes, const std::vector<Value>& risks)
      : parts_(arcs.size(), nodes.size(), risks.size()), values_(std::move(arcs)) {
    values_.insert(values_.end(), nodes.begin(), nodes.end());
    values_.insert(values_.end(), risks.begin(), risks.end());
  }

  [[nodiscard]] Parts parts() const { return parts_; }
  [[nodiscard]] bool empty() const { return values_.empty(); }

  Value& operator[](Part part) { return values_[static_cast<std::size_t>(part)]; }
  const Value& operator[](Part part) const { return values_[static_cast<std::size_t>(part)]; }
  Value& arc(ArcId id) { return (*this)[Parts::arc(id)]; }
  Value& node(NodeId id) { return (*this)[parts_.node(id)]; }
  Value& risk(RiskId id) { return (*this)[parts_.risk(id)]; }

  [[nodiscard]] std::span<const Value> arcs() const { return {values_.data(), parts_.arcs_}; }
  [[nodiscard]] std::span<const Value> nodes() const {
    return {values_.data() + parts_.arcs_, parts_.nodes_};
  }
  [[nodiscard]] std::span<const Value> risks() const {
    return {values_.data() + parts_.arcs_ + parts_.nodes_, parts_.risks_};
  }
  [[nodiscard]] const std::vector<Value>& all() const { return values_; }

  auto begin() { return values_.begin(); }
  auto end() { return values_.end(); }

 private:
  Parts parts_;
  std::vector<Value> values_;
};

// `value(part)` for each part.
template <class Make>
auto by_part(Parts parts, Make value) {
  ByPart<decltype(value(Part{}))> values(parts);
  for (const Part part : parts) values[part] = value(part);
  return values;
}

}  // namespace layercut
