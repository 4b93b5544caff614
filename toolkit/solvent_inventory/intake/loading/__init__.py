"""Stores what the reader read, one transaction to a load, and undoes loads."""
