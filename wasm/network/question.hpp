#pragma once

// What is asked of a network: when does the system work? A new question is a struct here, listed in
// `Question::Kinds`. Nothing can test which kind a question is, except by `match`, which must name every
// kind. So the compiler then stops at each solver and reduction that has to handle the new one, or decline
// it.

#include <string>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "basics/refusal.hpp"

namespace layercut {

struct CapacityState {
  // Infinite where the arc is unlimited.
  double capacity;
  double probability;
};

// What an arc carries on the condition that it works: capacities above 0, rising, whose probabilities sum
// to 1. Whether it works is the arc's own probability, so a variant with another p keeps these.
using Capacities = std::vector<CapacityState>;

// Every sink works, and is reached from some working source.
struct Connection {
  static constexpr const char* kAsks = "whether the sinks are reached";
};

// The maximum flow from the sources to the one sink is at least `amount`.
struct Demand {
  static constexpr const char* kAsks = "whether a demand is met";

  double amount;
  // By arc. An arc without any is unlimited.
  std::vector<Capacities> capacities = {};
};

// What to do for one kind of question: a value, or a function that takes the question or nothing.
template <class Kind, class Body>
struct When {
  Body body;

  auto operator()(const Kind& question) const {
    if constexpr (std::is_invocable_v<const Body&, const Kind&>) {
      return body(question);
    } else if constexpr (std::is_invocable_v<const Body&>) {
      return body();
    } else {
      return body;
    }
  }
};

template <class Kind, class Body>
When<Kind, Body> when(Body body) {
  return {std::move(body)};
}

class Question {
 public:
  using Kinds = std::variant<Connection, Demand>;

  template <class Kind, class = std::enable_if_t<std::is_constructible_v<Kinds, Kind>>>
  Question(Kind kind) : kind_(std::move(kind)) {}  // NOLINT(google-explicit-constructor)

  // Takes one `when` for each kind, in their order.
  template <class... Kind, class... Body,
            class = std::enable_if_t<std::is_same_v<std::variant<Kind...>, Kinds>>>
  [[nodiscard]] auto match(const When<Kind, Body>&... cases) const {
    return std::visit(Cases<When<Kind, Body>...>{cases...}, kind_);
  }

  // For code that serves one kind alone. Any other is declined.
  template <class Kind>
  [[nodiscard]] const Kind& as() const {
    if (const Kind* own = std::get_if<Kind>(&kind_)) return *own;
    decline(std::string("This finds only ") + Kind::kAsks);
  }

  // `limit` says what the caller can do, as the start of a sentence.
  [[noreturn]] void decline(const std::string& limit) const {
    throw Refusal(limit + ", and the question is " +
                  std::visit([](const auto& kind) { return kind.kAsks; }, kind_) + ".");
  }

 private:
  template <class... Case>
  struct Cases : Case... {
    using Case::operator()...;
  };

  Kinds kind_;
};

}  // namespace layercut
