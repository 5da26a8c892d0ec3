#include "estimators/choice.hpp"

#include <gtest/gtest.h>

#include "support/networks.hpp"

namespace layercut {
namespace {

TEST(Choice, IsTheKernelWhereBothOutcomesAreCommon) {
  EXPECT_EQ(choose_estimator(testing::grid(20, 20, 0.6)).method, "cbat-mcs");
}

TEST(Choice, IsRareWhereTheKernelWouldSeeNoFailure) {
  EXPECT_EQ(choose_estimator(testing::grid(20, 20, 0.99999)).method, "rare");
}

TEST(Choice, IsRareWhereTheKernelWouldSeeNoSuccess) {
  EXPECT_EQ(choose_estimator(testing::grid(2, 3000, 0.9)).method, "rare");
}

}  // namespace
}  // namespace layercut
