package nat

const MaxImbalance = maxImbalance
