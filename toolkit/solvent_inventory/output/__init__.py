"""Writes a query's rows to the terminal or to a file."""
