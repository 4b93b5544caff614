"""`check` and `explain`: whether the figures can be trusted, and where one came from."""
