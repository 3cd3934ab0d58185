"""The only two numbers that the paper gives for its machine, in SI."""

TOTAL_MASS = 850.0  # frame and counterweight together
MOVE_TIME = 0.5
