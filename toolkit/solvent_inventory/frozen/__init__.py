"""`freeze` and `diff`: an unchanging copy, and what has moved since."""
