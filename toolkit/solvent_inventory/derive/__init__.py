"""Scripts that regenerate the derived seeds."""
